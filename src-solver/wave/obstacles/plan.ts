/**
 * How a march sees solid obstacles. Start here. Seen from above, for a march along x:
 *
 *                     u ↘     ↗ Γ·u
 *                         ↘ ↗
 *     y ↑              ┌───────────┐ ← side face
 *       │      u ───→  │           │
 *       │              │  machine  │  ───→ T·u
 *       │    Γ·u ←───  │           │
 *       └──→ x         └───────────┘
 *                      ↑           ↑
 *                      normal faces, each on a plane of the march
 *
 * Before the march:
 *
 *   1. `blocks.ts` puts each box on the grid as a block, with its mirror images in the pads.
 *   2. `slabs.ts` cuts the faces normal to the march into rectangles that each have one stack of layers behind them.
 *
 * On each plane of the march:
 *
 *   3. `normal-faces.ts` takes the field off the faces that lie on the plane. It stores Γ·u for the
 *      pass the other way, and T·u for the slab's far face.
 *
 * For each step between two planes, `sections.ts` describes the faces along the march:
 *
 *   4. `obstructions.ts` lists what each row and each column of the cross-section runs into.
 *   5. `side-faces.ts` works out where the field that runs into such a face ends up, as images.
 *      `factors.ts` gives their Γ and T.
 *   6. `strips.ts` makes of that the small free steps which `march/propagate.ts` carries out.
 *   7. `conditioner.ts` corrects the cells next to a face, so that a step neither gains nor loses there.
 */
import type { Problem } from '../../problem/problem'
import { ACCURACY } from '../grid/accuracy'
import type { MarchOutline } from '../grid/outline'
import type { Planes } from '../grid/planes'
import { planesOf } from '../grid/planes'
import type { Block } from './blocks'
import { blocksOf } from './blocks'
import type { Slab } from './slabs'
import { slabsOf } from './slabs'

export interface MarchPlan extends MarchOutline {
  readonly planes: Planes
  readonly blocks: readonly Block[]
  readonly slabs: readonly Slab[]
}

export function planMarch(problem: Problem, outline: MarchOutline): MarchPlan {
  const { facePlanes } = ACCURACY[problem.settings.quality]
  const planes = planesOf(problem, outline.axis, outline.grid.longestStep, facePlanes)
  const blocks = blocksOf(problem, outline, planes)
  return { ...outline, planes, blocks, slabs: slabsOf(blocks, planes) }
}
