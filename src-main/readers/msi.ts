/** Antenna patterns in the MSI Planet format. */
import { beamwidthDegOf, peakOf } from '../../src-solver/antennas/cut'
import { crossingOf } from '../../src-solver/antennas/measured'
import type { PatternPreview } from '../../src-solver/previews/previews'
import type { MeasuredAntenna } from '../../src-solver/scenario/schema'
import { figure, shown } from '../../src-solver/scenario/wording'
import { plain } from './numbers'
import { linesText, refused } from './refusals'

export const MAX_PATTERN_BYTES = 2 ** 20

const DIPOLE_DBI = 2.15
const MAX_SAMPLES = 3600
const WIDEST_GAP_DEG = 45
/** Vendors round their peak gain, which leaves some rows a little above it. */
const LEAST_LOSS_DB = -3
const MOST_LOSS_DB = 200
const NOTABLE_DB = 0.5
const LONGEST_LINE = 2000

const NUMBER = /^[+-]?(\d+[.,]?\d*|[.,]\d+)(e[+-]?\d{1,2})?$/i
const CUT_LINE = /^(horizontal|vertical)(?:[\s:=;,]+([\d+-].*)?)?$/i

interface Row {
  readonly line: number
  readonly angleDeg: number
  readonly lossDb: number
}

interface Section {
  readonly name: string
  readonly line: number
  readonly count?: number
  readonly rows: Row[]
}

interface Entry {
  readonly line: number
  readonly value: string
  /** The whole line, with its signs as they were typed. */
  readonly raw: string
}

export const looksLikePattern = (text: string): boolean =>
  /^[ \t"]{0,40}(horizontal|vertical)[ \t:=;,"]+\d/im.test(
    text.slice(0, MAX_PATTERN_BYTES).replace(/\u00A0/g, ' ')
  )

function numbersOf(text: string): number[] | undefined {
  let fields = text.split(/[\s;]+/).filter(Boolean)
  // A file saved from a spreadsheet has a comma between the two columns.
  if (fields.length === 1 || /,\s/.test(text)) fields = text.split(/[\s;,]+/).filter(Boolean)
  return fields.every((field) => NUMBER.test(field))
    ? fields.map((field) => Number(field.replace(',', '.')))
    : undefined
}

function scan(
  text: string,
  notes: string[]
): { entries: Map<string, Entry[]>; sections: Section[] } {
  const entries = new Map<string, Entry[]>()
  const sections: Section[] = []
  const skipped: number[] = []
  let open: Section | undefined
  for (const [index, raw] of text.split(/\r\n?|\n/).entries()) {
    const line = index + 1
    const content = plain(raw.slice(0, LONGEST_LINE).replaceAll('"', '').replaceAll('\x1A', ''))
    if (/^[\s;,]*$|^(#|\/\/|!)/.test(content)) continue
    const notRow = (): Error =>
      refused(`Line ${line} is ${shown(content.slice(0, 60))}, but must be an angle and a loss.`)
    const [, cutName, rest = ''] = CUT_LINE.exec(content) ?? []
    if (cutName) {
      const numbers = numbersOf(rest)
      if (!numbers || numbers.length === 2 || numbers.length > 3)
        throw refused(`Line ${line} must give the number of rows after ${cutName}.`)
      const [count, angleDeg, lossDb] = numbers
      open = {
        name: cutName.toUpperCase(),
        line,
        count,
        rows: numbers.length === 3 ? [{ line, angleDeg, lossDb }] : []
      }
      sections.push(open)
    } else if (open && !/^\p{L}{2}/u.test(content)) {
      const numbers = numbersOf(content)
      if (numbers?.length !== 2 || raw.length > LONGEST_LINE) throw notRow()
      open.rows.push({ line, angleDeg: numbers[0], lossDb: numbers[1] })
    } else {
      const [, key = '', value = ''] = /^(\w*)[\s:=;,]*(.*)$/s.exec(content) ?? []
      if (open) skipped.push(line)
      if (!entries.has(key.toUpperCase())) entries.set(key.toUpperCase(), [])
      entries.get(key.toUpperCase())?.push({ line, raw, value: value.replace(/[\s;,]+$/, '') })
    }
  }
  if (skipped.length > 0)
    notes.push(`Text among or after the rows is no part of the cuts: ${linesText(skipped)}.`)
  return { entries, sections }
}

/** The rows by rising angle from 0°, as losses. */
function rowsOf({ name, line, count, rows }: Section, notes: string[]): Row[] {
  const isClosed =
    rows.length > 1 && Math.abs(rows[rows.length - 1].angleDeg - rows[0].angleDeg) === 360
  // Files with a row every half degree often still declare 360 rows, meaning the degrees that they
  // cover.
  const isFiner =
    count === 360 && (rows.length - Number(isClosed)) % 360 === 0 && rows.length >= 360
  if (
    count !== undefined &&
    count !== rows.length &&
    count !== rows.length - Number(isClosed) &&
    !isFiner
  )
    throw refused(
      `Line ${line} announces ${count} ${name} rows, but ${rows.length} follow. The file may be cut short.`
    )
  if (rows.length < 4 || rows.length > MAX_SAMPLES + 1)
    throw refused(
      `The ${name} cut at line ${line} has ${rows.length} rows, but must have 4 to ${figure(MAX_SAMPLES)}.`
    )
  const areLevels =
    rows.every(({ lossDb }) => lossDb <= 0) && rows.some(({ lossDb }) => lossDb < LEAST_LOSS_DB)
  if (areLevels)
    notes.push(`The ${name} rows are all negative, and were read as levels under the peak.`)

  const byAngle = new Map<number, Row>()
  for (const row of rows) {
    const lossDb = (areLevels ? -row.lossDb : row.lossDb) + 0
    if (Math.abs(row.angleDeg) > 360)
      throw refused(`Line ${row.line} has the angle ${row.angleDeg}, which is beyond 360°.`)
    if (lossDb < LEAST_LOSS_DB || lossDb > 1000)
      throw refused(
        `Line ${row.line} has ${row.lossDb}, but rows must be losses in dB under the peak, not gains.`
      )
    const angleDeg = Number(((row.angleDeg + 360) % 360).toFixed(6))
    const earlier = byAngle.get(angleDeg)
    if (!earlier)
      byAngle.set(angleDeg, { line: row.line, angleDeg, lossDb: Math.min(lossDb, MOST_LOSS_DB) })
    else if (!isClosed || row !== rows.at(-1))
      throw refused(
        `Line ${row.line} gives the angle ${row.angleDeg}° again, after line ${earlier.line}.`
      )
    else if (earlier.lossDb !== lossDb)
      notes.push(
        `Line ${row.line} closes the circle with another value than line ${earlier.line}, and was left out.`
      )
  }
  return [...byAngle.values()].sort((a, b) => a.angleDeg - b.angleDeg)
}

function cutOf(sections: Section[], name: string, notes: string[]): number[] {
  const [section, second] = sections.filter((each) => each.name === name)
  if (!section) throw refused(`The file has no ${name} cut, but a pattern needs both.`)
  if (second)
    throw refused(`Line ${second.line} starts a second ${name} cut. Keep one pattern in a file.`)
  const rows = rowsOf(section, notes)
  const gaps = rows.map(
    ({ angleDeg }, i) => (rows[i + 1]?.angleDeg ?? rows[0].angleDeg + 360) - angleDeg
  )
  const widest = Math.max(...gaps)
  if (widest > WIDEST_GAP_DEG)
    throw refused(
      `The ${name} cut has no rows for ${figure(widest)}° after line ${rows[gaps.indexOf(widest)].line}, but must go round the circle.`
    )
  if (
    rows.every(({ angleDeg }, i) => Math.abs(angleDeg - (360 * i) / rows.length) < 0.01) &&
    rows.length <= MAX_SAMPLES
  )
    return rows.map(({ lossDb }) => lossDb)

  const count = Math.min(MAX_SAMPLES, 360 * Math.ceil(1 / Math.min(...gaps) - 1e-3) || 360)
  notes.push(
    `The ${name} rows are not at even steps from 0°, and were interpolated to ${figure(360 / count)}°.`
  )
  return Array.from({ length: count }, (_, index) => {
    const angleDeg = (360 * index) / count
    const before =
      (rows.findLastIndex((row) => row.angleDeg <= angleDeg) + rows.length) % rows.length
    const share = ((angleDeg - rows[before].angleDeg + 360) % 360) / gaps[before]
    return Number(
      (rows[before].lossDb * (1 - share) + rows[(before + 1) % rows.length].lossDb * share).toFixed(
        3
      )
    )
  })
}

function gainDbiOf([entry, second]: Entry[], notes: string[]): number {
  if (!entry) throw refused('The file has no GAIN line. Add one, such as "GAIN 8 dBi".')
  if (second) throw refused(`Line ${second.line} gives the GAIN again, after line ${entry.line}.`)
  const [, before, digits = '', after] =
    /^(?:[([]?(db[id])[)\]]?[\s:=]*)?(\S+?)[\s;,]*(?:[([]?(db[id]?)[)\]]?)?$/i.exec(entry.value) ??
    []
  const unit = (before ?? after)?.toLowerCase()
  const gainDbi = Number(digits.replace(',', '.')) + (unit === 'dbi' ? 0 : DIPOLE_DBI)
  if (!NUMBER.test(digits) || gainDbi < -30 || gainDbi > 70 || unit === 'db')
    throw refused(
      `Line ${entry.line} gives the gain as ${shown(entry.value)}, but it must be a number with dBi or dBd, from -30 to 70 dBi.`
    )
  if (!unit)
    notes.push(`The gain on line ${entry.line} has no unit, which in this format means dBd.`)
  return Number(gainDbi.toFixed(6))
}

/** A frequency without a unit is taken to be in MHz. For a range, the middle is used. */
function frequencyGHzOf([entry]: Entry[], notes: string[]): number | undefined {
  const [, from, to = from, unit] =
    /^(\d+(?:[.,]\d+)?)(?: *- *(\d+(?:[.,]\d+)?))?\s*([mg]hz)?$/i.exec(entry?.value ?? '') ?? []
  const middle = (Number(from?.replace(',', '.')) + Number(to?.replace(',', '.'))) / 2
  const isGHz = unit ? /g/i.test(unit) : middle < 100
  const frequencyGHz = Number((isGHz ? middle : middle / 1000).toPrecision(9))
  if (!(frequencyGHz >= 0.001 && frequencyGHz <= 1000)) {
    const cause = entry
      ? `The frequency on line ${entry.line} was not understood`
      : 'The file gives no frequency'
    notes.push(`${cause}, so its band cannot be checked.`)
    return undefined
  }
  if (isGHz && !unit)
    notes.push(`The frequency on line ${entry.line} is too low for MHz, and was read as GHz.`)
  return frequencyGHz
}

function nameOf([entry]: Entry[]): string {
  const text = entry?.raw.slice(0, LONGEST_LINE).replace(/["\0]/g, '') ?? ''
  return text
    .replace(/^\s*name[\s:=;,]*|[\s;,]+$/gi, '')
    .normalize('NFC')
    .slice(0, 200)
}

export function readPattern(text: string, fallbackName: string): PatternPreview {
  const notes: string[] = []
  const { entries, sections } = scan(text, notes)
  const [horizontalLossDb, verticalLossDb] = ['HORIZONTAL', 'VERTICAL'].map((name) =>
    cutOf(sections, name, notes)
  )
  const gainDbi = gainDbiOf(entries.get('GAIN') ?? [], notes)
  const frequencyGHz = frequencyGHzOf(entries.get('FREQUENCY') ?? [], notes)
  const name = nameOf(entries.get('NAME') ?? []) || fallbackName
  const antenna: MeasuredAntenna = {
    type: 'measured',
    model: name,
    ...(frequencyGHz !== undefined && { frequencyGHz }),
    gainDbi,
    mirrored: false,
    horizontalLossDb,
    verticalLossDb
  }

  const [across, down] = [peakOf(horizontalLossDb), peakOf(verticalLossDb)]
  const leastDb = Math.min(across.lossDb, down.lossDb)
  if (leastDb > NOTABLE_DB)
    notes.push(
      `Neither cut reaches the stated gain: the stronger stays ${figure(leastDb)} dB under it. Both are kept as they are.`
    )
  if (leastDb < 0)
    notes.push(`Some rows lie up to ${figure(-leastDb)} dB above the stated gain, and are kept so.`)
  const { clockwiseDeg, downDeg, mismatchDb } = crossingOf(antenna)
  if (downDeg !== 0)
    notes.push(
      `A downtilt of ${figure(downDeg)}° is in the pattern already, and the horizontal cut is taken to lie at that tilt.`
    )
  if (clockwiseDeg !== 0)
    notes.push(
      `The lobe points ${figure(clockwiseDeg)}° clockwise, and the vertical cut is taken to go through it. Mirror the pattern if the data sheet has it on the other side.`
    )
  if (mismatchDb > NOTABLE_DB)
    notes.push(
      `The cuts differ by ${figure(mismatchDb)} dB where they cross, so the pattern cannot follow both there.`
    )
  return {
    kind: 'pattern',
    name,
    gainDbi,
    frequencyGHz,
    horizontalPeakDeg: across.angleDeg,
    verticalPeakDeg: down.angleDeg,
    horizontalBeamwidthDeg: beamwidthDegOf(horizontalLossDb),
    verticalBeamwidthDeg: beamwidthDegOf(verticalLossDb),
    notes,
    antenna
  }
}
