import type { Problem } from '../../problem/problem'
import { polarizationOn } from '../../problem/problem'
import type { Grid } from '../grid/grid'
import { Conditioners } from './conditioner'
import { Factors } from './factors'
import { MemoryTally } from './memory-tally'
import { ObstructionFinder } from './obstructions'
import { SideFaceTracer } from './side-faces'
import { StripCutter } from './strips'

/** What builds the cross-sections of a march, for each side. All of it remembers what it has made. */
export interface SectionTools {
  readonly tally: MemoryTally
  readonly finders: readonly ObstructionFinder[]
  readonly tracers: readonly SideFaceTracer[]
  readonly conditioners: readonly Conditioners[]
  readonly cutter: StripCutter
}

/** Tools of different generations never give two filters the same key. */
export function sectionToolsOf(problem: Problem, grid: Grid, generation = 0): SectionTools {
  const tally = new MemoryTally()
  const tracers = grid.sides.map((side) => {
    const polarization = polarizationOn(side.axis, problem.source)
    const factors = new Factors(side, polarization, problem.wavenumber, generation, tally)
    return new SideFaceTracer(side, factors, tally)
  })
  return {
    tally,
    finders: grid.sides.map((side, s) => new ObstructionFinder(s, side.cell, tally)),
    tracers,
    conditioners: grid.sides.map((side, s) => new Conditioners(side, tracers[s], tally)),
    cutter: new StripCutter(problem.settings.engine, grid, tally)
  }
}
