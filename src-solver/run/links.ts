import { patternOf } from '../antennas/pattern'
import { aimedAntennaOf } from '../antennas/receiver'
import type { Readings } from '../problem/solution'
import { pointsOf } from '../scenario/receivers'
import type { Receiver } from '../scenario/schema'
import type { Levels } from './levels'
import type { PreparedCase } from './problem-of'
import { finiteOrNull, type Link } from './result'

/** A case with its fields. Without a dusty one, the dust's loss is that of the straight line. */
export interface Solved extends PreparedCase {
  readonly levels: Levels
  readonly cleanField: Readings
  readonly dustyField: Readings | null
}

/** The levels at the scenario's receiver of this index. */
export function linkOf(solved: Solved, receiver: Receiver, index: number): Link {
  const { levels, cleanField, dustyField, transmitter } = solved
  const indices = solved.indices[index]
  const pointsM = pointsOf(receiver)
  const pattern = patternOf(aimedAntennaOf(receiver))
  const atPoints = (values: ArrayLike<number>): number[] =>
    indices.map((at) => (at < 0 ? NaN : values[at]))

  /** With dust and without. */
  const levelsOf = (kind: 'coherent' | 'mean'): (number | null)[][] => {
    const clean = atPoints(cleanField.points[kind])
    const dusty = dustyField
      ? atPoints(dustyField.points[kind])
      : clean.map((gain, i) => gain * levels.straightTransmission(pointsM[i]))
    return [dusty, clean].map((gains) =>
      gains.map((gain, i) => {
        const floor = levels.floorAt(levels.distanceTo(pointsM[i]), gains === dusty)
        return finiteOrNull(levels.dbmOf(gain, floor * pattern.peakGain, receiver.gainDbi))
      })
    )
  }

  const [powerDbm, powerNoDustDbm] = levelsOf('coherent')
  const [localMeanDbm, localMeanNoDustDbm] = levelsOf('mean')
  const { phase, noiseDb } = (dustyField ?? cleanField).points
  const reception = solved.clean.receivers[index]
  return {
    frequencyGHz: solved.frequencyGHz,
    transmitter: transmitter.name,
    receiver: receiver.name,
    pointsM,
    powerDbm,
    powerNoDustDbm,
    localMeanDbm,
    localMeanNoDustDbm,
    freeSpaceDbm: pointsM.map((point) =>
      finiteOrNull(levels.dbmOf(levels.freeSpace(point, reception, pattern), 0, receiver.gainDbi))
    ),
    phaseRad: atPoints(phase).map((angle, i) =>
      powerDbm[i] === null ? null : finiteOrNull(angle)
    ),
    ...(noiseDb && { noiseDb: atPoints(noiseDb).map(finiteOrNull) })
  }
}
