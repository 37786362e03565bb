/** Tells the format of an antenna pattern, and picks one pattern of a file that has several. */
import { isPatternJson } from '../../src-solver/previews/options'
import { type ReadOptions } from '../../src-solver/previews/options-schema'
import type { Reading } from '../../src-solver/previews/previews'
import { counted, shown } from '../../src-solver/scenario/wording'
import { refused } from '../contract/failure'
import { decodeText } from '../formats/text'
import { unzipped } from './archive'
import { ekahauPatterns } from './ekahau'
import { looksLikeMsi, msiPatterns } from './msi'
import { looksLikeNsma, nsmaPatterns } from './nsma'
import { pafxPatterns } from './pafx'
import { type PatternEntry, patternPreviewOf } from './pattern-preview'
import { MAX_PATTERN_BYTES } from './pattern-text'
import { looksLikeRadioMobile, radioMobilePatterns } from './radio-mobile'
import { checkSize, Unsettled } from './refusals'
import { MAX_TABLE_BYTES } from './sheet'

const PATTERNS_LISTED = 100

interface PatternFile {
  readonly format: string
  readonly entries: PatternEntry[]
}

interface TextFormat {
  readonly format: string
  readonly extensions: string[]
  readonly maxBytes: number
  looksLike(text: string): boolean
  entriesOf(text: string, fileName: string): PatternEntry[]
}

const TEXT_FORMATS: TextFormat[] = [
  {
    format: 'MSI Planet',
    extensions: ['msi', 'pln'],
    maxBytes: MAX_PATTERN_BYTES,
    looksLike: looksLikeMsi,
    entriesOf: msiPatterns
  },
  {
    format: 'NSMA',
    extensions: ['adf', 'nsm', 'nsma'],
    maxBytes: MAX_TABLE_BYTES,
    looksLike: looksLikeNsma,
    entriesOf: nsmaPatterns
  },
  {
    format: 'Radio Mobile',
    extensions: ['ant'],
    maxBytes: MAX_PATTERN_BYTES,
    looksLike: looksLikeRadioMobile,
    entriesOf: radioMobilePatterns
  },
  {
    format: 'Ekahau',
    extensions: [],
    maxBytes: MAX_TABLE_BYTES,
    looksLike: isPatternJson,
    entriesOf: ekahauPatterns
  }
]

/** Signs of the formats that are not read, so that a refusal can name them. */
const UNREAD: [sign: RegExp, what: string][] = [
  [/(^|[\t;,"])2 +0 +0 +\d\d+ +0( +-?[\d.,]+){60}/m, 'a table of antenna patterns from Atoll'],
  [
    /^\s*'[^'\n]*'[ ,]+-?[\d.]+[ ,]+[12]\s*$[^]*^\s*999\b/m,
    'an antenna pattern in the format of EDX'
  ],
  [
    /^\s*<[^]*<(AntennaPatterns|AntennaModel)\b/,
    'one part of a PAFX antenna pattern, without the rest of its archive'
  ],
  [/^\s*<[^]*<[\w:]*(antenna|[eh]-?plane)/i, 'an antenna pattern in an XML format'],
  [/^begin_<parameters>/m, 'a 3-D antenna pattern in the UAN format'],
  [/^\/\/ CST Farfield|^Theta \[deg\.?\]\s+Phi/im, 'a 3-D antenna pattern from CST'],
  [/RADIATION PATTERNS - - -|- RADIATION PATTERNS -/, 'an antenna pattern from NEC']
]

const unread = (what: string): Error =>
  refused(
    `The file is ${what}, which is not read. Save the pattern as MSI Planet, NSMA, Radio Mobile, PAFX or Ekahau JSON.`
  )

/** The content decides the format. The extension only decides whose faults a broken file has. */
export function patternFileInText(
  text: string,
  fileName: string,
  extension: string
): PatternFile | undefined {
  const known = TEXT_FORMATS.find(({ looksLike }) => looksLike(text))
  const other = !known && UNREAD.find(([sign]) => sign.test(text.slice(0, 2 ** 15)))
  if (other) throw unread(other[1])
  const found = known ?? TEXT_FORMATS.find(({ extensions }) => extensions.includes(extension))
  if (!found) return undefined
  checkSize(text.length, found.maxBytes, 'a pattern')
  return { format: found.format, entries: found.entriesOf(text, fileName) }
}

export function patternFileInArchive(bytes: Uint8Array, fileName: string): PatternFile | undefined {
  const [index] = unzipped(bytes, (name) =>
    /(^|\/)([^./][^/]*\.paf|antennaTypes\.json)$/i.test(name)
  )
  if (!index) return undefined
  const [name, content] = index
  return /\.paf$/i.test(name)
    ? { format: 'PAFX', entries: pafxPatterns(bytes, name, content) }
    : { format: 'Ekahau', entries: ekahauPatterns(decodeText(content).text, fileName) }
}

/** Takes the pattern of that number or label, or the only one whose label has those words in it. */
function chosenOf(entries: PatternEntry[], wanted: string | undefined): PatternEntry {
  if (entries.length === 0) throw refused('The file lists no antenna pattern.')
  const words = wanted?.toLowerCase() ?? ''
  const numbered = /^[1-9]\d*$/.test(words) ? entries.at(Number(words) - 1) : undefined
  const exact = entries.filter(({ label }) => label.toLowerCase() === words)
  const fitting = entries.filter(({ label }) => label.toLowerCase().includes(words))
  const chosen = numbered ?? [exact, fitting].find(({ length }) => length === 1)?.[0]
  if (chosen) return chosen
  const offered = fitting.length > 0 ? fitting : entries
  const list = offered
    .slice(0, PATTERNS_LISTED)
    .map((entry) => `${entries.indexOf(entry) + 1}: ${shown(entry.label)}`)
  if (offered.length > PATTERNS_LISTED) list.push('and more')
  const finding =
    wanted === undefined
      ? `The file has ${counted(entries.length, 'pattern')}`
      : `${fitting.length || 'No'} patterns fit ${shown(wanted)}`
  throw new Unsettled('pattern', `${finding}. Choose one of ${list.join('; ')}.`)
}

export function readPatternFile({ format, entries }: PatternFile, options: ReadOptions): Reading {
  const patterns = entries.map(({ label }) => label)
  try {
    const chosen = chosenOf(entries, options.pattern)
    return { preview: patternPreviewOf(chosen, format, options), patterns }
  } catch (error) {
    if (error instanceof Unsettled)
      return { question: { message: error.message, option: error.option }, patterns }
    throw error
  }
}
