/** Puts the preview of a survey into a scenario, in the manner of apply.ts. */
import { frequencyFaults } from '../checks/content-faults'
import { parseScenario } from '../checks/parse'
import { refusal, refuse } from '../scenario/error'
import { coordinate } from '../scenario/fields'
import { sendersAt } from '../scenario/frequencies'
import type { Point, Scenario, Survey, Transmitter } from '../scenario/schema'
import { counted, listOf, shown } from '../scenario/wording'
import { offerOf, pick } from './apply'
import { type KnownPoint, placedByKnownPoints } from './known-points'
import { cellKeyOf, namer } from './names'
import type { Applied, Point2, SurveyPreview, SurveySample } from './previews'

export const HANDHELD_HEIGHT_M = 1.5

/** A phone hears hundreds of neighbours' access points, and a note names only so many. */
const CELLS_TOLD = 8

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
  /** Two of these place a survey in latitude and longitude. */
  readonly knownPoints?: readonly KnownPoint[]
}

/**
 * Finds a name whatever its letter case and separators, which survey logs seldom keep. Those count
 * only where two names differ in nothing else.
 */
function namesakeOf(items: readonly { name: string }[], wanted?: string): string | undefined {
  if (wanted === undefined) return undefined
  return [cellKeyOf, (name: string) => name.toLowerCase(), String]
    .map((keyOf) => items.filter(({ name }) => keyOf(name) === keyOf(wanted)))
    .find((alike) => alike.length === 1)?.[0].name
}

const sendersOf = (scenario: Scenario, frequencyGHz?: number): Transmitter[] =>
  frequencyGHz === undefined ? scenario.transmitters : sendersAt(scenario, frequencyGHz)

function checkFrequency(scenario: Scenario, frequencyGHz?: number): void {
  const [fault] = frequencyGHz === undefined ? [] : frequencyFaults(scenario, frequencyGHz, [])
  if (fault) throw refusal(`The survey's frequency ${fault.says}`)
}

/** The transmitter that a survey is of, where the cell's name or the scenario leaves no choice. */
export function senderOf(
  scenario: Scenario,
  cell?: string,
  frequencyGHz?: number
): string | undefined {
  const sending = sendersOf(scenario, frequencyGHz)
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
  isPlaced: boolean,
  notes: string[]
): string | undefined {
  if (transmitter === null) return undefined
  if (transmitter !== undefined) return pick(scenario.transmitters, 'transmitter', transmitter).name
  const sender = senderOf(scenario, cell, frequencyGHz)
  if (sender !== undefined) return cell === undefined ? undefined : sender
  if (preview.cells.length > 1) {
    const message = `Which transmitter is cell ${shown(cell)}: ${offerOf(scenario.transmitters)}?`
    refuse(['transmitter'], message)
  }
  if (isPlaced)
    notes.push('No transmitter was named, so each point is held against the strongest there.')
  return undefined
}

/** All of a survey but its places and levels. */
export type SurveyHead = Pick<Survey, 'name' | 'quantity' | 'transmitter' | 'frequencyGHz'>

/** Returns the samples of the chosen cell, and what they are a survey of. */
export function chosenSurveyOf(
  preview: SurveyPreview,
  choices: SurveyChoices,
  scenario: Scenario
): { head: SurveyHead; samples: SurveySample[]; notes: string[] } {
  const { frequencyGHz } = choices
  const notes: string[] = []
  const hasCells = preview.cells.length > 0 || choices.cell !== undefined
  const wanted = namesakeOf(preview.cells, choices.cell ?? choices.transmitter ?? undefined)
  const cell = hasCells ? pick(preview.cells, 'cell', wanted ?? choices.cell).name : undefined
  const samples = preview.samples.filter((sample) => sample.cell === cell)
  const noun = preview.pointCount < preview.sampleCount ? 'level' : 'row'
  if (samples.length < preview.sampleCount)
    notes.push(
      `Left out as belonging to other cells: ${counted(preview.sampleCount - samples.length, noun)}.`
    )
  checkFrequency(scenario, frequencyGHz)
  const isPlaced = preview.placed || choices.knownPoints !== undefined
  const transmitter = surveyedTransmitterOf(
    preview,
    { ...choices, cell },
    scenario,
    isPlaced,
    notes
  )
  const head = {
    name: namer(scenario.surveys ?? [])(
      choices.name ?? (preview.cells.length > 1 ? `${preview.name} ${cell}` : preview.name)
    ),
    quantity: preview.quantity,
    ...(transmitter !== undefined && { transmitter }),
    ...(frequencyGHz !== undefined && { frequencyGHz })
  }
  return { head, samples, notes }
}

function atDistances(
  samples: SurveySample[],
  notes: string[]
): { distancesM: number[]; levelsDb: number[] } {
  const kept = samples.flatMap(({ distanceM, levelDb }) =>
    distanceM ? { distanceM, levelDb } : []
  )
  // The path of a refusal names the choice that would settle it.
  if (kept.length === 0 && samples.some(({ latLonDeg }) => latLonDeg))
    refuse(
      ['knownPoints'],
      'The survey has only latitude and longitude. Two points that are known both in those and in the hall will place it.'
    )
  if (kept.length === 0)
    refuse(
      ['columns'],
      'The survey has no places: no column was found for x and y, for latitude and longitude, or for a distance.'
    )
  if (kept.length < samples.length)
    notes.push(`Left out as without a distance: ${counted(samples.length - kept.length, 'row')}.`)
  return {
    distancesM: kept.map(({ distanceM }) => distanceM),
    levelsDb: kept.map(({ levelDb }) => levelDb)
  }
}

function atPoints(
  samples: SurveySample[],
  { heightM, originM = [0, 0], knownPoints }: SurveyChoices,
  { hall }: Scenario,
  notes: string[]
): { pointsM: Point[]; levelsDb: number[] } {
  const spots = knownPoints
    ? placedByKnownPoints(
        samples.map(({ latLonDeg }) => latLonDeg),
        knownPoints,
        notes
      )
    : samples.map(({ positionM: at }) => at && [at[0] - originM[0], at[1] - originM[1]])
  // A phone that has no fix yet reports where it last had one, which can be in another town.
  const isKept = (spot: number[]): boolean =>
    !knownPoints || spot.every((at) => coordinate.safeParse(at).success)
  const kept = samples.flatMap((sample, i) => {
    const spot = spots[i]
    return spot && isKept(spot)
      ? { spot, z: sample.positionM?.[2] ?? sample.heightM, levelDb: sample.levelDb }
      : []
  })
  if (kept.length < samples.length)
    notes.push(
      `Left out as without a position near the hall: ${counted(samples.length - kept.length, 'row')}.`
    )
  const pointsM = kept.map(({ spot: [x, y], z }): Point => [
    x,
    y,
    z ?? heightM ?? HANDHELD_HEIGHT_M
  ])
  const outside = pointsM.filter((point) =>
    point.some((at, axis) => at < 0 || at > hall.sizeM[axis])
  )
  if (outside.length > 0)
    notes.push(
      `Outside the hall, and so not compared: ${counted(outside.length, 'point')}. Check ${knownPoints ? 'the known points' : 'the unit and the origin'}.`
    )
  if (heightM === undefined && kept.some(({ z }) => z === undefined))
    notes.push(`Points without a height were put ${HANDHELD_HEIGHT_M} m above the floor.`)
  return { pointsM, levelsDb: kept.map(({ levelDb }) => levelDb) }
}

function placesOf(
  preview: SurveyPreview,
  samples: SurveySample[],
  choices: SurveyChoices,
  scenario: Scenario,
  notes: string[]
): ReturnType<typeof atPoints | typeof atDistances> {
  if (choices.knownPoints && choices.originM)
    throw refusal('Known points place the survey by themselves, so it takes no origin.')
  return preview.placed || choices.knownPoints
    ? atPoints(samples, choices, scenario, notes)
    : atDistances(samples, notes)
}

export function applySurvey(
  preview: SurveyPreview,
  choices: SurveyChoices,
  scenario: Scenario
): Applied {
  const { head, samples, notes } = chosenSurveyOf(preview, choices, scenario)
  const places = placesOf(preview, samples, choices, scenario, notes)
  const surveys = [...(scenario.surveys ?? []), { ...head, ...places }]
  return { scenario: parseScenario({ ...scenario, surveys }), notes }
}

/** The cells of a file that have a transmitter of their name, in the transmitters' order. */
export function namedCellsOf(
  { cells }: SurveyPreview,
  { transmitters }: Scenario
): { cell: string; transmitter: string }[] {
  const pairs = cells.map(({ name }) => ({ cell: name, sender: namesakeOf(transmitters, name) }))
  return transmitters.flatMap(({ name }) =>
    pairs.filter(({ sender }) => sender === name).map(({ cell }) => ({ cell, transmitter: name }))
  )
}

/** Adds a survey for each cell that has a transmitter of its name. */
export function applyAllCells(
  preview: SurveyPreview,
  choices: Omit<SurveyChoices, 'cell' | 'transmitter'>,
  scenario: Scenario
): Applied {
  const { name = preview.name, frequencyGHz } = choices
  if (preview.cells.length === 0) refuse(['cells'], 'The survey has no column of cells.')
  checkFrequency(scenario, frequencyGHz)
  const named = namedCellsOf(preview, scenario)
  if (named.length === 0)
    throw refusal(
      `No cell has the name of a transmitter. The file has ${offerOf(preview.cells)}, and the scenario ${offerOf(scenario.transmitters)}.`
    )
  const sending = sendersOf(scenario, frequencyGHz).map((each) => each.name)
  const taken = named.filter(({ transmitter }) => sending.includes(transmitter))
  if (taken.length === 0)
    throw refusal(`None of the cells' transmitters sends at ${frequencyGHz} GHz.`)

  const notes: string[] = []
  const leftOut = (why: string, cells: string[]): void => {
    const some = cells.slice(0, CELLS_TOLD).map((cell) => shown(cell))
    const more = cells.length > CELLS_TOLD ? [`${cells.length - CELLS_TOLD} more`] : []
    if (cells.length > 0) notes.push(`Left out, as ${why}: ${listOf([...some, ...more], 'and')}.`)
  }
  leftOut(
    'no transmitter has the name',
    preview.cells
      .map((each) => each.name)
      .filter((cell) => !named.some((each) => each.cell === cell))
  )
  leftOut(
    `not sent at ${frequencyGHz} GHz`,
    named.filter((each) => !taken.includes(each)).map(({ cell }) => cell)
  )
  const samplesOf = (cell: string): SurveySample[] =>
    preview.samples.filter((each) => each.cell === cell)
  // The cells are placed together once, so that each note counts the points of all of them.
  placesOf(
    preview,
    taken.flatMap(({ cell }) => samplesOf(cell)),
    choices,
    scenario,
    notes
  )
  const freeName = namer(scenario.surveys ?? [])
  const added = taken.map(({ cell, transmitter }) => ({
    name: freeName(`${name} ${cell}`),
    quantity: preview.quantity,
    transmitter,
    ...(frequencyGHz !== undefined && { frequencyGHz }),
    ...placesOf(preview, samplesOf(cell), choices, scenario, [])
  }))
  const surveys = [
    ...(scenario.surveys ?? []),
    ...added.filter(({ levelsDb }) => levelsDb.length > 0)
  ]
  return { scenario: parseScenario({ ...scenario, surveys }), notes }
}
