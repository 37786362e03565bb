import type { Problem } from '../../problem/problem'
import { ACCURACY } from '../grid/accuracy'
import type { MarchOutline } from '../grid/outline'
import type { Planes } from '../grid/planes'
import { planesOf } from '../grid/planes'
import type { Block } from './blocks'
import { blocksOf } from './blocks'
import type { Pane } from './panes'
import { panesOf } from './panes'

export interface MarchPlan extends MarchOutline {
  readonly planes: Planes
  readonly blocks: readonly Block[]
  readonly panes: readonly Pane[]
}

export function planMarch(problem: Problem, outline: MarchOutline): MarchPlan {
  const { facePlanes } = ACCURACY[problem.settings.quality]
  const planes = planesOf(problem, outline.axis, outline.grid.longestStep, facePlanes)
  const blocks = blocksOf(problem, outline, planes)
  return { ...outline, planes, blocks, panes: panesOf(blocks, planes) }
}
