/** What the solid obstacles add to a march, from a census of their faces. */
import type { Problem } from '../../problem/problem'
import type { MarchOutline } from '../grid/outline'
import { blocksOf } from '../obstacles/blocks'
import { MOST_KERNELS } from '../obstacles/conditioner'
import { KEPT_BYTES } from '../obstacles/memory-tally'
import { MOST_SYMBOLS } from '../obstacles/normal-faces'
import { BlockTable } from './census/block-table'
import { roughPlanesOf } from './census/rough-planes'
import { countSideFaces } from './census/side-faces'
import { countSlabs } from './census/slabs'
import { SCRIPT_COST } from './machine-speed'

/** With more responses than this, their tables no longer stay in the cache from pass to pass. */
const CACHED_SYMBOLS = 100
/** Against a cell of a whole step, and fitted to profiles of the crowded halls of `npm run bench`. */
const STRIP_CELL_COST = 0.45
const STRIKE_CELL_COST = 0.6
const TAP_COST = 0.1
/** The same for what is done in script, which is no slower with the slower engine. */
const SCRIPT = {
  strip: 650,
  strike: 2000,
  tableCell: 2.5,
  faceMet: 900,
  stripMade: 500,
  obstructionLayer: 70,
  image: 1200,
  filter: 25_000,
  layer: 60_000,
  conditionerCube: 0.4,
  slab: 5000,
  look: 6,
  symbolLayer: 25_000
}
const [KERNEL_BYTES, SYMBOL_BYTES] = [4300, 9000]

export interface ObstacleLoad {
  /** In one pass over the whole grid, in cells of a plain step: at side faces, and at faces across the march. */
  readonly sideWork: number
  readonly normalFaceWork: number
  /** What every thread of a team has to work out for itself: once, and again in each further pass. */
  readonly setUpWork: number
  readonly repeatedWork: number
  /** Of the engine's heap, for what waits on the faces. */
  readonly faceSamples: number
  /** What each thread keeps outside that heap. */
  readonly bytesEach: number
}

export const NO_OBSTACLES: ObstacleLoad = {
  sideWork: 0,
  normalFaceWork: 0,
  setUpWork: 0,
  repeatedWork: 0,
  faceSamples: 0,
  bytesEach: 0
}

function counted(problem: Problem, outline: MarchOutline, sampleShare: number): ObstacleLoad {
  const planes = roughPlanesOf(problem, outline)
  const table = new BlockTable(blocksOf(problem, outline, planes))
  const sides = countSideFaces(problem, outline.grid, planes, table, sampleShare)
  const slabs = countSlabs(problem, outline.grid, planes, table, sampleShare)
  const script = SCRIPT_COST[problem.settings.engine]
  const sectionsWork =
    SCRIPT.faceMet * sides.facesMet +
    SCRIPT.stripMade * sides.stripsMade +
    SCRIPT.obstructionLayer * sides.obstructionLayers +
    SCRIPT.image * sides.images +
    SCRIPT.filter * sides.filters +
    SCRIPT.layer * sides.layers +
    SCRIPT.conditionerCube * sides.conditionerCubes
  const symbolsWork = SCRIPT.symbolLayer * slabs.layers
  // The largest cross-section is kept while the next is built.
  const keptBytes = KEPT_BYTES + 2 * sides.sectionBytes
  return {
    sideWork:
      STRIP_CELL_COST * sides.stripCells +
      TAP_COST * sides.conditionerTaps +
      script * SCRIPT.strip * sides.strips,
    normalFaceWork:
      STRIKE_CELL_COST * slabs.strikeCells +
      script *
        (SCRIPT.strike * slabs.strikes +
          SCRIPT.tableCell * slabs.strikeCells * Math.min(1, slabs.symbols / CACHED_SYMBOLS)),
    setUpWork:
      script * (sectionsWork + symbolsWork + SCRIPT.slab * slabs.slabs + SCRIPT.look * slabs.looks),
    repeatedWork:
      script *
      ((sides.bytes > keptBytes ? sectionsWork : 0) +
        (slabs.symbols > MOST_SYMBOLS ? symbolsWork / 2 : 0)),
    faceSamples: slabs.samples,
    bytesEach:
      Math.min(sides.bytes, keptBytes) +
      slabs.bytes +
      KERNEL_BYTES * Math.min(sides.filters, 2 * MOST_KERNELS) +
      SYMBOL_BYTES * Math.min(slabs.symbols, MOST_SYMBOLS)
  }
}

/** Transmitters at one frequency share their list of solids, and with a like grid nearly all of this. */
const loads = new WeakMap<Problem['solids'], Map<string, ObstacleLoad>>()

/** With a `sampleShare` below 1, only that share of the usual samples is drawn. */
export function obstacleLoadOf(
  problem: Problem,
  outline: MarchOutline,
  sampleShare: number
): ObstacleLoad {
  if (problem.solids.length === 0) return NO_OBSTACLES
  const known = loads.get(problem.solids) ?? new Map<string, ObstacleLoad>()
  const key = [outline.axis, ...outline.grid.sides.map((side) => side.hallCells)].join()
  const load = known.get(key) ?? counted(problem, outline, sampleShare)
  loads.set(problem.solids, known.set(key, load))
  return load
}
