import type { Box } from '../geometry/body'
import { boundingCornersOf } from '../geometry/bounds'
import { obstacleAround, TOLERANCE_M } from '../geometry/obstacles'
import { normalOf } from '../geometry/planes'
import type { Fault, Path } from '../scenario/error'
import type { Point, Scenario } from '../scenario/schema'
import { shown } from '../scenario/wording'

const AXES = ['x', 'y', 'z'] as const

const isBeyond = ({ hall }: Scenario, axis: number, at: number): boolean =>
  at < -TOLERANCE_M || at > hall.sizeM[axis] + TOLERANCE_M

const outside = ({ hall }: Scenario, axis: number, value: unknown): string =>
  `is ${shown(value)}, which is outside the hall: ${AXES[axis]} must be from 0 to ${hall.sizeM[axis]} m.`

export function coordinateFaults(
  scenario: Scenario,
  axis: number,
  at: number,
  path: Path
): Fault[] {
  return isBeyond(scenario, axis, at) ? [{ path, says: outside(scenario, axis, at) }] : []
}

function pointFaults(scenario: Scenario, point: Point, path: Path): Fault[] {
  const axis = point.findIndex((at, index) => isBeyond(scenario, index, at))
  return axis < 0 ? [] : [{ path, says: outside(scenario, axis, point) }]
}

/** An antenna must be in the hall, and not buried in an obstacle. */
export function mountFaults(scenario: Scenario, point: Point, path: Path): Fault[] {
  const around = obstacleAround(scenario, point)
  if (!around) return pointFaults(scenario, point, path)
  const box = boundingCornersOf(around)
    .map((corner) => shown(corner))
    .join(' to ')
  const says = `is ${shown(point)}, which is inside obstacle ${shown(around.name)} (${box}). It must be outside it or on a free face.`
  return [{ path, says }]
}

function boxFaults(scenario: Scenario, { minM, maxM }: Box, path: Path): Fault[] {
  const flat = minM.findIndex((from, axis) => maxM[axis] - from <= TOLERANCE_M)
  if (flat >= 0) {
    const says = `is ${shown(maxM)}, which leaves the box no volume: its ${AXES[flat]} must be above the ${minM[flat]} of minM.`
    return [{ path: [...path, 'maxM'], says }]
  }
  return [
    ...pointFaults(scenario, minM, [...path, 'minM']),
    ...pointFaults(scenario, maxM, [...path, 'maxM'])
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
  const { transmitters, obstacles, dust, slices } = scenario
  return [
    ...transmitters.flatMap(({ positionM }, index) =>
      mountFaults(scenario, positionM, ['transmitters', index, 'positionM'])
    ),
    ...receiverFaults(scenario),
    ...obstacles.flatMap((box, index) => boxFaults(scenario, box, ['obstacles', index])),
    ...dust.flatMap(({ region }, index) =>
      region ? boxFaults(scenario, region, ['dust', index, 'region']) : []
    ),
    ...slices.flatMap(({ plane, positionM }, index) =>
      coordinateFaults(scenario, normalOf(plane), positionM, ['slices', index, 'positionM'])
    )
  ]
}
