import { XMLParser, XMLValidator } from 'fast-xml-parser'
import { isRecord } from '../../src-solver/scenario/error'
import { shown } from '../../src-solver/scenario/wording'
import { messageOf, refused } from '../contract/failure'
import { decodeText } from '../formats/text'

const parser = new XMLParser({
  ignoreAttributes: false,
  attributeNamePrefix: '',
  removeNSPrefix: true,
  parseTagValue: false,
  htmlEntities: true
})

/** Parses a part of an archive. Its attributes and its child elements are read alike. */
export function parseXml(bytes: Uint8Array, partName: string): unknown {
  const start = String.fromCharCode(...bytes.subarray(0, 100))
  // .NET declares UTF-16 in files that it then saves as UTF-8, so only a code page is believed.
  const declared = /^<\?xml[^>]*encoding=["'](?!utf)([\w-]+)/i.exec(start)?.[1]
  const text = decodeText(bytes, declared).text.trim()
  const verdict = XMLValidator.validate(text)
  if (verdict !== true)
    throw refused(
      `The XML of ${shown(partName)} is broken at line ${verdict.err.line}: ${verdict.err.msg}`
    )
  try {
    return parser.parse(text)
  } catch (error) {
    throw refused(`The XML of ${shown(partName)} cannot be read: ${messageOf(error)}`)
  }
}

/** Returns all elements that a path of names leads to. */
export const elementsAt = (node: unknown, ...path: string[]): unknown[] =>
  path.reduce<unknown[]>(
    (nodes, name) => nodes.flatMap((each) => (isRecord(each) ? (each[name] ?? []) : [])),
    [node]
  )

/** Returns the text of a child element or an attribute, or an empty text where there is none. */
export function textAt(node: unknown, name: string): string {
  const [child] = elementsAt(node, name)
  const text = isRecord(child) ? child['#text'] : child
  return typeof text === 'string' ? text : ''
}
