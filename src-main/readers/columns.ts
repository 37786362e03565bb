/** What the titles of a table's columns mean. */
import { type LengthUnit, METRES_PER_UNIT } from '../../src-solver/previews/options'
import { plain } from './numbers'

/** Maps each unit, as `keyOf` spells it, to the function that converts it into the stored unit. */
type Units = ReadonlyMap<string, (value: number) => number>

export interface Role {
  /** Its usual titles, as alternatives of a regular expression over `keyOf`. */
  readonly titles: string
  /** A column of text has no units. */
  readonly units?: Units
  /** Its title makes a row the header even if the other titles are numbers. */
  readonly headsNumbers?: boolean
}

export type Roles<Name extends string> = Readonly<Record<Name, Role>>

/**
 * Reduces a title to lower-case letters and digits. It allows for a µ garbled by a wrong code page.
 */
export const keyOf = (text: string): string =>
  plain(text.replace(/Â(?=[µ°])/g, ''))
    .toLowerCase()
    .replace(/μ/g, 'u')
    .replace(/[^\p{L}\d%°<>]/gu, '')

export const unitsOf = (factors: Record<string, number>): Units =>
  new Map(
    Object.entries(factors).flatMap(([names, factor]) =>
      names.split(' ').map((name) => [name, (value: number) => value * factor] as const)
    )
  )

const SPELLINGS: Record<LengthUnit, string> = {
  nm: 'nm',
  um: 'um micron microns micrometre micrometres micrometer micrometers',
  mm: 'mm millimetre millimetres millimeter millimeters',
  cm: 'cm centimetre centimetres centimeter centimeters',
  m: 'm metre metres meter meters',
  km: 'km',
  in: 'in inch inches',
  ft: 'ft foot feet'
}

export const lengthsIn = (kept: LengthUnit): Units =>
  unitsOf(
    Object.fromEntries(
      Object.entries(SPELLINGS).map(([unit, names]) => [
        names,
        METRES_PER_UNIT[unit as LengthUnit] / METRES_PER_UNIT[kept]
      ])
    )
  )

export const METRES = lengthsIn('m')

export const coordinateRole = (axis: string, others = ''): Role => ({
  titles: `(pos|position|coord|location|cent(re|er))?${axis}(pos|position|coord|coordinate|cent(re|er))?${others}`,
  units: METRES
})

const BRACKETS = /[([{]([^()[\]{}]*)[)\]}]/g
const LONGEST_TITLE = 120

const patterns = new WeakMap<Role, RegExp>()

function matchOf(title: string, role: Role): RegExpExecArray | null {
  const units = [...(role.units?.keys() ?? [])].join('|')
  const pattern =
    patterns.get(role) ?? new RegExp(`^(?:${role.titles})(?:(?:in)?(?<unit>${units}))?$`)
  patterns.set(role, pattern)
  return title.length > LONGEST_TITLE
    ? null
    : pattern.exec(keyOf(plain(title).replace(BRACKETS, '')) || keyOf(title))
}

export const fits = (title: string, role: Role): boolean => matchOf(title, role) !== null

/** The unit that a title names, in brackets or as its last word. One in brackets may be unknown. */
export function unitIn(title: string, role: Role): string | undefined {
  const bracketed = [...plain(title).matchAll(BRACKETS)].map(([, inside]) =>
    keyOf(inside).replace(/^in(?!ch|$)/, '')
  )
  const match = matchOf(title, role)
  const last = match ? match.groups?.unit : keyOf(title.split(/[\s_/,]+/).at(-1) ?? '')
  return (
    [...bracketed, last].find((unit) => unit && role.units?.has(unit)) ??
    (bracketed[0] || undefined)
  )
}
