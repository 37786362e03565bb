/** How the heap is divided for one march. Every thread works this out alike. */
import type { Problem } from '../../problem/problem'
import type { Engine, Team } from '../engine/engine'
import { SOLO } from '../engine/engine'
import { fitSize } from '../engine/sizes'
import type { Grid } from '../grid/grid'
import { wallPadCellsOf } from '../grid/grid'
import { scratchSamples, tableSamples } from '../kernel/create'
import { aligned, BumpArena } from '../memory/arena'
import type { Slot } from '../memory/field-window'
import { fieldSamples, TILE_CELLS } from '../memory/field-window'
import { TableCache } from '../memory/tables'
import type { Workspace } from '../memory/workspace'
import { READING_STAGES } from '../memory/workspace'
import { READING_CELLS, widestWindow } from '../readout/stencils'
import { FOLD_BLOCK } from '../walls/pads'

/** Rates, two steps, the secant and the two end surfaces, and room to ask for more. */
const SHARED_TABLES = 8

/** 16 MB for each thread's small tables and line maps. A smaller cache is refilled more often. */
const OWN_CACHE_SAMPLES = 4 << 20

/** How many of the largest strips a thread can step before the team has to meet and add them. */
const STAGED_STRIPS_EACH = 2

interface Sizes {
  readonly field: number
  readonly oblique: number
  readonly tables: number
  readonly small: number
  readonly guide: number
  readonly window: number
  readonly reading: number
  readonly cache: number
}

function sizesOf(problem: Problem, { sides }: Grid): Sizes {
  const { engine } = problem.settings
  const [columns, rows] = sides.map((side) => side.size)
  const field = aligned(fieldSamples(columns, rows))
  const tile = sides.map((side) => fitSize(engine, TILE_CELLS + 3 * side.farReach))
  const pad = Math.max(...sides.map(wallPadCellsOf))
  const window = sides.map((side) => widestWindow(problem, side))

  const small = Math.max(
    fieldSamples(tile[0], tile[1]),
    fieldSamples(pad + FOLD_BLOCK, pad + FOLD_BLOCK),
    fieldSamples(Math.max(columns, rows), 1)
  )
  return {
    field,
    oblique: problem.regions.length > 0 ? field : 0,
    tables: aligned(
      SHARED_TABLES * tableSamples(engine, columns, rows) + 2 * (columns + rows) + 512
    ),
    small: aligned(small),
    guide: 3 * aligned(Math.max(fieldSamples(columns, FOLD_BLOCK), fieldSamples(FOLD_BLOCK, rows))),
    // A fine lattice can have more places in a reading than the grid has cells.
    reading:
      READING_STAGES *
      aligned(fieldSamples(Math.max(window[0], READING_CELLS), Math.max(window[1], READING_CELLS))),
    window: aligned(fieldSamples(window[0], window[1])),
    cache: aligned(OWN_CACHE_SAMPLES + 4 * tableSamples(engine, window[0], window[1]))
  }
}

/** The heap that a march needs, apart from what waits on obstacles' faces. */
export function heapSamples(problem: Problem, grid: Grid, threads: number): number {
  const { field, oblique, tables, small, guide, window, reading, cache } = sizesOf(problem, grid)
  const each = cache + guide + reading + 3 * window + (2 + STAGED_STRIPS_EACH) * small
  return 2 * field + oblique + tables + threads * (scratchOf(problem, grid) + each)
}

export function workspaceIn(
  arena: BumpArena,
  problem: Problem,
  grid: Grid,
  engine: Engine,
  team: Team
): Workspace {
  const sizes = sizesOf(problem, grid)
  const ownSlot = (samples: number): Slot =>
    Array.from({ length: team.size }, () => arena.slot(samples))[team.rank]
  const own = new TableCache(engine, ownSlot(sizes.cache), SOLO)
  return {
    engine,
    team,
    field: arena.slot(sizes.field),
    stepSpace: {
      team,
      tables: new TableCache(engine, arena.slot(sizes.tables), team),
      before: arena.slot(sizes.field),
      oblique: arena.slot(sizes.oblique),
      staging: arena.slot(team.size * STAGED_STRIPS_EACH * sizes.small)
    },
    own,
    small: ownSlot(sizes.small),
    guide: ownSlot(sizes.guide),
    window: ownSlot(sizes.window),
    reading: ownSlot(sizes.reading),
    windowStepSpace: {
      team: SOLO,
      tables: own,
      before: ownSlot(sizes.window),
      oblique: ownSlot(sizes.window),
      staging: ownSlot(sizes.small)
    }
  }
}

export const scratchOf = (problem: Problem, { sides }: Grid): number =>
  scratchSamples(
    problem.settings.engine,
    Math.max(1024, ...sides.flatMap((side) => [side.size, widestWindow(problem, side)]))
  )
