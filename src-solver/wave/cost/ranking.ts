/** Puts the cases of a scenario in order of size without planning any, and picks a few that stand for all. */
import { patternOf } from '../../antennas/pattern'
import { AXES, otherAxes } from '../../geometry/axes'
import { RAD_PER_DEG } from '../../maths/constants'
import { clamp } from '../../maths/ramps'
import { frequenciesOf } from '../../scenario/frequencies'
import type { Scenario, Transmitter } from '../../scenario/schema'
import { ACCURACY } from '../grid/accuracy'
import { bandsOf, ROUGH_PROBES } from '../grid/directions'

/** Cases that are planned in full, besides the widest. More follow a mix of antennas better, and take longer. */
const PLANNED_CASES = { usual: 7, crowded: 3 }
/** With more, planning the usual number of cases would make an estimate slow. */
const CROWDED_OBSTACLES = 500

export interface RankedCase {
  readonly frequencyGHz: number
  readonly transmitter: Transmitter
  /** In proportion to the cell-steps of a pass, to the cells of the largest cross-section, and to its longer side. */
  readonly size: number
  readonly area: number
  readonly width: number
}

/** At 1 GHz. */
function measuresOf(
  scenario: Scenario,
  transmitter: Transmitter
): Pick<RankedCase, 'size' | 'area' | 'width'> {
  const accuracy = ACCURACY[scenario.solver.quality]
  const leastDeg = scenario.obstacles.some((obstacle) => 'material' in obstacle)
    ? accuracy.scatterConeDeg
    : 0
  const [least, most] = [leastDeg, accuracy.coneDeg].map((angle) => Math.sin(angle * RAD_PER_DEG))
  const bands = bandsOf(patternOf(transmitter), accuracy, ROUGH_PROBES)
  const { sizeM } = scenario.hall
  let [size, area, width] = [0, 0, 0]
  for (const axis of AXES.filter((axis) => bands[axis].launches.includes(true))) {
    const sines = bands[axis].sines.map((sine) => clamp(sine, least, most))
    const [columns, rows] = otherAxes(axis).map((other, s) => sizeM[other] * sines[s])
    size += columns * rows * sizeM[axis] * Math.max(...sines) ** 2
    area = Math.max(area, columns * rows)
    width = Math.max(width, columns, rows)
  }
  return { size, area, width }
}

/** The largest first. */
export function rankedCasesOf(scenario: Scenario): RankedCase[] {
  return scenario.transmitters
    .flatMap((transmitter) => {
      const { size, area, width } = measuresOf(scenario, transmitter)
      return frequenciesOf(scenario, transmitter).map((frequencyGHz) => ({
        frequencyGHz,
        transmitter,
        size: size * frequencyGHz ** 3,
        area: area * frequencyGHz ** 2,
        width: width * frequencyGHz
      }))
    })
    .sort((a, b) => b.size - a.size)
}

/** Cases spread evenly over the ranks, and those that are likeliest to be beyond a limit, in their order. */
export function representativesOf(
  { obstacles }: Scenario,
  ranked: readonly RankedCase[]
): RankedCase[] {
  const count = PLANNED_CASES[obstacles.length > CROWDED_OBSTACLES ? 'crowded' : 'usual']
  const picked = new Set([
    ...Array.from(
      { length: count },
      (_, i) => ranked[Math.round((i * (ranked.length - 1)) / (count - 1))]
    ),
    ranked.reduce((a, b) => (b.area > a.area ? b : a)),
    ranked.reduce((a, b) => (b.width > a.width ? b : a))
  ])
  return ranked.filter((item) => picked.has(item))
}

/** A figure for a case of some size, from those of the representatives. Equal sizes share their mean. */
export function interpolated(
  known: readonly { size: number; figure: number }[],
  size: number
): number {
  const meanAt = (at: number): number => {
    const equal = known.filter((each) => each.size === at)
    return equal.reduce((sum, { figure }) => sum + figure, 0) / equal.length
  }
  const sizes = known.map((each) => each.size)
  const below = Math.max(...sizes.filter((each) => each <= size))
  const above = Math.min(...sizes.filter((each) => each >= size))
  const share = above > below ? (size - below) / (above - below) : 0
  return (1 - share) * meanAt(below) + share * meanAt(above)
}
