import { patternOf } from '../antennas/pattern'
import { aimedAntennaOf } from '../antennas/receiver'
import { isFree } from '../geometry/obstacles'
import { toDb } from '../maths/decibels'
import type { EchoMaps } from '../problem/echoes'
import { ECHO_QUANTITIES } from '../multipath/link'
import { channelOf } from '../radio/channels'
import { linkBudgetOf, rsrpOffsetDbOf } from '../radio/link-budget'
import type { Need } from '../radio/needs'
import { floorSliceNameOf, needsOf } from '../radio/needs'
import { stepAt, throughputMbpsOf } from '../radio/rates'
import { eirpDbmOf } from '../radio/warnings'
import type { Averaging } from '../run/link-levels'
import type { RunResult } from '../run/result'
import { sendersAt } from '../scenario/frequencies'
import { distancesAlong, pointsOf } from '../scenario/receivers'
import type { Point, Scenario } from '../scenario/schema'
import { chanceAt } from './confidence'
import { listenerOf, meets } from './reception'
import type { Raster, Server, View } from './servers'
import { cellAt, floorOf, gainDbiAt, receiverGainDbiOf, serversAtReceiver } from './servers'

export const QUANTITIES = {
  powerDbm: { label: 'Received power', unit: 'dBm' },
  rsrpDbm: { label: 'RSRP', unit: 'dBm' },
  pathLossDb: { label: 'Path loss', unit: 'dB' },
  bestServer: { label: 'Best server', unit: '' },
  sinrDb: { label: 'SINR', unit: 'dB' },
  mcs: { label: 'Modulation and coding', unit: 'MCS' },
  throughputMbps: { label: 'Throughput', unit: 'Mbit/s' },
  uplinkSinrDb: { label: 'Uplink SINR', unit: 'dB' },
  uplinkMbps: { label: 'Uplink throughput', unit: 'Mbit/s' },
  serverCount: { label: 'Access points in reach', unit: '' },
  chancePercent: { label: 'Chance of coverage', unit: '%' },
  ...ECHO_QUANTITIES,
  dustLossDb: { label: 'Loss to dust', unit: 'dB' }
} as const

export type Quantity = keyof typeof QUANTITIES

const ECHO_KEYS = Object.keys(ECHO_QUANTITIES) as (keyof EchoMaps)[]

/** A view with the need that is meant where none is given: one that is judged there, or else the requirement. */
export function withNeed(
  scenario: Scenario,
  view: View,
  receiver?: string
): View & { readonly need?: Need } {
  if (view.need) return view
  const slice = view.slice ?? floorSliceNameOf(scenario)
  const needs = needsOf(scenario)
  const inBand = needs.filter(({ frequencyGHz }) => frequencyGHz === view.frequencyGHz)
  const there = inBand.find((need) =>
    receiver === undefined ? need.slice === slice : need.receivers?.includes(receiver)
  )
  return { ...view, need: there ?? needs.find(({ zone }) => zone === undefined) ?? inBand.at(0) }
}

/** The quantities that apply. Wi-Fi, for one, has no RSRP, and there is no uplink without a device. */
export function quantitiesOf(scenario: Scenario, given: View): Quantity[] {
  const { frequencyGHz, need } = withNeed(scenario, given)
  const isNr = sendersAt(scenario, frequencyGHz).every(
    (each) => channelOf(scenario, each, frequencyGHz).budget.technology === 'nr'
  )
  const lacking: (Quantity | false)[] = [
    !isNr && 'rsrpDbm',
    !need?.device && 'uplinkSinrDb',
    !need?.device && 'uplinkMbps',
    !need && 'chancePercent',
    ...(scenario.multipath ? [] : ECHO_KEYS)
  ]
  return (Object.keys(QUANTITIES) as Quantity[]).filter((key) => !lacking.includes(key))
}

export interface Coverage {
  readonly need?: Need
  readonly quantities: Quantity[]
  /** `bestServer` is an index into these, and −1 where nothing arrives. */
  readonly servers: readonly Server[]
  readonly transmitters: string[]
  /** NaN inside obstacles. Where nothing arrives, levels are −Infinity and losses Infinity. */
  readonly values: Record<Quantity, Float32Array>
  /** It holds 1 for each spot that meets the need's limits. */
  readonly covered: Uint8Array
}

export interface CoverageMaps extends Coverage {
  readonly raster: Raster
  /** It holds 1 for each cell that no ray reached, if there is one. */
  readonly unknown?: Uint8Array
}

export interface RouteCoverage extends Coverage {
  readonly pointsM: Point[]
  /** The distance along the points, counted from the first. */
  readonly distanceM: number[]
}

interface Spots {
  readonly free: ArrayLike<number>
  readonly dusty: Server[]
  readonly clear: Server[]
  readonly receiverGainDbi: number
}

function coverageOf(scenario: Scenario, view: View, spots: Spots): Coverage {
  const { fadeMarginDb } = linkBudgetOf(scenario, view.frequencyGHz)
  const quantities = quantitiesOf(scenario, view)
  const servers = view.withDust ? spots.dusty : spots.clear
  const [listenDusty, listenClear] = [spots.dusty, spots.clear].map(listenerOf)
  const budgetsDbm = servers.map(
    ({ transmitter }) => eirpDbmOf(transmitter) + spots.receiverGainDbi - fadeMarginDb
  )
  const rsrpOffsetsDb = servers.map(({ channel }) => rsrpOffsetDbOf(channel.budget))
  const blank = (): Float32Array => new Float32Array(spots.free.length).fill(NaN)
  const absent = blank()
  const values = Object.fromEntries(
    (Object.keys(QUANTITIES) as Quantity[]).map((key) => [
      key,
      quantities.includes(key) ? blank() : absent
    ])
  ) as Coverage['values']
  const covered = new Uint8Array(spots.free.length)

  for (let spot = 0; spot < spots.free.length; spot++) {
    if (!spots.free[spot]) continue
    const dusty = listenDusty(spot)
    const clear = listenClear(spot)
    const reception = view.withDust ? dusty : clear
    const { best, signalMw, sinr, uplinkSinr, reached } = reception
    const { criteria, echoes } = servers[Math.max(0, best)]
    const powerDbm = toDb(signalMw)
    const step = stepAt(criteria.steps.downlink, sinr)
    covered[spot] = Number(meets(reception))
    values.powerDbm[spot] = powerDbm
    values.pathLossDb[spot] = best < 0 ? Infinity : budgetsDbm[best] - powerDbm
    values.bestServer[spot] = best
    values.sinrDb[spot] = toDb(sinr)
    values.mcs[spot] = step?.mcs ?? -Infinity
    values.throughputMbps[spot] = step?.mbps ?? 0
    values.serverCount[spot] = reached
    values.dustLossDb[spot] = clear.best < 0 ? 0 : toDb(clear.signalMw / dusty.signalMw)
    if (values.rsrpDbm !== absent)
      values.rsrpDbm[spot] = powerDbm - rsrpOffsetsDb[Math.max(0, best)]
    if (view.need) values.chancePercent[spot] = 100 * chanceAt(servers, spot, reception)
    if (view.need?.device) {
      values.uplinkSinrDb[spot] = toDb(uplinkSinr)
      values.uplinkMbps[spot] = throughputMbpsOf(criteria.steps.uplink, uplinkSinr)
    }
    if (echoes && scenario.multipath && best >= 0)
      for (const key of ECHO_KEYS) values[key][spot] = echoes[key]?.[spot] ?? NaN
  }
  const transmitters = servers.map(({ transmitter }) => transmitter.name)
  return { need: view.need, quantities, servers, transmitters, values, covered }
}

/** Every planning map of a floor, from its local means; undefined if the run has no such floor map. */
export function coverageMapsOf(
  scenario: Scenario,
  result: Pick<RunResult, 'slices'>,
  given: View
): CoverageMaps | undefined {
  const view = withNeed(scenario, given)
  const dusty = floorOf(scenario, result, { ...view, withDust: true })
  const clear = floorOf(scenario, result, { ...view, withDust: false })
  if (!dusty || !clear) return undefined
  const receiverGainDbi = receiverGainDbiOf(scenario, view)
  const spots = { free: dusty.free, dusty: dusty.servers, clear: clear.servers, receiverGainDbi }
  return { raster: dusty.raster, unknown: dusty.unknown, ...coverageOf(scenario, view, spots) }
}

/** The same figures along a receiver; undefined if the run lacks it. */
export function routeCoverageOf(
  scenario: Scenario,
  result: RunResult,
  receiverName: string,
  given: View,
  averaging: Averaging = 'localMean'
): RouteCoverage | undefined {
  const view = withNeed(scenario, given, receiverName)
  const receiver = scenario.receivers.find(({ name }) => name === receiverName)
  if (!receiver) return undefined
  const [dusty, clear] = [true, false].map((withDust) =>
    serversAtReceiver(scenario, result, receiver, { ...view, withDust }, averaging)
  )
  if (dusty.length === 0) return undefined
  const pointsM = pointsOf(receiver)
  const free = pointsM.map((point) => Number(isFree(scenario, point)))
  const distanceM = distancesAlong(pointsM)
  const receiverGainDbi =
    gainDbiAt(receiver, view) + toDb(patternOf(aimedAntennaOf(receiver)).peakGain)
  const spots = { free, dusty, clear, receiverGainDbi }
  return { pointsM, distanceM, ...coverageOf(scenario, view, spots) }
}

/** The figures that apply at a spot on the floor; undefined outside the hall or inside an obstacle. */
export function figuresAt(
  maps: CoverageMaps,
  xM: number,
  yM: number
): Record<Quantity, number> | undefined {
  const cell = cellAt(maps.raster, xM, yM)
  if (cell === undefined || Number.isNaN(maps.values.powerDbm[cell])) return undefined
  const entries = maps.quantities.map((key) => [key, maps.values[key][cell]])
  return Object.fromEntries(entries) as Record<Quantity, number>
}
