/** The lines of corners that can be reshaped on the plan: of a wall, a prism, the hall's outline and its galleries. */
import {
  nearestOn,
  spotsOf,
  withCornerAt,
  withOutline,
  withoutCorner,
  withPath
} from '../../../../src-solver/geometry/corners'
import { isClosed, placeOn } from '../../../../src-solver/geometry/paths'
import type { Hall, Scenario } from '../../../../src-solver/scenario/schema'
import { changeObjects, type Edit } from '../../../state/editor/edits'
import { objectAt } from '../../../state/editor/objects'
import { distance, toPixels, type Pair, type Viewport } from '../../../ui/canvas/viewport'
import { inSteps, type Handle } from './handle'

export interface CornerLine {
  readonly spots: readonly Pair[]
  readonly isLoop?: boolean
  /** How far to each side of the line a click still means it. */
  readonly halfWidthM?: number
  withSpots(spots: [number, number][]): Scenario
}

function linesOfHall(scenario: Scenario): CornerLine[] {
  const { hall } = scenario
  const withHall = (next: Hall): Scenario => ({ ...scenario, hall: next })
  if (hall.outline) {
    const spots = hall.outline.map(({ atM }) => atM)
    return [{ spots, isLoop: true, withSpots: (next) => withHall(withOutline(hall, next)) }]
  }
  return (hall.galleries ?? []).map((gallery, index, all) => ({
    spots: gallery.pathM,
    halfWidthM: gallery.widthM / 2,
    withSpots: (pathM) => withHall({ ...hall, galleries: all.with(index, { ...gallery, pathM }) })
  }))
}

export function cornerLinesOf({ scenario, selection }: Edit, editsHall: boolean): CornerLine[] {
  if (selection.length !== 1)
    return editsHall && selection.length === 0 ? linesOfHall(scenario) : []
  const object = objectAt(scenario, selection[0])
  if ('pathM' in object) {
    const withSpots: CornerLine['withSpots'] = (spots) =>
      changeObjects(scenario, selection, () => withPath(object, spots))
    return [{ spots: object.pathM, halfWidthM: object.thicknessM / 2, withSpots }]
  }
  if (!('outlineM' in object)) return []
  const withSpots: CornerLine['withSpots'] = (outlineM) =>
    changeObjects(scenario, selection, () => ({ ...object, outlineM }))
  return [{ spots: object.outlineM, isLoop: true, withSpots }]
}

export function cornerHandles(view: Viewport, line: CornerLine): Handle<Scenario>[] {
  const { spots, isLoop, withSpots } = line
  return (!isLoop && isClosed(spots) ? spots.slice(0, -1) : spots).map((spot, index, corners) => ({
    atPx: toPixels(view, spot),
    cursor: 'crosshair',
    get fellowsM() {
      return corners.toSpliced(index, 1)
    },
    dragTo: (atM) =>
      withSpots(isLoop ? spotsOf(spots.with(index, atM)) : withCornerAt(spots, index, atM))
  }))
}

/** Removes the corner at a place, or adds one to the side there. Undefined where it can do neither. */
export function withCornerToggled(
  { spots, isLoop, halfWidthM = 0, withSpots }: CornerLine,
  atM: Pair,
  reachM: number,
  stepM: number
): Scenario | undefined {
  const corner = spots.findIndex((spot) => distance(spot, atM) <= reachM)
  if (corner >= 0) {
    const rest = isLoop
      ? spots.length > 3 && spotsOf(spots.toSpliced(corner, 1))
      : withoutCorner(spots, corner, 2)
    return rest ? withSpots(rest) : undefined
  }
  const { stretch, index, alongM, distanceM } = nearestOn(
    isLoop ? [...spots, spots[0]] : spots,
    atM
  )
  if (distanceM > reachM + halfWidthM || alongM === 0 || alongM === stretch.length) return undefined
  const stepped = inSteps(alongM, stepM)
  const spot = placeOn(stretch, stepped > 0 && stepped < stretch.length - 0.01 ? stepped : alongM)
  return withSpots(spotsOf(spots.toSpliced(index + 1, 0, spot)))
}
