import { rectsOverlap } from '../../maths/span'
import type { Problem } from '../../problem/problem'
import { positionOn } from '../grid/grid'
import { shareOut } from '../memory/share-out'
import type { Workspace } from '../memory/workspace'
import type { MarchPlan } from '../obstacles/plan'
import type { FieldAt, Stop } from './between'
import { Schedule } from './between'
import type { Sampler } from './sampler'
import { obstructionsThrough } from './stencils'

/** Adds the field at the receivers' points to their sums. */
export class PointReader {
  private readonly schedule: Schedule<number>

  /** `sums` has the real and the imaginary part of each point. */
  constructor(
    private readonly problem: Problem,
    private readonly plan: MarchPlan,
    private readonly space: Workspace,
    private readonly sampler: Sampler,
    private readonly sums: Float32Array
  ) {
    this.schedule = new Schedule(plan.planes)
    problem.points.forEach(({ positionM }, index) => this.schedule.add(positionM[plan.axis], index))
  }

  /**
   * A coherent level shows every error, so a point takes its part of a step in full, with obstacles and
   * screens.
   */
  read({ place, direction, lit, section }: Stop, fieldAt: FieldAt): void {
    const { heap } = this.space.engine
    shareOut(
      this.space.team,
      this.schedule.at(place),
      () => 1,
      (index) => {
        const { positionM, antenna } = this.problem.points[index]
        const [column, row] = this.plan.grid.sides.map((side) =>
          positionOn(side, positionM[side.axis])
        )
        const obstructions = obstructionsThrough(section, [column, row])
        if (!obstructions) return
        const margins = this.sampler.marginsFor(0, antenna)
        const reading = this.sampler.readingOf([[column], [row]], obstructions, section, margins)
        if (!rectsOverlap(reading.cells, lit)) return
        const window = fieldAt(reading.cells, positionM[this.plan.axis])
        this.sampler.sample(
          reading,
          window,
          { direction, distances: [0], antenna },
          ({ re, im }) => {
            this.sums[2 * index] += heap[re]
            this.sums[2 * index + 1] += heap[im]
          }
        )
      }
    )
  }
}
