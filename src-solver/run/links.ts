import { patternOf } from '../antennas/pattern'
import { aimedAntennaOf } from '../antennas/receiver'
import { AXES } from '../geometry/axes'
import type { Extents } from '../geometry/extents'
import { boxesNear } from '../geometry/extents'
import type { Sums } from '../problem/solution'
import { pointsOf } from '../scenario/receivers'
import type { Point, Receiver, Transmitter } from '../scenario/schema'
import type { Levels } from './levels'
import { powerAt } from './levels'
import { localMeansOf, NO_SAMPLES } from './local-mean'
import type { PreparedCase } from './problem-of'
import type { Link } from './result'
import type { ReceiverSampling } from './sampling'

/** A case with its fields. Without a dusty one, the dust's loss is that of the straight line. */
export interface Solved extends PreparedCase {
  readonly levels: Levels
  readonly cleanField: Sums
  readonly dustyField: Sums | null
}

/** The march carries one polarisation, and knows nothing of what arrives in the other. */
export const isCrossPolar = ({ polarization }: Receiver, transmitter: Transmitter): boolean =>
  polarization !== undefined && polarization !== transmitter.polarization

const finite = (value: number): number | null => (Number.isFinite(value) ? value : null)

export function linkOf(
  solved: Solved,
  receiver: Receiver,
  { indices, averagingM }: ReceiverSampling,
  boxes: readonly Extents[]
): Link {
  const { levels, cleanField, dustyField, sampling, transmitter } = solved
  const pointsM = pointsOf(receiver)
  const pattern = patternOf(aimedAntennaOf(receiver))
  const isDeaf = isCrossPolar(receiver, transmitter)

  const coherentAt = (field: Sums, index: number): number => powerAt(field.points, index)
  const meanAt = (field: Sums, index: number): number => {
    const { positionM } = sampling.points[index]
    const [mean] = localMeansOf(field.samples, sampling.squares[index], {
      centres: [[positionM[0]], [positionM[1]]],
      width: averagingM,
      boxes: boxesNear(positionM, averagingM, boxes)
    })
    return mean === NO_SAMPLES ? coherentAt(field, index) : mean
  }
  /** With dust and without. */
  const levelsOf = (gainAt: typeof meanAt): (number | null)[][] => {
    const clean = indices.map((index) => (index < 0 || isDeaf ? 0 : gainAt(cleanField, index)))
    const dusty = clean.map((gain, i) =>
      dustyField && gain > 0
        ? gainAt(dustyField, indices[i])
        : gain * levels.straightTransmission(pointsM[i])
    )
    return [dusty, clean].map((gains) =>
      gains.map((gain, i) => {
        const floor = levels.floorAt(levels.distanceTo(pointsM[i]), gains === dusty)
        return finite(levels.dbmOf(gain, floor * pattern.peakGain, receiver.gainDbi))
      })
    )
  }
  const freeSpaceAt = (point: Point): number | null => {
    const distance = levels.distanceTo(point)
    const [x, y, z] = AXES.map((axis) => (transmitter.positionM[axis] - point[axis]) / distance)
    const gain = isDeaf ? 0 : levels.freeSpace(point) * pattern.gain(x, y, z)
    return finite(levels.dbmOf(gain, 0, receiver.gainDbi))
  }

  const [powerDbm, powerNoDustDbm] = levelsOf(coherentAt)
  const [localMeanDbm, localMeanNoDustDbm] = levelsOf(meanAt)
  const pairs = (dustyField ?? cleanField).points
  return {
    frequencyGHz: solved.frequencyGHz,
    transmitter: transmitter.name,
    receiver: receiver.name,
    pointsM,
    powerDbm,
    powerNoDustDbm,
    localMeanDbm,
    localMeanNoDustDbm,
    freeSpaceDbm: pointsM.map(freeSpaceAt),
    phaseRad: indices.map((index, i) =>
      powerDbm[i] === null ? null : Math.atan2(pairs[2 * index + 1], pairs[2 * index])
    )
  }
}
