import type { Sums } from '../march/march'
import { pointsOf } from '../scenario/receivers'
import type { Receiver } from '../scenario/schema'
import type { Levels } from './levels'
import { powerAt, toDb } from './levels'
import type { Case } from './problem-of'
import type { Link } from './result'

/** A case with its fields. Without a dusty one, the dust's loss is that of the straight line. */
export interface Solved extends Case {
  readonly levels: Levels
  readonly cleanField: Sums
  readonly dustyField: Sums | null
}

const finite = (value: number): number | null => (Number.isFinite(value) ? value : null)

export function linkOf(solved: Solved, receiver: Receiver, indices: readonly number[]): Link {
  const { levels, cleanField, dustyField } = solved
  const pointsM = pointsOf(receiver)
  const toDbm = (power: number): number | null =>
    finite(levels.fedDbm + receiver.gainDbi + toDb(power))
  const powers = (withDust: boolean): (number | null)[] =>
    indices.map((index, i) => {
      if (index < 0) return null
      let power = powerAt(((withDust && dustyField) || cleanField).points, index)
      if (withDust && !dustyField) power *= levels.straightTransmission(pointsM[i])
      return power >= levels.floorAt(levels.distanceTo(pointsM[i]), withDust) ? toDbm(power) : null
    })
  const powerDbm = powers(true)
  const pairs = (dustyField ?? cleanField).points
  return {
    frequencyGHz: solved.frequencyGHz,
    transmitter: solved.transmitter.name,
    receiver: receiver.name,
    pointsM,
    powerDbm,
    powerNoDustDbm: powers(false),
    localMeanDbm: powers(true),
    localMeanNoDustDbm: powers(false),
    freeSpaceDbm: pointsM.map((point) => toDbm(levels.freeSpace(point))),
    phaseRad: indices.map((index, i) =>
      powerDbm[i] === null ? null : Math.atan2(pairs[2 * index + 1], pairs[2 * index])
    )
  }
}
