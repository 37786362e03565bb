import { fromDb } from '../maths/decibels'
import type { EchoMaps } from '../problem/echoes'
import type { RadioChannel } from '../radio/channels'
import { channelOf } from '../radio/channels'
import { linkBudgetOf } from '../radio/link-budget'
import type { Need } from '../radio/needs'
import { floorSliceNameOf } from '../radio/needs'
import { levelsOf, type Averaging } from '../run/link-levels'
import type { RunResult, SliceResult } from '../run/result'
import { unknownOf } from '../run/unknown'
import type { Point, Receiver, Scenario, Transmitter } from '../scenario/schema'
import type { Criteria, Limits } from './criteria'
import { criteriaOf, limitsOf } from './criteria'

/** What one transmitter delivers at each of a list of spots, before any margin. */
export interface Server {
  readonly transmitter: Transmitter
  readonly milliwatts: Float32Array
  /** Whether the powers come from rays, where 0 means only that none came. */
  readonly isSampled?: boolean
  readonly echoes?: Partial<EchoMaps>
  readonly channel: RadioChannel
  readonly criteria: Criteria
}

/** A spot that no ray of any server reached may or may not be covered. */
export const isUnknown = (servers: readonly Server[], spot: number): boolean =>
  servers.every(({ isSampled, milliwatts }) => isSampled && milliwatts[spot] === 0)

/** Cell `row * columns + column` of a floor map; columns run along x and rows along y. */
export type Raster = Pick<SliceResult, 'columns' | 'rows' | 'cellM' | 'positionM'>

export interface View {
  readonly frequencyGHz: number
  readonly withDust: boolean
  /** The requirement's floor map if left out, or else the first horizontal slice. */
  readonly slice?: string
  /** Whose device listens, and whose limits it asks for. */
  readonly need?: Need
  /** These take the place of the need's own. */
  readonly limits?: Limits
}

export interface Floor {
  readonly raster: Raster
  /** It holds 1 for each cell that is outside all obstacles. */
  readonly free: Uint8Array
  /** It holds 1 for each cell that no ray reached, if there is one. */
  readonly unknown?: Uint8Array
  readonly servers: Server[]
}

export function centreOf({ columns, cellM, positionM }: Raster, cell: number): Point {
  return [
    ((cell % columns) + 0.5) * cellM[0],
    (Math.floor(cell / columns) + 0.5) * cellM[1],
    positionM
  ]
}

/** The cell that holds a spot of the floor, if any does. */
export function cellAt(
  { columns, rows, cellM }: Raster,
  xM: number,
  yM: number
): number | undefined {
  const [column, row] = [xM / cellM[0], yM / cellM[1]]
  if (!(column >= 0 && column <= columns && row >= 0 && row <= rows)) return undefined
  return Math.min(rows - 1, Math.floor(row)) * columns + Math.min(columns - 1, Math.floor(column))
}

/** What a survey has shown of the whole plan and of one transmitter. */
export const calibrationDbOf = (
  scenario: Scenario,
  transmitter: Pick<Transmitter, 'calibrationDb'>,
  frequencyGHz: number
): number =>
  (linkBudgetOf(scenario, frequencyGHz).calibrationDb ?? 0) + (transmitter.calibrationDb ?? 0)

export const receiverGainDbiOf = (scenario: Scenario, { frequencyGHz, need }: View): number =>
  need?.device?.gainDbi ?? linkBudgetOf(scenario, frequencyGHz).receiverGainDbi

/** A receiver that has no antenna and no gain of its own takes the gain of the device that is judged there. */
export function gainDbiAt({ antenna, gainDbi }: Receiver, { need }: View): number {
  const isBare = gainDbi === 0 && (antenna?.type ?? 'isotropic') === 'isotropic'
  return isBare ? (need?.device?.gainDbi ?? 0) : gainDbi
}

function termsOf(
  scenario: Scenario,
  transmitter: Transmitter,
  { frequencyGHz, need, limits }: View
): Pick<Server, 'transmitter' | 'channel' | 'criteria'> {
  const channel = channelOf(scenario, transmitter, frequencyGHz)
  const criteria = criteriaOf(
    channel,
    transmitter.powerDbm,
    limits ?? limitsOf(need, channel),
    need?.device
  )
  return { transmitter, channel, criteria }
}

/** The local means of a floor map, as the need's device or the link budget's receiver gets them. */
export function floorOf(
  scenario: Scenario,
  result: Pick<RunResult, 'slices'>,
  view: View
): Floor | undefined {
  const name = view.slice ?? floorSliceNameOf(scenario)
  const maps = result.slices.filter(
    (map) =>
      map.plane === 'horizontal' && map.slice === name && map.frequencyGHz === view.frequencyGHz
  )
  const receiverGainDbi = receiverGainDbiOf(scenario, view)
  const servers = scenario.transmitters.flatMap((transmitter): Server | Server[] => {
    const map = maps.find((each) => each.transmitter === transmitter.name)
    if (!map) return []
    const levels = view.withDust ? map.localMeanDbm : map.localMeanNoDustDbm
    const sentDbm = transmitter.powerDbm - transmitter.cableLossDb
    const calibrationDb = calibrationDbOf(scenario, transmitter, view.frequencyGHz)
    return {
      ...termsOf(scenario, transmitter, view),
      echoes: view.withDust ? map.multipath : (map.multipathNoDust ?? map.multipath),
      isSampled: map.noiseDb !== undefined,
      milliwatts: levels.map(
        (dbm) => fromDb(Math.min(sentDbm, dbm + receiverGainDbi) + calibrationDb) || 0
      )
    }
  })
  if (servers.length === 0) return undefined
  const { columns, rows, cellM, positionM, localMeanDbm } = maps[0]
  const free = Uint8Array.from(localMeanDbm, (dbm) => (Number.isNaN(dbm) ? 0 : 1))
  return { raster: { columns, rows, cellM, positionM }, free, unknown: unknownOf(maps), servers }
}

/** The powers at a receiver's points. Where a link has none, nothing arrives. */
export function serversAtReceiver(
  scenario: Scenario,
  result: RunResult,
  receiver: Receiver,
  view: View,
  averaging: Averaging = 'localMean'
): Server[] {
  const links = result.links.filter(
    (link) => link.receiver === receiver.name && link.frequencyGHz === view.frequencyGHz
  )
  const addedDb = gainDbiAt(receiver, view) - receiver.gainDbi
  return scenario.transmitters.flatMap((transmitter) => {
    const link = links.find((each) => each.transmitter === transmitter.name)
    if (!link) return []
    const levels = levelsOf(link, averaging, view.withDust)
    const calibrationDb = calibrationDbOf(scenario, transmitter, view.frequencyGHz)
    const channel = result.channels?.[result.links.indexOf(link)]
    const figures = view.withDust ? channel : (channel?.noDust ?? channel)
    const listed = (values: (number | null)[]): Float32Array =>
      Float32Array.from(values, (value) => value ?? NaN)
    return {
      ...termsOf(scenario, transmitter, view),
      echoes: figures && {
        delaySpreadNs: listed(figures.delaySpreadNs),
        azimuthSpreadDeg: listed(figures.azimuthSpreadDeg),
        latePercent: listed(figures.latePercent)
      },
      isSampled: link.noiseDb !== undefined,
      milliwatts: Float32Array.from(levels, (dbm) =>
        dbm === null ? 0 : fromDb(dbm + addedDb + calibrationDb)
      )
    }
  })
}
