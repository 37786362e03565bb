import { averagingOf, levelsOf, type Averaging } from '../run/link-levels'
import type { Link, SliceResult } from '../run/result'
import { distancesAlong } from '../scenario/receivers'
import type { Point } from '../scenario/schema'
import { coarsen } from './raster'
import type {
  Compared,
  DifferenceSummary,
  LinkDifference,
  MapDifference,
  MapQuantity
} from './types'

/** Coordinates within a micrometre count as equal, which allows for rounding. */
const SAME_PLACE_M = 1e-6
const PLANE_LABELS = {
  horizontal: 'horizontal',
  vertical: 'vertical',
  crossSection: 'a cross-section'
}
const NO_SHARED_LEVEL = 'There is no spot where both runs have a level.'

const refusal = (reason: string): Compared<never> => ({ comparable: false, reason })
const metres = (value: number): string => `${Number(value.toPrecision(4))} m`

function summarise(differencesDb: Iterable<number | null>): DifferenceSummary {
  let [samples, sum, squares, worstDb] = [0, 0, 0, 0]
  for (const difference of differencesDb) {
    if (difference === null || Number.isNaN(difference)) continue
    samples++
    sum += difference
    squares += difference ** 2
    if (Math.abs(difference) > Math.abs(worstDb)) worstDb = difference
  }
  return { samples, meanDb: sum / samples, rmsDb: Math.sqrt(squares / samples), worstDb }
}

function rangeOf(rasters: Float32Array[]): [number, number] {
  let [low, high] = [Infinity, -Infinity]
  for (const raster of rasters) {
    for (const level of raster) {
      if (!Number.isFinite(level)) continue
      low = Math.min(low, level)
      high = Math.max(high, level)
    }
  }
  return [low, high]
}

/** Compares on the coarser of the two rasters, over the part of the hall that both cover. */
export function compareMaps(
  first: SliceResult,
  second: SliceResult,
  quantity: MapQuantity
): Compared<MapDifference> {
  if (first.plane !== second.plane) {
    return refusal(
      `One map is ${PLANE_LABELS[first.plane]} and the other ${PLANE_LABELS[second.plane]}. Pick two in the same plane.`
    )
  }
  const notes: string[] = []
  const maps = [first, second]
  const [across, up] = (['columns', 'rows'] as const).map((count, axis) => {
    const extentsM = maps.map((map) => map[count] * map.cellM[axis])
    const cellM = Math.max(first.cellM[axis], second.cellM[axis])
    return {
      cellM,
      count: Math.floor(Math.min(...extentsM) / cellM + 1e-6),
      isCut: Math.abs(extentsM[0] - extentsM[1]) > SAME_PLACE_M,
      isRegridded: Math.abs(first.cellM[axis] - second.cellM[axis]) > 1e-9
    }
  })
  const raster = { columns: across.count, rows: up.count, cellM: [across.cellM, up.cellM] as const }

  if (across.isRegridded || up.isRegridded) {
    if (quantity === 'powerDbm' || quantity === 'powerNoDustDbm') {
      return refusal(
        'The maps are sampled at different points, between which the coherent field fades. Compare their local means, or give both slices one spacing.'
      )
    }
    notes.push(
      `The grids differ: both are averaged to cells of ${metres(across.cellM)} × ${metres(up.cellM)}. Where the level changes steeply within a cell, part of the difference is the grids'.`
    )
  }
  if (across.isCut || up.isCut)
    notes.push('The halls differ in size: only the part that both cover is compared.')
  if (first.positionM !== second.positionM) {
    notes.push(`The maps lie at ${metres(first.positionM)} and at ${metres(second.positionM)}.`)
  }
  if (first.averagingM !== second.averagingM && quantity.startsWith('localMean')) {
    notes.push(
      `The local means are over ${metres(first.averagingM)} and ${metres(second.averagingM)}.`
    )
  }

  const [a, b] = maps.map((map) =>
    map.columns === raster.columns &&
    map.rows === raster.rows &&
    !across.isRegridded &&
    !up.isRegridded
      ? map[quantity]
      : coarsen(map[quantity], map, raster)
  )
  const differenceDb = b.map((level, i) => (Number.isFinite(level - a[i]) ? level - a[i] : NaN))
  const summary = summarise(differenceDb)
  if (summary.samples === 0) return refusal(NO_SHARED_LEVEL)
  const rangeDbm = rangeOf(maps.map((map) => map[quantity]))
  return {
    comparable: true,
    difference: { ...raster, plane: first.plane, differenceDb, summary, rangeDbm, notes }
  }
}

/** Compares at the points that both receivers have: nothing is known of the levels between them. */
export function compareLinks(
  first: Link,
  second: Link,
  averaging: Averaging = averagingOf([first, second]),
  withDust = true
): Compared<LinkDifference> {
  const [firstDbm, secondDbm] = [first, second].map((link) => levelsOf(link, averaging, withDust))
  const keyOf = (point: Point): string =>
    point.map((value) => Math.round(value / SAME_PLACE_M)).join()
  const indexInSecond = new Map(second.pointsM.map((point, i) => [keyOf(point), i]))
  const alongM: number[] = []
  const differenceDb: (number | null)[] = []
  const travelledM = distancesAlong(first.pointsM)
  first.pointsM.forEach((point, i) => {
    const j = indexInSecond.get(keyOf(point))
    if (j === undefined) return
    const [a, b] = [firstDbm[i], secondDbm[j]]
    alongM.push(travelledM[i])
    differenceDb.push(a === null || b === null ? null : b - a)
  })
  if (alongM.length === 0) {
    return refusal(
      `The receivers "${first.receiver}" and "${second.receiver}" have no point in common. Overlay their curves instead.`
    )
  }
  const summary = summarise(differenceDb)
  if (summary.samples === 0) return refusal(NO_SHARED_LEVEL)
  const isPartial = alongM.length < Math.max(first.pointsM.length, second.pointsM.length)
  const notes = isPartial
    ? [`Points that both receivers have, and that are compared: ${alongM.length}.`]
    : []
  return { comparable: true, difference: { distanceM: alongM, differenceDb, summary, notes } }
}
