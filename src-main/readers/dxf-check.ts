/**
 * The DXF library takes any text without complaint and drops what it does not know. This pass refuses
 * a broken file by its line, and hands on the geometry alone, with a marker for everything else.
 */
import { shown } from '../../src-solver/scenario/wording'
import { refused } from '../contract/failure'
import { plain } from './numbers'

export interface CheckedDrawing {
  /**
   * Each entity that is not an outline becomes a POINT with its type as handle. Names start with
   * `NAME_MARK`.
   */
  readonly text: string
  readonly unitCode?: number
  /** The names are in upper case. */
  readonly hiddenLayers: Set<string>
  /** Those of them that also hide the blocks placed on them. */
  readonly frozenLayers: Set<string>
  /** The library drops widths. A polyline's handle is its place here, and each vertex has the width from it on. */
  readonly widths: number[][]
}

/**
 * Names get this prefix, because the library would take a layer called BLOCK for the start of a
 * block.
 */
export const NAME_MARK = '_'

const KEPT = new Set([
  'LINE',
  'LWPOLYLINE',
  'POLYLINE',
  'VERTEX',
  'ARC',
  'CIRCLE',
  'ELLIPSE',
  'SPLINE',
  'INSERT',
  'BLOCK',
  'ENDBLK'
])
const PLACING_CODES = new Set([8, 60, 67])
const LARGEST_NUMBER = 1e15
const SPLINE_FRAME = 16

type Group = [code: number, value: string]

const isNumeric = (code: number): boolean =>
  (code >= 10 && code < 100) || (code >= 210 && code < 240)

const nameOf = (value: string): string =>
  value.replace(/\\U\+([\da-f]{4})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)))

function* recordsOf(text: string): Generator<{ type: string; line: number; groups: Group[] }> {
  const lines = text.split(/\r\n?|\n/)
  let record = { type: '', line: 0, groups: [] as Group[] }
  for (let i = 0; i < lines.length; i++) {
    const code = lines[i].trim()
    if (code === '') continue
    if (!/^-?\d{1,4}$/.test(code))
      throw refused(
        `Line ${i + 1} of the drawing is ${shown(code.slice(0, 40))}, where a group code must stand. The file is damaged or no DXF.`
      )
    const value = lines[++i]?.trim() ?? ''
    if (Number(code) !== 0) record.groups.push([Number(code), value])
    else {
      yield record
      record = { type: value.toUpperCase(), line: i + 1, groups: [] }
      if (record.type === 'EOF') return
    }
  }
  yield record
}

const numberOf = (value: string): number =>
  value === '' ? NaN : Number(value) || Number(plain(value).replace(',', '.'))

/** The mean of the widths at the start and at the end of a piece, if it has any. */
function widthIn(groups: Group[]): number {
  const [start = 0, end = start] = [40, 41].map((wanted) => {
    const group = groups.find(([code]) => code === wanted)
    return group && Math.abs(numberOf(group[1]))
  })
  return (start + end) / 2
}

function widthsOfLightPolyline(groups: Group[]): number[] {
  const constant = Math.abs(numberOf(groups.find(([code]) => code === 43)?.[1] ?? '0'))
  const starts = groups.flatMap(([code], index) => (code === 10 ? index : []))
  return starts.map((start, i) => widthIn(groups.slice(start, starts[i + 1])) || constant)
}

function geometryOf(type: string, line: number, groups: Group[]): string {
  const isKept = KEPT.has(type)
  const lines = isKept ? ['0', type] : ['0', 'POINT', '5', type]
  for (const [code, value] of groups) {
    if (!isKept && !PLACING_CODES.has(code)) continue
    if (code === 2 || code === 8) lines.push(String(code), NAME_MARK + nameOf(value))
    if (!isNumeric(code)) continue
    const number = numberOf(value)
    const isTurn = type === 'ELLIPSE' && (code === 41 || code === 42)
    if (!(Math.abs(number) < (isTurn ? 100 : LARGEST_NUMBER)))
      throw refused(
        `The ${type} at line ${line} has ${shown(value.slice(0, 40))} for group ${code}, where a number of a sensible size must stand.`
      )
    if (type === 'VERTEX' && code === 70 && number & SPLINE_FRAME) return ''
    const isAngle = type === 'ARC' && (code === 50 || code === 51) && number !== 360
    lines.push(String(code), String(isAngle ? ((number % 360) + 360) % 360 : number))
  }
  return lines.join('\n')
}

export function checkDrawing(text: string): CheckedDrawing {
  const parts: string[] = []
  const hiddenLayers = new Set<string>()
  const frozenLayers = new Set<string>()
  const widths: number[][] = []
  let usualWidth = 0
  let unitCode: number | undefined
  let section: string | undefined
  let [lastLine, previous, isInBlock] = [0, '', false]
  for (const { type, line, groups } of recordsOf(text)) {
    const valueOf = (code: number): string => groups.find((group) => group[0] === code)?.[1] ?? ''
    const misplaced = (): Error =>
      refused(`The ${type} at line ${line} is out of place. The drawing is damaged.`)
    const hasGeometry = section === 'BLOCKS' || section === 'ENTITIES'
    if (type === 'SECTION') {
      if (section) throw misplaced()
      section = valueOf(2).toUpperCase()
      const at = groups.findIndex(
        ([code, value]) => code === 9 && value.toUpperCase() === '$INSUNITS'
      )
      if (at >= 0) unitCode = Number(groups[at + 1]?.[1])
      if (section === 'BLOCKS' || section === 'ENTITIES') parts.push(`0\nSECTION\n2\n${section}`)
    } else if (type === 'ENDSEC') {
      if (isInBlock) throw misplaced()
      if (hasGeometry) parts.push('0\nENDSEC')
      section = undefined
    } else if (type === 'LAYER') {
      const name = nameOf(valueOf(2)).toUpperCase()
      if (Number(valueOf(70)) & 1) frozenLayers.add(name)
      if (frozenLayers.has(name) || Number(valueOf(62)) < 0) hiddenLayers.add(name)
    } else if (hasGeometry && type !== 'SEQEND') {
      if (type === 'VERTEX' && previous !== 'VERTEX' && previous !== 'POLYLINE') throw misplaced()
      if (section === 'BLOCKS' && isInBlock === (type === 'BLOCK')) throw misplaced()
      if (section === 'BLOCKS') isInBlock = type !== 'ENDBLK'
      const geometry = geometryOf(type, line, groups)
      parts.push(geometry)
      if (type === 'POLYLINE') usualWidth = widthIn(groups)
      if (type === 'VERTEX' && geometry) widths.at(-1)?.push(widthIn(groups) || usualWidth)
      if (type === 'POLYLINE' || type === 'LWPOLYLINE') {
        parts.push(`5\n${widths.length}`)
        widths.push(type === 'POLYLINE' ? [] : widthsOfLightPolyline(groups))
      }
    }
    lastLine = line
    previous = type
  }
  if (section)
    throw refused(
      `The drawing breaks off after line ${lastLine}, inside its ${section} section. Export it again.`
    )
  return { text: parts.filter(Boolean).join('\n'), unitCode, hiddenLayers, frozenLayers, widths }
}
