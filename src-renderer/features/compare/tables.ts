import type { InputDifference, KeyFigure } from '../../../src-solver/compare/types'
import { fixed } from '../../ui/controls/number-text'
import { DEFAULT_GROUP, groupLettersOf } from '../../../src-solver/radio/channels'
import { significant } from '../../ui/controls/number-text'

const LONGEST_VALUE = 240

/** The units that end a field's name. Longer endings come first, so that they match first. */
const UNITS = [
  ['DbPerM', 'dB/m'],
  ['SPerM', 'S/m'],
  ['MgM3', 'mg/m³'],
  ['KgM3', 'kg/m³'],
  ['Percent', '%'],
  ['GHz', 'GHz'],
  ['MHz', 'MHz'],
  ['KHz', 'kHz'],
  ['Dbm', 'dBm'],
  ['Dbi', 'dBi'],
  ['Db', 'dB'],
  ['Deg', '°'],
  ['Mbps', 'Mbit/s'],
  ['Mps', 'm/s'],
  ['Ns', 'ns'],
  ['Hpa', 'hPa'],
  ['Um', 'µm'],
  ['Mm', 'mm'],
  ['M', 'm'],
  ['C', '°C']
]

function keyText(key: string): string {
  if (key === 'channel') return 'group'
  const [ending, unit] = UNITS.find(([ending]) => key.endsWith(ending)) ?? ['']
  const words = key.slice(0, key.length - ending.length).replace(/[A-Z]/g, ' $&')
  return `${words.toLowerCase()}${unit ? ` (${unit})` : ''}`
}

/** Turns "transmitters[AP].powerDbm" into "Transmitters › AP › power (dBm)". */
export function pathText(path: InputDifference['path']): string {
  const steps = [...path.matchAll(/\[(.*?)\](?=\.|$)|[^.[]+/gs)]
  const text = steps.map(([key, name]) => name ?? keyText(key)).join(' › ')
  return text.charAt(0).toUpperCase() + text.slice(1)
}

function inWords(value: unknown): string {
  if (typeof value !== 'object' || value === null) return String(value)
  if (!Array.isArray(value)) {
    const fields = Object.entries(value).map(([key, field]) => `${keyText(key)}: ${inWords(field)}`)
    return fields.join('; ')
  }
  const entries = value.map((entry: unknown) =>
    typeof entry === 'object' ? `(${inWords(entry)})` : inWords(entry)
  )
  return entries.join(', ')
}

export function valueText(value: string | null, path: string): string {
  if (path.endsWith('].channel')) return groupLettersOf(Number(value ?? DEFAULT_GROUP))
  if (value === null) return 'none'
  let text = /^-?\d+\.\d{7,}$/.test(value) ? significant(Number(value), 6) : value
  try {
    if (/^[[{]/.test(value)) text = inWords(JSON.parse(value))
  } catch {
    // The value starts like JSON but is a name, so it is shown as it is.
  }
  return text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE)}…` : text
}

export interface FigureRow {
  /** The run's place among those compared. */
  readonly position: number
  readonly figure: KeyFigure
  /** The first run's figure at the same place and frequency, or at its only frequency. */
  readonly reference: KeyFigure | undefined
}

export interface FigureGroup {
  readonly title: string
  readonly rows: FigureRow[]
}

/** A transmitter that is alone at a place and frequency is also the strongest there. */
function loneFigures(figures: readonly KeyFigure[]): KeyFigure[] {
  const isBeside = (a: KeyFigure, b: KeyFigure): boolean =>
    a !== b && a.on === b.on && a.name === b.name && a.frequencyGHz === b.frequencyGHz
  return figures
    .filter((figure) => !figures.some((other) => isBeside(figure, other)))
    .map((figure) => ({ ...figure, transmitter: null }))
}

/** The runs' figures, gathered by receiver or slice and by transmitter. */
export function figureGroups(figuresOfRuns: readonly (readonly KeyFigure[])[]): FigureGroup[] {
  const groups = new Map<string, FigureGroup>()
  const withStrongest = figuresOfRuns.flat().some(({ transmitter }) => transmitter === null)
  figuresOfRuns.forEach((figures, position) => {
    for (const figure of withStrongest ? [...loneFigures(figures), ...figures] : figures) {
      const { on, name, transmitter, frequencyGHz, averaging } = figure
      // Coherent figures stand apart, since their difference from a local mean says nothing of the runs.
      const key = JSON.stringify([on, name, transmitter, averaging])
      const source = transmitter === null ? 'the strongest transmitter' : `“${transmitter}”`
      const kind =
        averaging === 'coherent' ? ': coherent levels, from a run without local means' : ''
      const title = `${on === 'slice' ? 'Slice' : 'Receiver'} “${name}”, from ${source}${kind}`
      const group = groups.get(key) ?? { title, rows: [] }
      const firsts = position > 0 ? group.rows.filter((row) => row.position === 0) : []
      const first =
        firsts.length === 1
          ? firsts[0]
          : firsts.find((row) => row.figure.frequencyGHz === frequencyGHz)
      group.rows.push({ position, figure, reference: first?.figure })
      groups.set(key, group)
    }
  })
  for (const { rows } of groups.values())
    rows.sort((a, b) => a.figure.frequencyGHz - b.figure.frequencyGHz)
  return [...groups.values()]
}

export function signed(valueDb: number): string {
  const text = fixed(valueDb, 2)
  return /^[0.]+$|^−/.test(text) ? text : `+${text}`
}
