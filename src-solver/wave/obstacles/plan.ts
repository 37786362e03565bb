import { patternOf } from '../../antennas/pattern'
import type { Axis } from '../../geometry/axes'
import { AXES } from '../../geometry/axes'
import type { Problem } from '../../problem/problem'
import { ACCURACY } from '../grid/accuracy'
import type { Band } from '../grid/directions'
import { bandsOf } from '../grid/directions'
import type { Grid } from '../grid/grid'
import { gridOf } from '../grid/grid'
import type { Planes } from '../grid/planes'
import { planesOf } from '../grid/planes'
import type { Block } from './blocks'
import { blocksOf } from './blocks'
import type { Pane } from './panes'
import { panesOf } from './panes'

/** What can be known of a march at once, however large it is. */
export interface MarchOutline {
  readonly axis: Axis
  readonly launches: Band['launches']
  readonly share: number
  readonly grid: Grid
}

export interface MarchPlan extends MarchOutline {
  readonly planes: Planes
  readonly blocks: readonly Block[]
  readonly panes: readonly Pane[]
}

/** The marches to which the antenna gives any power. */
export function outlineMarches(problem: Problem): MarchOutline[] {
  const accuracy = ACCURACY[problem.settings.quality]
  const pattern = patternOf(problem.source)
  const bands = bandsOf(pattern, accuracy)
  return AXES.filter((axis) => bands[axis].launches.includes(true)).map((axis) => ({
    axis,
    launches: bands[axis].launches,
    share: bands[axis].share,
    grid: gridOf(problem, accuracy, {
      axis,
      band: bands[axis],
      narrowestBeamwidth: pattern.narrowestBeamwidthRad
    })
  }))
}

export function planMarch(problem: Problem, outline: MarchOutline): MarchPlan {
  const { facePlanes } = ACCURACY[problem.settings.quality]
  const planes = planesOf(problem, outline.axis, outline.grid.longestStep, facePlanes)
  const blocks = blocksOf(problem, outline, planes)
  return { ...outline, planes, blocks, panes: panesOf(blocks, planes) }
}
