/** A plain Monte Carlo of power in a cluttered box of mirrors. It shares no code with the solver. */
import { randomOf } from '../../../src-solver/maths/random'

export interface Room {
  readonly sizeM: readonly number[]
  readonly meanFreePathM: number
  readonly absorption: number
  readonly wavelengthM: number
  /** It closes the whole box between two places along x. */
  readonly rack?: { fromM: number; toM: number; lossDbPerM: number }
}

/** The solver's clutter turns this share of the power into the other polarisation each time. */
const CROSSING = 0.1
const STEP_M = 0.3

/** Where a straight line through the box's mirror images is in the box itself. */
const folded = (at: number, size: number) => size - Math.abs((Math.abs(at) % (2 * size)) - size)

/** The co-polarised power gain in the cubic metre round each point, from the length that photons travel in it. */
export function gainsDb(room: Room, from: number[], points: number[][], photons: number): number[] {
  const { sizeM, meanFreePathM, absorption, wavelengthM, rack } = room
  const random = randomOf(...from)
  const cellOf = (x: number, y: number, z: number) =>
    (Math.floor(folded(x, sizeM[0])) * sizeM[1] + Math.floor(folded(y, sizeM[1]))) * sizeM[2] +
    Math.floor(folded(z, sizeM[2]))
  const lengths = new Float64Array(sizeM[0] * sizeM[1] * sizeM[2])
  for (let photon = 0; photon < photons; photon++) {
    let [x, y, z] = from
    let passed = 1
    for (let order = 0; (1 - absorption) ** order > 1e-3; order++) {
      const power = ((1 - absorption) ** order * (1 + (1 - 2 * CROSSING) ** order)) / 2
      const [up, turn] = [2 * random() - 1, 2 * Math.PI * random()]
      const level = Math.sqrt(1 - up * up)
      const [east, north] = [level * Math.cos(turn), level * Math.sin(turn)]
      const length = -meanFreePathM * Math.log(random())
      for (let s = STEP_M * random(); s < length; s += STEP_M) {
        const along = folded(x + s * east, sizeM[0])
        if (rack && along > rack.fromM && along < rack.toM)
          passed *= 10 ** ((-rack.lossDbPerM * STEP_M) / 10)
        lengths[cellOf(along, y + s * north, z + s * up)] += passed * power * STEP_M
      }
      ;[x, y, z] = [x + length * east, y + length * north, z + length * up]
    }
  }
  return points.map(
    ([x, y, z]) =>
      10 * Math.log10((wavelengthM ** 2 / (4 * Math.PI)) * (lengths[cellOf(x, y, z)] / photons))
  )
}
