import type { Grid } from '../grid/grid'
import type { Problem } from '../../problem/problem'
import { polarizationOn } from '../../problem/problem'
import { BarrierFinder } from './barriers'
import { Conditioners } from './conditioner'
import { Factors } from './factors'
import { Footprint } from './footprint'
import { LegTracer } from './legs'
import { PatchCutter } from './strips'

/** What builds the cross-sections of a march, for each side. All of it remembers what it has made. */
export interface SectionTools {
  readonly footprint: Footprint
  readonly finders: readonly BarrierFinder[]
  readonly tracers: readonly LegTracer[]
  readonly conditioners: readonly Conditioners[]
  readonly cutter: PatchCutter
}

/** Tools of different generations never give two filters the same key. */
export function sectionToolsOf(problem: Problem, grid: Grid, generation = 0): SectionTools {
  const footprint = new Footprint()
  const tracers = grid.sides.map((side) => {
    const polarization = polarizationOn(side.axis, problem.source)
    const factors = new Factors(side, polarization, problem.wavenumber, generation, footprint)
    return new LegTracer(side, factors, footprint)
  })
  return {
    footprint,
    finders: grid.sides.map((side, s) => new BarrierFinder(s, side.cell, footprint)),
    tracers,
    conditioners: grid.sides.map((side, s) => new Conditioners(side, tracers[s], footprint)),
    cutter: new PatchCutter(problem.settings.engine, grid, footprint)
  }
}
