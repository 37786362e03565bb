/** How the places fare in one air. */
import { min } from 'd3-array'
import type { LinkDirection } from '../radio/rates'
import type { Point } from '../scenario/schema'
import { chanceAt, headroomAt, reliabilityPercentOf } from './confidence'
import { type Hole, holesOf } from './holes'
import type { Load } from './load'
import { loadPercentOf, loadsOf, overloadOf } from './load'
import type { Place } from './places'
import { missesAllowed } from './places'
import { listenerOf, meets } from './reception'
import type { Passage } from './route'
import { passageOf } from './route'
import type { Raster } from './servers'
import { isUnknown } from './servers'

export interface PlaceOutcome {
  readonly kind: Place['kind']
  readonly name: string
  readonly zone?: string
  readonly coveredPercent: number
  readonly passes: boolean
  /** The share that no ray reached. It counts neither as covered nor as a hole. */
  readonly unknownPercent: number
  /** Whether it would pass if all of that were covered. */
  readonly mayPass: boolean
  /** With a device: each direction alone, and the one with the less headroom on the required share. */
  readonly downlinkPercent?: number
  readonly uplinkPercent?: number
  readonly weaker?: LinkDirection
  /** As in `Confidence`. */
  readonly expectedPercent: number
  readonly surePercent: number
  readonly route?: Passage
}

/** One floor map at one frequency. `missed` is 1 in each judged cell that fails. */
export interface FloorOutcome {
  readonly slice: string
  readonly frequencyGHz: number
  readonly raster: Raster
  readonly missed: Uint8Array
  readonly holes: Hole[]
}

export interface Outcome {
  /** Whether every place passes, and no access point is overloaded. */
  readonly passes: boolean
  /** The covered share of the place at which it is lowest. */
  readonly coveredPercent: number
  readonly places: PlaceOutcome[]
  readonly floors: FloorOutcome[]
  /** The points of named receivers that fail. */
  readonly missedPointsM: Point[]
  readonly loads: Load[]
}

export function missedSpotsOf({ spots, servers }: Place): Uint32Array {
  const listen = listenerOf(servers)
  return spots.filter((spot) => !meets(listen(spot)))
}

/** The same as `passes` of an outcome, but quicker. */
export const allPass = (places: readonly Place[]): boolean =>
  places.every((place) => missedSpotsOf(place).length <= missesAllowed(place)) &&
  overloadOf(places) === 0

type Shares = Pick<
  PlaceOutcome,
  'downlinkPercent' | 'uplinkPercent' | 'weaker' | 'expectedPercent' | 'surePercent'
>

function judgeSpots(place: Place): { misses: number[]; shares: Shares } {
  const { spots, servers, need } = place
  const listen = listenerOf(servers)
  const wanted = reliabilityPercentOf(servers[0].channel.budget) / 100
  const [down, up] = [0, 1].map(() => new Float64Array(need.device ? spots.length : 0))
  const misses: number[] = []
  let [expected, sure, metDown, metUp] = [0, 0, 0, 0]
  spots.forEach((spot, index) => {
    const reception = listen(spot)
    if (!meets(reception)) misses.push(spot)
    const chance = chanceAt(servers, spot, reception)
    expected += chance
    if (chance >= wanted) sure++
    if (!need.device) return
    const { levelDb, sinrDb, uplinkDb } = headroomAt(servers, spot, reception)
    down[index] = Math.min(levelDb, sinrDb)
    up[index] = uplinkDb
    if (reception.meetsDownlink) metDown++
    if (reception.meetsUplink) metUp++
  })
  const percentOf = (count: number): number => (100 * count) / spots.length
  const [downDb, upDb] = [down, up].map((headroom) => headroom.sort()[missesAllowed(place)])
  const shares: Shares = {
    ...(need.device && {
      downlinkPercent: percentOf(metDown),
      uplinkPercent: percentOf(metUp),
      weaker: upDb < downDb || (upDb === downDb && metUp < metDown) ? 'uplink' : 'downlink'
    }),
    expectedPercent: percentOf(expected),
    surePercent: percentOf(sure)
  }
  return { misses, shares }
}

export function outcomeOf(places: readonly Place[]): Outcome {
  const floors = new Map<string, Omit<FloorOutcome, 'holes'>>()
  const missedOn = ({ need: { slice = '', frequencyGHz } }: Place, raster: Raster): Uint8Array => {
    const key = `${frequencyGHz} ${slice}`
    const floor = floors.get(key) ?? {
      slice,
      frequencyGHz,
      raster,
      missed: new Uint8Array(raster.columns * raster.rows)
    }
    floors.set(key, floor)
    return floor.missed
  }
  const missedPointsM: Point[] = []
  const outcomes = places.map((place): PlaceOutcome => {
    const { misses, shares } = judgeSpots(place)
    const holes = misses.filter((spot) => !isUnknown(place.servers, spot))
    const missed = place.raster && missedOn(place, place.raster)
    for (const spot of holes) {
      if (missed) missed[spot] = 1
      else missedPointsM.push(place.pointOf(spot))
    }
    const count = place.spots.length
    return {
      kind: place.kind,
      name: place.name,
      zone: place.need.zone,
      coveredPercent: (100 * (count - misses.length)) / count,
      passes: misses.length <= missesAllowed(place),
      unknownPercent: (100 * (misses.length - holes.length)) / count,
      mayPass: holes.length <= missesAllowed(place),
      ...shares,
      ...(place.isRoute && { route: passageOf(place) })
    }
  })
  const loads = loadsOf(places)
  return {
    passes:
      outcomes.every(({ passes }) => passes) && loads.every((load) => loadPercentOf(load) <= 100),
    coveredPercent: min(outcomes, ({ coveredPercent }) => coveredPercent) ?? 0,
    places: outcomes,
    floors: [...floors.values()].map((floor) => ({
      ...floor,
      holes: holesOf(floor.raster, floor.missed)
    })),
    missedPointsM,
    loads
  }
}
