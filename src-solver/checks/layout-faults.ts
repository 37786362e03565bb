import type { Body } from '../geometry/body'
import { isBox, pointsOfBody } from '../geometry/body'
import { boundingCornersOf } from '../geometry/bounds'
import { isInBuilding, obstacleAround, TOLERANCE_M } from '../geometry/obstacles'
import { normalOf } from '../geometry/planes'
import type { Fault, Path } from '../scenario/error'
import type { Point, Scenario } from '../scenario/schema'
import { shown } from '../scenario/wording'
import { bodyFaults, hallFaults } from './body-faults'

const isBeyond = ({ hall }: Scenario, axis: number, at: number): boolean =>
  at < -TOLERANCE_M || at > hall.sizeM[axis] + TOLERANCE_M

const outside = ({ hall }: Scenario, axis: number, value: unknown): string =>
  `is ${shown(value)}, which is outside the hall: ${'xyz'[axis]} must be from 0 to ${hall.sizeM[axis]} m.`

export function coordinateFaults(
  scenario: Scenario,
  axis: number,
  at: number,
  path: Path
): Fault[] {
  return isBeyond(scenario, axis, at) ? [{ path, says: outside(scenario, axis, at) }] : []
}

function pointFaults(scenario: Scenario, point: readonly number[], path: Path): Fault[] {
  const axis = point.findIndex((at, index) => isBeyond(scenario, index, at))
  return axis < 0 ? [] : [{ path, says: outside(scenario, axis, point) }]
}

/** An antenna must be in the hall, and not buried in an obstacle. */
export function mountFaults(scenario: Scenario, point: Point, path: Path): Fault[] {
  const beyond = pointFaults(scenario, point, path)
  if (beyond.length > 0) return beyond
  if (!isInBuilding(scenario.hall, point))
    return [
      {
        path,
        says: `is ${shown(point)}, which is outside the hall's outline, over its roof or in the rock.`
      }
    ]
  const around = obstacleAround(scenario, point)
  if (!around) return []
  const box = boundingCornersOf(around)
    .map((corner) => shown(corner.map((at) => Number(at.toFixed(6)))))
    .join(' to ')
  const says = `is ${shown(point)}, which is inside obstacle ${shown(around.name)} (${box}). It must be outside it or on a free face.`
  return [{ path, says }]
}

/** A body may reach out of the hall, as a wall along its side does, but the points that give it may not. */
function placedBodyFaults(scenario: Scenario, body: Body, path: Path): Fault[] {
  const faults = bodyFaults(body, path)
  if (faults.length > 0) return faults
  const keys = isBox(body) ? ['minM', 'maxM'] : 'fromM' in body ? ['fromM', 'toM'] : []
  if (keys.length > 0) {
    const [fault] = pointsOfBody(body).flatMap((point, index) =>
      pointFaults(scenario, point, [...path, keys[index]])
    )
    if (!fault) return []
    return [
      isBox(body) && body.rotationDeg
        ? { ...fault, says: `is such that its axis ${fault.says}` }
        : fault
    ]
  }
  if (!('topM' in body)) return []
  const [key, spots] = body.shape === 'prism' ? ['outlineM', body.outlineM] : ['pathM', body.pathM]
  return [
    ...spots.flatMap((spot, index) => pointFaults(scenario, spot, [...path, key, index])),
    ...(['bottomM', 'topM'] as const).flatMap((end) =>
      coordinateFaults(scenario, 2, body[end], [...path, end])
    )
  ].slice(0, 1)
}

function receiverFaults(scenario: Scenario): Fault[] {
  return scenario.receivers.flatMap((receiver, index) => {
    const path = ['receivers', index]
    if ('fromM' in receiver) {
      return (['fromM', 'toM'] as const).flatMap((end) =>
        pointFaults(scenario, receiver[end], [...path, end])
      )
    }
    const faults = receiver.pointsM.flatMap((point, at) =>
      pointFaults(scenario, point, [...path, 'pointsM', at])
    )
    if (faults.length < 2) return faults
    return {
      ...faults[0],
      says: `${faults[0].says} In all, ${faults.length} of its points are outside.`
    }
  })
}

/** Finds everything that lies outside the hall, has no volume, or is buried in an obstacle. */
export function layoutFaults(scenario: Scenario): Fault[] {
  const { transmitters, obstacles, slices } = scenario
  const ofHall = hallFaults(scenario.hall)
  // Nothing can be said to lie in a hall that has no sound shape.
  if (ofHall.length > 0) return ofHall
  return [
    ...transmitters.flatMap(({ positionM }, index) =>
      mountFaults(scenario, positionM, ['transmitters', index, 'positionM'])
    ),
    ...receiverFaults(scenario),
    ...obstacles.flatMap((body, index) => placedBodyFaults(scenario, body, ['obstacles', index])),
    ...(['dust', 'clutter'] as const).flatMap((list) =>
      (scenario[list] ?? []).flatMap(({ region }, index) =>
        region ? placedBodyFaults(scenario, region, [list, index, 'region']) : []
      )
    ),
    ...slices.flatMap(({ plane, positionM }, index) =>
      coordinateFaults(scenario, normalOf(plane), positionM, ['slices', index, 'positionM'])
    )
  ]
}
