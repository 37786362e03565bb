/** Antenna patterns in the MSI Planet format. */
import { shown } from '../../src-solver/scenario/wording'
import { refused } from '../contract/failure'
import { type CutRow, type FileCut, isClosed, LEAST_LOSS_DB } from './pattern-cuts'
import { DIPOLE_DBI, type PatternEntry } from './pattern-preview'
import { LONGEST_LINE, MAX_PATTERN_BYTES, NUMBER, numberOf, textLinesOf } from './pattern-text'
import { capitalised, linesText } from './refusals'

const CUT_LINE = /^(horizontal|vertical)[\s:=;,]*([\d+-].*)?$/i
/** A missing line end leaves the start of the second cut on the last row of the first. */
const CUT_AFTER_ROW = /(?<=^[\d\s.,;+-]+)(?=(?:horizontal|vertical)[\s:=;,]*\d)/i

interface Section {
  readonly name: string
  readonly line: number
  /** What follows the cut's name on its line: the count of rows, and perhaps the first row. */
  readonly fields: string[]
  readonly rows: CutRow[]
}

interface Entry {
  readonly line: number
  readonly value: string
  /** The whole line, with its signs as they were typed. */
  readonly raw: string
}

export const looksLikeMsi = (text: string): boolean =>
  /^[ \t"]{0,40}(horizontal|vertical)[ \t:=;,"]*\d[^a-df-z\n\r]{0,80}$/im.test(
    text.slice(0, MAX_PATTERN_BYTES).replace(/\u00A0/g, ' ')
  )

function fieldsOf(text: string): string[] {
  const fields = text.split(/[\s;]+/).filter(Boolean)
  // A file saved from a spreadsheet has a comma between the two columns.
  return fields.length === 1 || /,\s/.test(text) ? text.split(/[\s;,]+/).filter(Boolean) : fields
}

function scan(
  text: string,
  notes: string[]
): { entries: Map<string, Entry[]>; sections: Section[] } {
  const entries = new Map<string, Entry[]>()
  const sections: Section[] = []
  const skipped: number[] = []
  const pieces = textLinesOf(text).flatMap((each) =>
    (/al/i.test(each.content) ? each.content.split(CUT_AFTER_ROW) : [each.content]).map(
      (content) => ({ ...each, content })
    )
  )
  for (const { line, content, raw } of pieces) {
    const open = sections.at(-1)
    const [, cutName, rest = ''] = CUT_LINE.exec(content) ?? []
    if (cutName)
      sections.push({ name: cutName.toUpperCase(), line, fields: fieldsOf(rest), rows: [] })
    else if (open && !/^\p{L}{2}/u.test(content)) {
      const numbers = fieldsOf(content).map(numberOf)
      if (numbers.length !== 2 || numbers.some(Number.isNaN) || raw.length > LONGEST_LINE)
        throw refused(
          `Line ${line} is ${shown(content.slice(0, 60))}, but must be an angle and a loss.`
        )
      open.rows.push({ place: `line ${line}`, angleDeg: numbers[0], lossDb: numbers[1] })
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

/**
 * Where the first row has run into the count, as in "3600 0.00", the rows that follow tell where
 * the count ends and the angle begins.
 */
function unglued([glued, loss]: string[], following: number): string[] {
  const counts = [following + 1, following, 360].map(String)
  const count = counts.find(
    (each) => glued.startsWith(each) && NUMBER.test(glued.slice(each.length))
  )
  return count ? [count, glued.slice(count.length), loss] : [counts[0], glued, loss]
}

/** Returns all rows of a section, once they are known to be as many as it announces. */
function rowsOf({ name, line, fields, rows: following }: Section): CutRow[] {
  const numbers = (fields.length === 2 ? unglued(fields, following.length) : fields).map(numberOf)
  if (numbers.length > 3 || numbers.some(Number.isNaN))
    throw refused(`Line ${line} must give the number of rows after ${name}.`)
  const [count, angleDeg, lossDb] = numbers
  const rows =
    numbers.length === 3 ? [{ place: `line ${line}`, angleDeg, lossDb }, ...following] : following
  const distinct = rows.length - Number(isClosed(rows))
  // Files with a row every half degree often still declare 360 rows, meaning the degrees that they
  // cover.
  const isFiner = count === 360 && distinct % 360 === 0 && distinct > 0
  if (count !== undefined && count !== rows.length && count !== distinct && !isFiner)
    throw refused(
      `Line ${line} announces ${count} ${name} rows, but ${rows.length} follow. The file may be cut short.`
    )
  return rows
}

function cutOf(sections: Section[], name: string, notes: string[]): FileCut {
  const [section, second] = sections.filter((each) => each.name === name)
  if (!section) throw refused(`The file has no ${name} cut, but a pattern needs both.`)
  if (second)
    throw refused(`Line ${second.line} starts a second ${name} cut. Keep one pattern in a file.`)
  const written = rowsOf(section)
  const areLevels =
    written.every(({ lossDb }) => lossDb <= 0) &&
    written.some(({ lossDb }) => lossDb < LEAST_LOSS_DB)
  if (areLevels)
    notes.push(`The ${name} rows are all negative, and were read as levels under the peak.`)
  const rows = written.map((row) => {
    const lossDb = areLevels ? -row.lossDb : row.lossDb
    if (lossDb < LEAST_LOSS_DB || lossDb > 1000)
      throw refused(
        `${capitalised(row.place)} has ${row.lossDb}, but rows must be losses in dB under the peak, not gains.`
      )
    return { ...row, lossDb }
  })
  return { name, place: `line ${section.line}`, rows }
}

function gainDbiOf([entry, second]: Entry[], notes: string[]): number | undefined {
  if (!entry) return undefined
  if (second) throw refused(`Line ${second.line} gives the GAIN again, after line ${entry.line}.`)
  const [, before, digits = '', after] =
    /^(?:[([]?(db[id])[)\]]?[\s:=]*)?(\S+?)[\s;,]*(?:[([]?(db[id]?)[)\]]?)?$/i.exec(entry.value) ??
    []
  const unit = (before ?? after)?.toLowerCase()
  const gainDbi = numberOf(digits) + (unit === 'dbi' ? 0 : DIPOLE_DBI)
  if (!NUMBER.test(digits) || gainDbi < -30 || gainDbi > 70 || unit === 'db')
    throw refused(
      `Line ${entry.line} gives the gain as ${shown(entry.value)}, but it must be a number with dBi or dBd, from -30 to 70 dBi.`
    )
  if (!unit)
    notes.push(`The gain on line ${entry.line} has no unit, which in this format means dBd.`)
  return gainDbi
}

/** A frequency without a unit is taken to be in MHz. For a range, the middle is used. */
function frequencyGHzOf([entry]: Entry[], notes: string[]): number | undefined {
  const [, from, to = from, unit] =
    /^(\d+(?:[.,]\d+)?)(?: *- *(\d+(?:[.,]\d+)?))?\s*([mg]hz)?$/i.exec(entry?.value ?? '') ?? []
  const middle = (numberOf(from) + numberOf(to)) / 2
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
  return text.replace(/^\s*name[\s:=;,]*|[\s;,]+$/gi, '')
}

export const msiPatterns = (text: string, fileName: string): PatternEntry[] => [
  {
    label: fileName,
    read(_options, notes) {
      const { entries, sections } = scan(text, notes)
      return {
        name: nameOf(entries.get('NAME') ?? []) || fileName,
        horizontal: cutOf(sections, 'HORIZONTAL', notes),
        vertical: cutOf(sections, 'VERTICAL', notes),
        verticalAngles: 'down',
        gainDbi: gainDbiOf(entries.get('GAIN') ?? [], notes),
        frequencyGHz: frequencyGHzOf(entries.get('FREQUENCY') ?? [], notes)
      }
    }
  }
]
