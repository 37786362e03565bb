import { isFree } from '../geometry/obstacles'
import { isWithinReach } from '../geometry/polygons'
import { distanceToFootprint } from '../geometry/probes'
import type { Need } from '../radio/needs'
import { needsFloorMap, needsOf, SAME_HEIGHT_M } from '../radio/needs'
import type { RunResult } from '../run/result'
import { refuse } from '../scenario/error'
import { pointsOf } from '../scenario/receivers'
import type { Point, Scenario } from '../scenario/schema'
import { shown } from '../scenario/wording'
import type { Limits } from './criteria'
import type { Floor, Raster, Server, View } from './servers'
import { centreOf, floorOf, serversAtReceiver } from './servers'

/** Somewhere that a need must hold, with what each transmitter delivers there. */
export interface Place {
  readonly kind: 'floor' | 'obstacle' | 'receiver'
  readonly name: string
  readonly need: Need
  readonly withDust: boolean
  /** Indices into the servers' powers: the spots that are judged. */
  readonly spots: Uint32Array
  readonly servers: Server[]
  /** Present where the spots are cells of the floor map. */
  readonly raster?: Raster
  /** Present where they are the points of a receiver. */
  readonly receiver?: string
  /** Whether a device passes the spots in their order. */
  readonly isRoute?: boolean
  pointOf(spot: number): Point
}

/** How far round a named machine the floor is judged. */
const SURROUND_M = 1

/** Throws a `ScenarioError` if there is none. */
export function checkedNeedsOf(scenario: Scenario): Need[] {
  const needs = needsOf(scenario)
  const message =
    'The scenario has no requirement to meet. Set one under planning.requirement, or add zones.'
  return needs.length > 0 ? needs : refuse(['planning', 'requirement'], message)
}

function lacking(what: string, { frequencyGHz }: View): never {
  const message = `The run has no results for ${what} at ${frequencyGHz} GHz. Run the scenario again, with a transmitter on that frequency.`
  return refuse(['planning', 'requirement'], message)
}

/** Whether a point lies in the need's outline, and in no exclusion. */
function isWanted({ planning }: Scenario, { outlineM }: Need, [x, y, z]: Point): boolean {
  if (outlineM && !isWithinReach(outlineM, [x, y], 0)) return false
  return !planning?.exclusions?.some(
    (each) =>
      Math.abs((each.heightM ?? z) - z) <= SAME_HEIGHT_M && isWithinReach(each.outlineM, [x, y], 0)
  )
}

function indicesWhere(count: number, holds: (index: number) => boolean): Uint32Array {
  return new Uint32Array(count).map((_, index) => index).filter(holds)
}

type Spots = Omit<Place, 'need' | 'withDust'>

function floorPlaces(scenario: Scenario, need: Need, { raster, free, servers }: Floor): Spots[] {
  const pointOf = (cell: number): Point => centreOf(raster, cell)
  const isBounded = need.outlineM || scenario.planning?.exclusions
  const freeCells = indicesWhere(
    free.length,
    (cell) => free[cell] === 1 && (!isBounded || isWanted(scenario, need, pointOf(cell)))
  )
  const { obstacles } = need
  if (!obstacles)
    return [
      { kind: 'floor', name: need.zone ?? 'Free floor', spots: freeCells, servers, raster, pointOf }
    ]
  const reachM = Math.max(SURROUND_M, ...raster.cellM)
  return [...new Set(obstacles)].map((name) => {
    const named = scenario.obstacles.filter((obstacle) => obstacle.name === name)
    const spots = freeCells.filter((cell) =>
      named.some((obstacle) => distanceToFootprint(obstacle, pointOf(cell)) <= reachM)
    )
    return { kind: 'obstacle', name, spots, servers, raster, pointOf }
  })
}

/** The places of one need: its part of the free floor, or the named machines and receivers. */
export function placesOfNeed(
  scenario: Scenario,
  result: RunResult,
  need: Need,
  withDust: boolean,
  limits?: Limits
): Place[] {
  const view = { frequencyGHz: need.frequencyGHz, slice: need.slice, withDust, need, limits }
  const places: Spots[] = []
  if (needsFloorMap(need)) {
    const floor = floorOf(scenario, result, view) ?? lacking(`floor map ${shown(need.slice)}`, view)
    places.push(...floorPlaces(scenario, need, floor))
  }
  for (const receiver of scenario.receivers) {
    if (!need.receivers?.includes(receiver.name)) continue
    const servers = serversAtReceiver(scenario, result, receiver, view)
    if (servers.length === 0) lacking(`receiver ${shown(receiver.name)}`, view)
    const points = pointsOf(receiver)
    places.push({
      kind: 'receiver',
      name:
        need.zone === undefined
          ? receiver.name
          : need.receivers.length > 1
            ? `${need.zone}: ${receiver.name}`
            : need.zone,
      spots: indicesWhere(
        points.length,
        (spot) => isFree(scenario, points[spot]) && isWanted(scenario, need, points[spot])
      ),
      servers,
      receiver: receiver.name,
      isRoute: 'count' in receiver || (need.zone !== undefined && points.length > 1),
      pointOf: (spot) => points[spot]
    })
  }
  const buried = places.find(({ spots }) => spots.length === 0)
  if (buried) {
    const outside = scenario.planning?.exclusions?.length ? 'obstacles and exclusions' : 'obstacles'
    const hint = need.outlineM
      ? ' Its outline may lie outside the hall, or be smaller than a cell of its map.'
      : ''
    refuse(
      ['planning', need.zone === undefined ? 'requirement' : 'zones'],
      `${shown(buried.name)} has no spot outside ${outside} at which to judge the requirement.${hint}`
    )
  }
  return places.map((place) => ({ ...place, need, withDust }))
}

/** Those of the requirement and of all zones. */
export const placesOf = (scenario: Scenario, result: RunResult, withDust: boolean): Place[] =>
  checkedNeedsOf(scenario).flatMap((need) => placesOfNeed(scenario, result, need, withDust))

/** How many spots of a place may miss the requirement. */
export const missesAllowed = ({ spots, need }: Place): number =>
  Math.floor((spots.length * (100 - need.coveragePercent)) / 100 + 1e-9)
