/**
 * Counts the slabs of a march without cutting them all. It draws a cell of a block's face, cuts out
 * only the slab that holds it, and weighs that by how unlikely it was to be drawn.
 */
import { sum } from 'd3-array'
import type { Rect } from '../../../maths/span'
import { areaOf, isEmpty, lastAtMost, lengthOf, pieces, rectsOverlap } from '../../../maths/span'
import { isBareConductor } from '../../../media/reflection'
import type { Problem } from '../../../problem/problem'
import { fitSize } from '../../engine/sizes'
import type { Grid } from '../../grid/grid'
import type { Planes } from '../../grid/planes'
import { TILE_CELLS } from '../../memory/field-window'
import type { Block } from '../../obstacles/blocks'
import { keyOfLayers } from '../../obstacles/blocks'
import { slabBytes } from '../../obstacles/memory-tally'
import { letsThrough, normalFaceSamples } from '../../obstacles/normal-faces'
import type { FacePart, Slab } from '../../obstacles/slabs'
import { comesBefore, refined, slabOf, touches, wholeFaceOf } from '../../obstacles/slabs'
import type { BlockTable } from './block-table'
import { DistinctSum, draw } from './sampling'

/** These trade the scatter of the counts against some 20 ms for a march. The effort is in blocks looked at. */
const [SAMPLES_PER_BLOCK, MOST_SAMPLES] = [16, 600]
const MOST_EFFORT = 6e5
const [PART_EFFORT, LAYER_EFFORT] = [30, 60]

export interface SlabCounts {
  slabs: number
  /** Of the engine's heap, for what waits on them. */
  samples: number
  bytes: number
  /** Blocks looked at while the faces are cut. */
  looks: number
  /** In one pass: the tiles that are filtered, and the cells of their small grids. */
  strikes: number
  strikeCells: number
  /** The different responses of faces, and their layers in all. */
  symbols: number
  layers: number
}

function addSlab(
  counts: SlabCounts,
  slab: Slab,
  weight: number,
  { sides }: Grid,
  problem: Problem
): void {
  counts.slabs += weight
  counts.samples += weight * normalFaceSamples([slab])
  counts.bytes += weight * slabBytes(slab.layers.length)
  const filtered = slab.faces.filter(
    (face) => face && (face.faceOffset !== 0 || !isBareConductor(slab.layers))
  )
  const outcomes = filtered.length / 2 + Number(letsThrough(slab))
  const [columns, rows] = slab.rect.map((span, s) =>
    pieces(span, TILE_CELLS).map((tile) =>
      fitSize(
        problem.settings.engine,
        Math.min(lengthOf(span), lengthOf(tile) + 2 * sides[s].reach) + sides[s].reach
      )
    )
  )
  counts.strikes += weight * outcomes * columns.length * rows.length
  counts.strikeCells += weight * outcomes * sum(columns) * sum(rows)
}

/** The first of the touching blocks that lie on a cell together with this one. */
function firstOfRun(block: Block, cell: Rect, table: BlockTable): Block {
  const before = table
    .overlapping(cell)
    .filter((other) => !isEmpty(other.cells) && comesBefore(other, block))
    .sort((a, b) => b.along[1] - a.along[1])
  let first = block
  for (const other of before)
    if (comesBefore(other, first) && touches(other.along, first.along)) first = other
  return first
}

/** The complete part of a block's face that holds a cell, if it begins a run there. `looked` is told of each cut. */
function partHolding(
  first: Block,
  cell: Rect,
  table: BlockTable,
  looked: (looks: number, rect: Rect) => void
): FacePart | undefined {
  let part: FacePart | undefined = wholeFaceOf(first, table.overlapping(first.cells))
  while (part) {
    looked(PART_EFFORT + part.others.length + part.run.length / 8, part.rect)
    const parts = refined(part)
    if (!parts) break
    part = parts.find(({ rect }) => rectsOverlap(rect, cell))
  }
  return part
}

export function countSlabs(
  problem: Problem,
  grid: Grid,
  planes: Planes,
  table: BlockTable,
  sampleShare: number
): SlabCounts {
  const counts = {
    slabs: 0,
    samples: 0,
    bytes: 0,
    looks: 0,
    strikes: 0,
    strikeCells: 0,
    symbols: 0,
    layers: 0
  }
  // Blocks are drawn by their area in part, so that a few walls among many small boxes are not missed.
  const faces = table.blocks.filter((block) => !isEmpty(block.cells))
  const meanArea = sum(faces, ({ cells }) => areaOf(cells) / faces.length)
  const chanceOf = ({ cells }: Block): number => (1 + areaOf(cells) / meanArea) / 2 / faces.length
  const densityOf = (block: Block): number => chanceOf(block) / areaOf(block.cells)
  let before = 0
  const starts = faces.map((block) => (before += chanceOf(block)) - chanceOf(block))
  const symbols = new DistinctSum()
  const most = Math.min(sampleShare * MOST_SAMPLES, SAMPLES_PER_BLOCK * faces.length)
  let [samples, effort] = [0, 0]

  for (; samples < most && effort < sampleShare * MOST_EFFORT; samples++) {
    const drawn = faces[Math.max(0, lastAtMost(starts, draw(samples, 0, 2 ** 30) / 2 ** 30))]
    const [column, row] = drawn.cells.map(
      (span, s) => span[0] + draw(samples, 1 + s, lengthOf(span))
    )
    const cell: Rect = [
      [column, column + 1],
      [row, row + 1]
    ]
    effort += table.blocks.length / 4
    let part = partHolding(drawn, cell, table, (looks, rect) => {
      effort += looks
      counts.looks += looks / areaOf(rect) / densityOf(drawn)
    })
    part ??= partHolding(firstOfRun(drawn, cell, table), cell, table, (looks) => (effort += looks))
    const slab = part && slabOf(part, planes)
    if (!part || !slab) continue
    const weight = 1 / areaOf(slab.rect) / sum(part.run, densityOf)
    effort += LAYER_EFFORT * slab.layers.length
    addSlab(counts, slab, weight, grid, problem)
    const faceOffsets = slab.faces.map((face) => face?.faceOffset ?? 0)
    if (isBareConductor(slab.layers) && faceOffsets.every((faceOffset) => faceOffset === 0))
      continue
    const responses = letsThrough(slab) ? 3 : 2
    const layers = isBareConductor(slab.layers) ? 1 : slab.layers.length
    symbols.add(
      `${keyOfLayers(slab.layers)} ${faceOffsets}`,
      `${part.run[0].id} ${slab.rect}`,
      weight,
      responses * layers
    )
  }
  const mean = (total: number): number => total / Math.max(1, samples)
  return {
    slabs: mean(counts.slabs),
    samples: mean(counts.samples),
    bytes: mean(counts.bytes),
    looks: mean(counts.looks),
    strikes: mean(counts.strikes),
    strikeCells: mean(counts.strikeCells),
    symbols: symbols.over(samples, (layers) => Math.min(3, layers)),
    layers: symbols.over(samples)
  }
}
