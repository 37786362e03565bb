/**
 * Reads the rows of a sheet by what each column means (its role), whatever the order of the
 * columns.
 */
import type { ReadOptions } from '../../src-solver/previews/options-schema'
import type { TableOutline } from '../../src-solver/previews/previews'
import { listOf, shown } from '../../src-solver/scenario/wording'
import { refused } from '../contract/failure'
import { isBlank, isNumeric } from './cells'
import { fits, keyOf, METRES, type Role, type Roles, unitIn } from './columns'
import { headerOf } from './header'
import { type DecimalMark, marksProvenBy, writtenOf } from './numbers'
import { linesText, Unsettled } from './refusals'
import {
  type Cell,
  isUncomputed,
  type Row,
  type Sheet,
  uncomputedText,
  withMergesFilled
} from './sheet'

const OUTLINED_ROWS = 8
const SUMMARY = /^(#|(grand )?(total|sum|mean|average)\b)/i

/** A fault of one row, which `skipBadRows` turns into a note. */
export const badRow = (row: Row, cause: string): Unsettled =>
  new Unsettled('skipBadRows', `Line ${row.line}: ${cause}.`)

/** Refuses a formula without a result. Leaving its row out would not mend the file. */
function checkComputed(row: Row, cell: Cell): void {
  if (isUncomputed(cell)) throw refused(uncomputedText(row))
}

/** How a column's numbers are to be named in messages, and the unit that its title gives them. */
export interface Heading {
  readonly label: string
  readonly unit?: string
}

export class Table<Name extends string> {
  readonly notes: string[] = []
  readonly header: Row | undefined
  readonly titles: string[]
  readonly rows: Row[]
  private readonly candidates = new Map<Name, number[]>()
  private readonly headings = new Map<Name, Heading>()
  /** The rows that `skipBadRows` has left out. */
  readonly faultyRows: Row[] = []
  /** Whether a length has been read that had no unit. */
  hasAssumedUnit = false
  private readonly used = new Set<number>()
  private marks: Set<DecimalMark> | undefined

  constructor(
    readonly sheet: Sheet,
    private readonly roles: Roles<Name>,
    readonly options: ReadOptions
  ) {
    const header = (this.header = headerOf(sheet, roles, options))
    const body = sheet.rows.filter(({ line }) => line > (header?.line ?? 0))
    this.rows = withMergesFilled(body, sheet.merges)
    this.titles = header?.cells.map(String) ?? Array.from(this.rows.at(-1)?.cells ?? [], () => '')
    const isUnit = (cell: Cell): boolean =>
      isBlank(cell) ||
      Object.values<Role>(roles).some(({ units }) => units?.has(keyOf(String(cell))))
    if (header && this.rows[0]?.cells.every(isUnit)) {
      this.rows.shift()?.cells.forEach((unit, i) => {
        if (!isBlank(unit) && i < this.titles.length)
          this.titles[i] += ` (${String(unit).replace(/[()[\]]/g, '')})`
      })
    }
    const names = Object.keys(roles) as Name[]
    for (const name of names)
      this.candidates.set(
        name,
        this.titles.flatMap((title, i) => (fits(title, roles[name]) ? i : []))
      )
  }

  /** Applies the user's mapping of columns, which overrides what the titles suggest. */
  mapColumns(): void {
    const mapped = Object.entries(this.options.columns ?? {}).map(([name, wanted]) => {
      if (!this.candidates.has(name as Name))
        throw new Unsettled(
          'columns',
          `${shown(name)} is no role of a column here. Choose ${listOf([...this.candidates.keys()], 'or')}.`
        )
      if (wanted === '') return [name as Name, []] as const
      const titled = this.titles.flatMap((title, i) => (keyOf(title) === keyOf(wanted) ? i : []))
      const found = /^\d+$/.test(wanted) ? [Number(wanted) - 1] : titled
      if (this.titles[found[0]] === undefined)
        throw new Unsettled('columns', `There is no column ${shown(wanted)}. ${this.offer()}`)
      return [name as Name, found] as const
    })
    const taken = mapped.flatMap(([, found]) => found)
    for (const [name, found] of this.candidates)
      this.candidates.set(
        name,
        found.filter((i) => !taken.includes(i))
      )
    for (const [name, found] of mapped) this.candidates.set(name, [...found])
  }

  outline(): Omit<TableOutline, 'sheets'> {
    const found = [...this.candidates].filter(([, columns]) => columns.length === 1)
    return {
      sheet: this.sheet.name,
      headerLine: this.header?.line ?? 0,
      titles: this.titles,
      firstRows: this.rows.slice(0, OUTLINED_ROWS).map(({ cells }) => cells.map(String)),
      columns: Object.fromEntries(found.map(([name, [column]]) => [name, column + 1]))
    }
  }

  offer(): string {
    if (!this.header) return `The table has no header, and ${this.titles.length} columns.`
    return `Line ${this.header.line} has ${listOf(this.titles.filter(Boolean).slice(0, 30).map(shown), 'and')}.`
  }

  /** Gives a role to a column, or takes it from all. */
  assign(name: Name, column?: number): void {
    this.candidates.set(name, column === undefined ? [] : [column])
    this.headings.delete(name)
  }

  /** The columns whose titles fit a role, or the one that it was given to. */
  candidatesOf(name: Name): readonly number[] {
    return this.candidates.get(name) ?? []
  }

  /** Whether the user has said which column has this role, or that none has. */
  isMapped(name: Name): boolean {
    return this.options.columns?.[name] !== undefined
  }

  /** Keeps a column that is read without a role out of the note on unused columns. */
  use(column: number): void {
    this.used.add(column)
  }

  has(name: Name): boolean {
    return Boolean(this.candidates.get(name)?.length)
  }

  need(...names: Name[]): void {
    const missing = names.filter((name) => !this.has(name))
    if (missing.length > 0)
      throw new Unsettled(
        'columns',
        `No column was found for ${listOf(missing, 'and')}. ${this.offer()}`
      )
  }

  columnOf(name: Name): number {
    const [column = -1, ...others] = this.candidates.get(name) ?? []
    if (others.length > 0) {
      const titles = [column, ...others].map((i) => `${shown(this.titles[i])} (column ${i + 1})`)
      throw new Unsettled(
        'columns',
        `Line ${this.header?.line}: ${name} could be ${listOf(titles, 'or')}.`
      )
    }
    this.used.add(column)
    return column
  }

  titleOf(name: Name): string {
    return this.titles[this.columnOf(name)] ?? ''
  }

  headingOf(name: Name): Heading {
    let heading = this.headings.get(name)
    if (!heading) {
      const title = this.titleOf(name)
      heading = { label: title ? shown(title) : name, unit: unitIn(title, this.roles[name]) }
      this.headings.set(name, heading)
    }
    return heading
  }

  cell(row: Row, name: Name): Cell {
    const cell = row.cells[this.columnOf(name)] ?? ''
    checkComputed(row, cell)
    return cell
  }

  text(row: Row, name: Name): string {
    return String(this.cell(row, name))
  }

  /** Returns the number converted to the unit of its role, or `undefined` for an empty cell. */
  number(row: Row, name: Name): number | undefined {
    const cell = this.cell(row, name)
    return isBlank(cell) ? undefined : this.measure(row, name, cell, this.headingOf(name))
  }

  /** Converts any cell, or a part of one, to the unit of a role. */
  measure(row: Row, name: Name, cell: Cell, { label, unit: titled }: Heading): number {
    const { units } = this.roles[name]
    const { value, suffix } = this.valueOf(row, cell, label)
    if (suffix && !units?.has(suffix))
      throw badRow(row, `${label} is ${shown(cell)}, whose unit does not fit there`)
    const { unit: given } = this.options
    const fallback = given && units?.has(given) ? given : undefined
    if (!suffix && titled && !units?.has(titled) && !fallback) {
      const message = `Line ${this.header?.line}: the unit of ${label} is not known.`
      throw units?.has('mm')
        ? new Unsettled('unit', message)
        : refused(`${message} Use ${listOf([...(units?.keys() ?? [])], 'or') || 'none'}.`)
    }
    const convert = units?.get(suffix) ?? units?.get(titled ?? '') ?? units?.get(fallback ?? '')
    if (!convert && units?.has('mm')) this.assumeUnit(units === METRES ? 'metres' : 'micrometres')
    return convert ? Number(convert(value).toPrecision(14)) : value
  }

  required(row: Row, name: Name): number {
    const value = this.number(row, name)
    if (value === undefined) throw badRow(row, `${this.headingOf(name).label} has no value`)
    return value
  }

  /** Returns the number in a cell and the text after it, such as a unit, as `keyOf` spells it. */
  valueOf(row: Row, cell: Cell, label: string): { value: number; suffix: string } {
    if (typeof cell === 'number') return { value: cell, suffix: '' }
    checkComputed(row, cell)
    const written = writtenOf(cell)
    const { decimal } = this.options
    const value = written && (decimal ? written[decimal] : (written.point ?? written.comma))
    if (!written || value === undefined)
      throw badRow(
        row,
        `${label} is ${shown(cell)}, which is no number${written ? ` with a decimal ${decimal}` : ''}`
      )
    const suffix = written.suffix && (keyOf(written.suffix) || written.suffix)
    if (decimal || written.comma === undefined || written.comma === value) return { value, suffix }

    this.marks ??= marksProvenBy(
      this.sheet.rows.flatMap(({ cells }) => cells.filter((each) => typeof each === 'string'))
    )
    const own = cell.includes(',') ? 'comma' : 'point'
    const isPlain = own === 'point' && this.marks.size === 0 && this.sheet.delimiter !== ';'
    const mark = isPlain ? 'point' : this.marks.size === 1 ? [...this.marks][0] : undefined
    if (!mark)
      throw new Unsettled(
        'decimal',
        `Line ${row.line}: ${label} is ${shown(cell)}, which could be ${written.point} or ${written.comma}.`
      )
    if (mark !== own)
      this.note(
        `The file has decimal ${mark}s, so a ${own} before three digits was read as grouping thousands.`
      )
    return { value: written[mark] ?? value, suffix }
  }

  assumeUnit(unit: 'metres' | 'micrometres'): void {
    this.hasAssumedUnit = true
    this.note(`Lengths without a unit were read as ${unit}.`)
  }

  note(text: string): void {
    if (!this.notes.includes(text)) this.notes.push(text)
  }

  /**
   * Reads every row. To skip a row, `read` returns the reason, which the user is shown in a note.
   */
  collect<Item extends object>(read: (row: Row) => Item | string): Item[] {
    const items: Item[] = []
    const skipped = new Map<string, number[]>()
    const short: number[] = []
    for (const row of this.rows) {
      let item: Item | string
      try {
        item = this.reasonToSkip(row) ?? read(row)
      } catch (error) {
        if (!(
          error instanceof Unsettled &&
          error.option === 'skipBadRows' &&
          this.options.skipBadRows
        ))
          throw error
        item = 'faulty'
        this.faultyRows.push(row)
      }
      if (typeof item !== 'string' && row.cells.length < this.titles.length) short.push(row.line)
      if (typeof item !== 'string') items.push(item)
      else if (skipped.has(item)) skipped.get(item)?.push(row.line)
      else skipped.set(item, [row.line])
    }
    const above = this.sheet.rows
      .filter(({ line }) => line < (this.header?.line ?? 0))
      .map(({ line }) => line)
    if (above.length > 0) skipped.set('above the header', above)
    for (const [reason, lines] of skipped) this.note(`Left out as ${reason}: ${linesText(lines)}.`)
    if (items.length === 0)
      throw refused(['The table has no rows with data.', ...this.notes].join(' '))
    if (this.sheet.delimiter === ' ' && short.length > 0)
      this.note(
        `There are fewer fields than titles on ${linesText(short)}. Spaces do not show which are missing, so the last ones were taken to be. Check that no value has moved to another column.`
      )
    const unused = this.titles.filter((title, i) => title && !this.used.has(i))
    if (unused.length > 0)
      this.note(
        `Columns not used: ${unused.slice(0, 40).map(shown).join(', ')}${unused.length > 40 ? ' and more' : ''}.`
      )
    return items
  }

  private reasonToSkip(row: Row): string | undefined {
    const filled = row.cells.filter((cell) => cell !== '')
    const isText = !filled.some(isNumeric)
    if (isText && filled.length === 1) return 'a remark'
    if (
      isText &&
      row.cells.every(
        (cell, i) => keyOf(String(cell)) === keyOf(String(this.header?.cells[i] ?? ''))
      )
    )
      return 'the header again'
    const first = String(filled[0])
    if (
      SUMMARY.exec(first)?.[0].length === first.replace(/:$/, '').length ||
      first.startsWith('# ')
    )
      return 'a total or a remark'
    const [count, titled] = [row.cells.length, this.titles.length]
    if (!this.sheet.delimiter || row.cells.slice(titled).every((cell) => cell === ''))
      return undefined
    // A decimal comma splits a field in two at most, and only where commas part the fields.
    const cause =
      count > 2 * titled
        ? 'Each column needs a title, and each record a line of its own'
        : this.sheet.delimiter === ','
          ? 'A decimal comma or a name may have split one'
          : 'A title may be missing, or a name may hold the separator'
    throw badRow(row, `it has ${count} fields where the header has ${titled}. ${cause}`)
  }
}
