/**
 * Antenna patterns in the format of NSMA WG16.99.050 and TIA/EIA-804-B: lines of "KEY:,value", with
 * rows of an angle and a level under each cut. Elevations count upwards.
 */
import { groups, max } from 'd3-array'
import { figure, shown } from '../../src-solver/scenario/wording'
import { refused } from '../contract/failure'
import { type FileCut, MOST_LOSS_DB } from './pattern-cuts'
import {
  checkedFrequencyGHz,
  DIPOLE_DBI,
  type FilePattern,
  NOTABLE_DB,
  type PatternEntry
} from './pattern-preview'
import { numberOf, textLinesOf } from './pattern-text'

const PLANES = { horizontal: ['H', 'AZ'], vertical: ['V', 'EL'] }

interface Field {
  readonly line: number
  readonly values: string[]
}

type Fields = Map<string, Field>

interface Section {
  readonly line: number
  readonly plane: string
  readonly frequencyMHz: number
  readonly fields: Fields
  readonly rows: Field[]
}

export const looksLikeNsma = (text: string): boolean =>
  /^[ \t"]{0,40}(REVNUM|ANTMAN|GUNITS|PATCUT)\s{0,9}:/im.test(text.slice(0, 2 ** 16))

const textIn = (fields: Fields, key: string): string => fields.get(key)?.values[0] ?? ''
const numberIn = (fields: Fields, key: string): number =>
  numberOf(textIn(fields, key).replace(/\s*(db[id]?|mhz)$/i, ''))

function scan(text: string): { head: Fields; sections: Section[] } {
  const lines = textLinesOf(text)
  // A spreadsheet that has decimal commas saves the file with another separator.
  const isResaved = lines.some(({ content }) => /^PATCUT\s*:\s*[;\t](?!\s*,)/i.test(content))
  const valuesOf = (part: string): string[] =>
    part
      .split(isResaved ? /[;\t]/ : ',')
      .map((value) => value.trim())
      .filter(Boolean)
  const head: Fields = new Map()
  const sections: Section[] = []
  for (const { line, content: whole } of lines) {
    const content = whole.replace(/!.*/, '')
    const [, word, rest] = /^([a-z]\w*)\s*:(.*)$/is.exec(content) ?? []
    const key = word?.toUpperCase()
    const field = { line, values: valuesOf(rest ?? content) }
    const open = sections.at(-1)
    // One vendor's converter leaves the colon out of this line.
    if (/^ENDFIL\b/i.test(content)) break
    if (key === 'PATCUT') {
      const plane = (field.values[0] ?? '').toUpperCase()
      const frequencyMHz = numberIn(head, 'PATFRE')
      sections.push({ line, plane, frequencyMHz, fields: new Map(), rows: [] })
    } else if (!key) open?.rows.push(field)
    else if (open && (key === 'POLARI' || key === 'NUPOIN')) open.fields.set(key, field)
    else head.set(key, field)
  }
  return { head, sections }
}

/** Returns the angle and the level of each row. A third value is the phase, which is not used. */
function pointsOf({ line, plane, fields, rows }: Section, notes: string[]): number[][] {
  const values = rows.map((row) => row.values.flatMap((value) => value.split(/\s+/)))
  const points = values.map((texts, i) => {
    const numbers = texts.map(numberOf)
    if (numbers.length < 2 || numbers.length > 3 || numbers.some(Number.isNaN))
      throw refused(
        `Line ${rows[i].line} is ${shown(texts.join(',').slice(0, 60))}, but must be an angle and a level.`
      )
    return numbers
  })
  const split = rows.find((_, i) => points[i][2] > 0)
  if (split && !values.flat().some((value) => /[.,]/.test(value)))
    throw refused(
      `Line ${split.line} has three whole numbers, so its level may have a decimal comma. This format needs decimal points.`
    )
  const count = numberIn(fields, 'NUPOIN')
  const mismatch = `Line ${line} starts a cut ${plane} of ${count} points, but ${rows.length} follow`
  // Files differ in whether they count the point that closes the circle.
  if (count - rows.length > 1) throw refused(`${mismatch}. The file may be cut short.`)
  if (rows.length - count > 1) notes.push(`${mismatch}, and all were read.`)
  return points
}

/** Of the gains at the low end, the middle and the high end of the band, takes the nearest. */
function statedGainOf(head: Fields, frequencyMHz: number): number {
  const [low, high] = [numberIn(head, 'LOWFRQ'), numberIn(head, 'HGHFRQ')]
  const share = (frequencyMHz - low) / (high - low)
  const atEnd =
    share < 0.25 ? numberIn(head, 'LWGAIN') : share > 0.75 ? numberIn(head, 'HGGAIN') : NaN
  // Vendors write 0 into the optional fields that they do not use.
  return atEnd || numberIn(head, 'MDGAIN')
}

/** GUNITS names the unit of the stated gain, and after a slash that of the rows. */
function unitsOf(head: Fields, gain: number, peak: number): [gain: string, rows: string] {
  const field = head.get('GUNITS')
  if (!field) throw refused('The file has no GUNITS line. Add one, such as "GUNITS:,DBI/DBR".')
  const written = field.values.join('/').toUpperCase().replace(/\s/g, '')
  const [, gainUnit, named] = /^(DB[ID])(?:\/(DB[IDR]|LIN))?$/.exec(written) ?? []
  const isNear = (level: number): boolean => Math.abs(peak - level) <= NOTABLE_DB
  const rowUnit = named ?? (isNear(0) ? 'DBR' : isNear(gain) || !gain ? gainUnit : undefined)
  if (!gainUnit || !rowUnit)
    throw refused(
      `Line ${field.line} gives the units as ${shown(written)}, but must give DBI or DBD for the gain, a slash, and DBR, DBI, DBD or LIN for the rows.`
    )
  return [gainUnit, rowUnit]
}

function sectionOf(sections: Section[], name: keyof typeof PLANES): Section {
  const [section, second] = sections.filter(({ plane }) => PLANES[name].includes(plane))
  if (!section)
    throw refused(
      `The file has no ${name} cut (PATCUT ${PLANES[name].join(' or ')}), but a pattern needs both.`
    )
  if (second)
    throw refused(
      `Line ${second.line} starts a second ${name} cut of the same frequency and polarisation.`
    )
  return section
}

function patternOf(head: Fields, group: Section[], fileName: string, notes: string[]): FilePattern {
  const sections = [sectionOf(group, 'horizontal'), sectionOf(group, 'vertical')]
  const points = sections.map((section) => pointsOf(section, notes))
  const frequencyMHz =
    sections[0].frequencyMHz || (numberIn(head, 'LOWFRQ') + numberIn(head, 'HGHFRQ')) / 2
  const gain = statedGainOf(head, frequencyMHz)
  const peak = max(points.flat(), ([, level]) => level) ?? -Infinity
  const [gainUnit, rowUnit] = unitsOf(head, gain, peak)
  const inDbi = (level: number, unit: string): number => level + (unit === 'DBD' ? DIPOLE_DBI : 0)
  const areGains = rowUnit === 'DBI' || rowUnit === 'DBD'
  const statedDbi = inDbi(gain, gainUnit)
  const gainDbi = areGains ? inDbi(peak, rowUnit) : statedDbi
  if (Math.abs(gainDbi - statedDbi) > NOTABLE_DB)
    notes.push(`The file states ${figure(statedDbi)} dBi, but the peak of its rows was taken.`)

  const lossDbOf = (level: number, line: number): number => {
    if (rowUnit !== 'LIN') return (areGains ? peak : 0) - level
    if (level < 0) throw refused(`Line ${line} has ${level}, but LIN rows are fields from 0 to 1.`)
    return Math.min(MOST_LOSS_DB, -20 * Math.log10(level))
  }
  const isEnvelope = /^env/i.test(textIn(head, 'PATTYP'))
  if (isEnvelope)
    notes.push("The pattern is an envelope, so the real antenna's side lobes lie under it.")
  const [horizontal, vertical] = sections.map(({ line, plane, rows }, cut): FileCut => ({
    name: plane,
    place: `line ${line}`,
    isEnvelope,
    rows: points[cut].map(([angleDeg, level], i) => ({
      place: `line ${rows[i].line}`,
      angleDeg,
      lossDb: lossDbOf(level, rows[i].line)
    }))
  }))
  return {
    name: head.get('MODNUM')?.values.join(', ') || fileName,
    gainDbi: Number.isNaN(gainDbi) ? undefined : gainDbi,
    frequencyGHz: checkedFrequencyGHz(frequencyMHz, notes),
    horizontal,
    vertical,
    verticalAngles: 'up',
    downtiltDeg: numberIn(head, 'ELTILT') || 0
  }
}

const polarisationOf = ({ fields }: Section): string => textIn(fields, 'POLARI').toUpperCase()

/** POLARI names the antenna's polarisation, and after a slash that of the field it was tested in. */
function isCrossPolar(section: Section): boolean {
  const [own, field = own] = polarisationOf(section).split(/\s*\/\s*/)
  return own !== field
}

const groupsOf = <Key>(sections: Section[], keyOf: (section: Section) => Key): Section[][] =>
  groups(sections, keyOf).map(([, group]) => group)

/** A file holds a pattern for each frequency and polarisation. */
export function nsmaPatterns(text: string, fileName: string): PatternEntry[] {
  const { head, sections } = scan(text)
  const coPolar = sections.filter((section) => !isCrossPolar(section))
  if (coPolar.length === 0)
    throw refused(
      sections.length === 0
        ? 'The file is an NSMA pattern without a PATCUT line. It may be cut short.'
        : 'The file has only cross-polar cuts, but a pattern needs the co-polar ones.'
    )
  return groupsOf(coPolar, ({ frequencyMHz }) => frequencyMHz)
    .flatMap((group) => (group.length <= 2 ? [group] : groupsOf(group, polarisationOf)))
    .map((group) => ({
      label: `${group[0].frequencyMHz || '?'} MHz ${polarisationOf(group[0])}`.trim(),
      read(_options, notes) {
        if (coPolar.length < sections.length) notes.push('The cross-polar cuts were left out.')
        return patternOf(head, group, fileName, notes)
      }
    }))
}
