/**
 * Applies the preview of a file to a scenario. The arguments are never changed, and a result that
 * would not be valid throws `ScenarioError`.
 */
import { bandNoticeOf } from '../antennas/warnings'
import { frequencyFaults } from '../checks/content-faults'
import { frequenciesOf, sentFrequenciesOf } from '../scenario/frequencies'
import { parseDustProfile, parseScenario } from '../checks/parse'
import { refusal, ScenarioError } from '../scenario/error'
import type { DustProfile, Point, Receiver, Scenario, Transmitter } from '../scenario/schema'
import { counted, listOf, shown } from '../scenario/wording'
import { namer } from './names'
import type {
  Applied,
  EquipmentPreview,
  ParticleSizesPreview,
  PatternPreview,
  Point2,
  SurveyPreview
} from './previews'

export const HANDHELD_HEIGHT_M = 1.5

function offerOf(items: readonly { name: string }[]): string {
  const names = items.slice(0, 20).map((item) => shown(item.name))
  return listOf(items.length > 20 ? [...names, 'another'] : names, 'or')
}

/** Picks the item with the given name, or the only item if no name is given. */
export function pick<Item extends { name: string }>(
  items: readonly Item[],
  noun: string,
  name?: string
): Item {
  const found =
    name === undefined && items.length === 1 ? items[0] : items.find((item) => item.name === name)
  if (found) return found
  if (items.length === 0) throw refusal(`There is no ${noun}.`)
  const offer = offerOf(items)
  throw refusal(
    name === undefined
      ? `Name the ${noun}: ${offer}.`
      : `There is no ${noun} ${shown(name)}. Choose ${offer}.`
  )
}

export interface PatternChoices {
  /** May be left out where the scenario has only one, or where receivers are named. */
  readonly transmitters?: readonly string[]
  readonly receivers?: readonly string[]
  readonly mirrored?: boolean
}

export function applyPattern(
  preview: PatternPreview,
  choices: PatternChoices,
  scenario: Scenario
): Applied {
  const { transmitters: sending = [], receivers: receiving = [] } = choices
  const names = sending.length + receiving.length > 0 ? sending : [undefined]
  const transmitters = names.map((name) => pick(scenario.transmitters, 'transmitter', name))
  const receivers = receiving.map((name) => pick(scenario.receivers, 'receiver', name))
  const antenna = { ...preview.antenna, mirrored: choices.mirrored ?? false }
  const notesOn = (
    noun: string,
    { name, downtiltDeg = 0 }: Transmitter | Receiver,
    usedGHz: readonly number[]
  ): string[] => {
    const said = [bandNoticeOf(antenna, usedGHz)]
    if (downtiltDeg !== 0 && preview.verticalPeakDeg !== 0)
      said.push(
        `Its downtilt of ${downtiltDeg}° adds to the ${preview.verticalPeakDeg}° that are in the pattern.`
      )
    return said.flatMap((note) => (note ? `${noun} ${shown(name)}: ${note}` : []))
  }
  const fitted = <Item>(all: Item[], chosen: Item[]): Item[] =>
    all.map((each) => (chosen.includes(each) ? { ...each, antenna } : each))
  return {
    scenario: parseScenario({
      ...scenario,
      transmitters: fitted(scenario.transmitters, transmitters),
      receivers: fitted(scenario.receivers, receivers)
    }),
    notes: [
      ...transmitters.flatMap((each) =>
        notesOn('Transmitter', each, frequenciesOf(scenario, each))
      ),
      ...receivers.flatMap((each) => notesOn('Receiver', each, sentFrequenciesOf(scenario)))
    ]
  }
}

export interface EquipmentChoices {
  /** Removes what the scenario has of each sort that the list holds. */
  readonly replace?: boolean
}

export function applyEquipment(
  preview: EquipmentPreview,
  { replace }: EquipmentChoices,
  scenario: Scenario
): Applied {
  const notes: string[] = []
  const joined = <Item extends { name: string }>(old: Item[], added: Item[]): Item[] => {
    const kept = replace && added.length > 0 ? [] : old
    const freeName = namer(kept)
    const renamed = added.map((item) => {
      const name = freeName(item.name)
      if (name !== item.name)
        notes.push(`${shown(item.name)} is taken, so it became ${shown(name)}.`)
      return { ...item, name }
    })
    return [...kept, ...renamed]
  }
  const obstacles = joined(scenario.obstacles, preview.obstacles)
  const transmitters = joined(scenario.transmitters, preview.transmitters)
  const receivers = joined(scenario.receivers, preview.receivers)
  return { scenario: parseScenario({ ...scenario, obstacles, transmitters, receivers }), notes }
}

/**
 * A particle sizer measures neither the material of the grains nor their concentration, so these
 * are chosen here.
 */
export function dustProfileOf(
  preview: ParticleSizesPreview,
  base: Pick<DustProfile, 'material' | 'amount'> & { name?: string }
): DustProfile {
  const { name = preview.name, material, amount } = base
  return parseDustProfile({ name, material, amount, sizes: preview.sizes })
}

export function applyParticleSizes(
  { sizes }: ParticleSizesPreview,
  choices: { readonly dust?: string },
  scenario: Scenario
): Applied {
  const chosen = pick(scenario.dust, 'dust', choices.dust)
  const dust = scenario.dust.map((each) => (each === chosen ? { ...each, sizes } : each))
  return { scenario: parseScenario({ ...scenario, dust }), notes: [] }
}

export interface SurveyChoices {
  readonly name?: string
  /** Needed where the file holds several, unless one has the transmitter's name. */
  readonly cell?: string
  /** `null` for the strongest at each point. If left out, it is the one that `senderOf` finds. */
  readonly transmitter?: string | null
  readonly frequencyGHz?: number
  /** The height given to points for which the file has none. */
  readonly heightM?: number
  /** Where the hall's corner lies in the survey's coordinates. */
  readonly originM?: Point2
}

/**
 * Finds a name whatever its letter case, which survey logs seldom keep. The case counts only where
 * two names differ in nothing else.
 */
function namesakeOf(items: readonly { name: string }[], wanted?: string): string | undefined {
  const names = items.map(({ name }) => name)
  const alike = names.filter((name) => name.toLowerCase() === wanted?.toLowerCase())
  return alike.length === 1 ? alike[0] : alike.find((name) => name === wanted)
}

/** The transmitter that a survey is of, where the cell's name or the scenario leaves no choice. */
export function senderOf(
  scenario: Scenario,
  cell?: string,
  frequencyGHz?: number
): string | undefined {
  const sending = scenario.transmitters.filter(
    (each) => frequencyGHz === undefined || frequenciesOf(scenario, each).includes(frequencyGHz)
  )
  return (
    namesakeOf(scenario.transmitters, cell) ?? (sending.length === 1 ? sending[0].name : undefined)
  )
}

/**
 * The transmitter against which a survey is held. Undefined means the strongest at each point,
 * which is never assumed for one cell of a file that has several.
 */
function surveyedTransmitterOf(
  preview: SurveyPreview,
  { cell, transmitter, frequencyGHz }: SurveyChoices,
  scenario: Scenario,
  notes: string[]
): string | undefined {
  if (transmitter === null) return undefined
  if (transmitter !== undefined) return pick(scenario.transmitters, 'transmitter', transmitter).name
  const sender = senderOf(scenario, cell, frequencyGHz)
  if (sender !== undefined) return cell === undefined ? undefined : sender
  if (preview.cells.length > 1) {
    const message = `Which transmitter is cell ${shown(cell)}: ${offerOf(scenario.transmitters)}?`
    throw new ScenarioError([{ path: ['transmitter'], message }])
  }
  if (preview.placed)
    notes.push('No transmitter was named, so each point is held against the strongest there.')
  return undefined
}

export function applySurvey(
  preview: SurveyPreview,
  choices: SurveyChoices,
  scenario: Scenario
): Applied {
  const { frequencyGHz, heightM = HANDHELD_HEIGHT_M, originM = [0, 0] } = choices
  const notes: string[] = []
  const hasCells = preview.cells.length > 0 || choices.cell !== undefined
  const wanted = choices.cell ?? namesakeOf(preview.cells, choices.transmitter ?? undefined)
  const cell = hasCells ? pick(preview.cells, 'cell', wanted).name : undefined
  const samples = preview.samples.filter((sample) => sample.cell === cell)
  if (samples.length < preview.sampleCount)
    notes.push(
      `Left out as belonging to other cells: ${counted(preview.sampleCount - samples.length, 'row')}.`
    )
  const [fault] = frequencyGHz === undefined ? [] : frequencyFaults(scenario, frequencyGHz, [])
  if (fault) throw refusal(`The survey's frequency ${fault.says}`)
  const transmitter = surveyedTransmitterOf(preview, { ...choices, cell }, scenario, notes)

  const pointsM = samples.flatMap(({ positionM: at }): Point[] =>
    at ? [[at[0] - originM[0], at[1] - originM[1], at[2] ?? heightM]] : []
  )
  const outside = pointsM.filter((point) =>
    point.some((at, axis) => at < 0 || at > scenario.hall.sizeM[axis])
  )
  if (outside.length > 0)
    notes.push(
      `Outside the hall, and so not compared: ${counted(outside.length, 'point')}. Check the unit and the origin.`
    )
  if (choices.heightM === undefined && samples.some(({ positionM }) => positionM?.length === 2))
    notes.push(`Points without a height were put ${heightM} m above the floor.`)

  const { surveys = [] } = scenario
  const survey = {
    name: namer(surveys)(
      choices.name ?? (preview.cells.length > 1 ? `${preview.name} ${cell}` : preview.name)
    ),
    quantity: preview.quantity,
    ...(transmitter !== undefined && { transmitter }),
    ...(frequencyGHz !== undefined && { frequencyGHz }),
    ...(preview.placed ? { pointsM } : { distancesM: samples.map(({ distanceM }) => distanceM) }),
    levelsDb: samples.map(({ levelDb }) => levelDb)
  }
  return { scenario: parseScenario({ ...scenario, surveys: [...surveys, survey] }), notes }
}
