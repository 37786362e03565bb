/**
 * Counts what the side faces of a march will need, without building a cross-section. It draws lines,
 * follows one face on each, and weighs that by how many lines and faces it stands for.
 */
import type { Span } from '../../../maths/span'
import { areaOf, intersect, lastAtMost, lengthOf, overlaps, widen } from '../../../maths/span'
import { isOpaque } from '../../../media/reflection'
import type { Direction, Problem } from '../../../problem/problem'
import type { Grid } from '../../grid/grid'
import type { Planes } from '../../grid/planes'
import { keyOfLayers } from '../../obstacles/blocks'
import { LONGEST_CHAIN_CELLS } from '../../obstacles/conditioner'
import { BYTES, stencilsBytes } from '../../obstacles/memory-tally'
import type { Obstruction } from '../../obstacles/obstructions'
import type { SectionTools } from '../../obstacles/section-tools'
import { sectionToolsOf } from '../../obstacles/section-tools'
import type { Image, SideFace } from '../../obstacles/side-faces'
import { CONDITIONED_CELLS } from '../../obstacles/side-faces'
import type { Strip } from '../../obstacles/strips'
import type { BlockTable, Line, Sameness } from './block-table'
import { DistinctSum, draw } from './sampling'

/** These trade the scatter of the counts, about a fifth, against some 30 ms for a march. */
const [LEAST_SAMPLES, SAMPLES_PER_BLOCK, MOST_SAMPLES] = [12, 24, 1200]
const MOST_EFFORT = 6e6
/** Against scanning a block: tracing an image, and working out the response of a layer. */
const [IMAGE_EFFORT, LAYER_EFFORT] = [600, 4000]
/** What a stack's responses come to hold, once they have been sampled for every size of strip. */
const RESPONSES_BYTES = 30_000

export interface SideFaceCounts {
  /** Summed over the steps of one pass. */
  strips: number
  stripCells: number
  conditionerTaps: number
  /** Summed over the different cross-sections: the faces met in each group of lines, and the strips made. */
  facesMet: number
  stripsMade: number
  /** Of things that are made once: layers of obstructions, images, filters, layers of different stacks, and Σ n³ of conditioners. */
  obstructionLayers: number
  images: number
  filters: number
  layers: number
  conditionerCubes: number
  /** What all cross-sections take together, and what one takes by itself. */
  bytes: number
  sectionBytes: number
}

interface Face extends Sameness {
  readonly line: Line
  readonly obstructions: readonly Obstruction[]
  readonly index: number
  readonly direction: Direction
  readonly sideFace: SideFace
}

/** The obstructions round one whose gaps are conditioned together, and the cells that this takes. */
function chainAround(
  obstructions: readonly Obstruction[],
  index: number
): { chain: Obstruction[]; cells: Span } {
  const isLinked = (upper: number): boolean =>
    upper > 0 &&
    upper < obstructions.length &&
    obstructions[upper].cells[0] - obstructions[upper - 1].cells[1] < 2 * CONDITIONED_CELLS
  const isClear = (i: number): boolean =>
    !isOpaque(obstructions[i].layers[0]) && lengthOf(obstructions[i].cells) < 2 * CONDITIONED_CELLS
  let [first, last] = [index, index]
  const cells = (): Span =>
    widen([obstructions[first].cells[0], obstructions[last].cells[1]], CONDITIONED_CELLS)
  const hasRoom = (): boolean => lengthOf(cells()) < LONGEST_CHAIN_CELLS
  while (hasRoom() && isLinked(first) && isClear(first - 1)) first--
  while (hasRoom() && isLinked(last + 1) && isClear(last + 1)) last++
  return { chain: obstructions.slice(first, last + 1), cells: cells() }
}

class Census {
  effort = 0
  private readonly sums = {
    strips: 0,
    stripCells: 0,
    conditionerTaps: 0,
    facesMet: 0,
    stripsMade: 0,
    obstructionLayers: 0,
    images: 0,
    bytes: 0,
    sectionBytes: 0
  }
  private readonly filters = new DistinctSum()
  private readonly stacks = new DistinctSum()
  private readonly shapes = new DistinctSum()
  private readonly tools: SectionTools
  private readonly changes: number[]
  private readonly steps: number

  constructor(
    problem: Problem,
    private readonly grid: Grid,
    planes: Planes,
    private readonly table: BlockTable
  ) {
    this.tools = sectionToolsOf(problem, grid)
    this.steps = planes.coordinates.length - 1
    const changes = new Set([0, this.steps])
    for (const block of table.blocks) changes.add(block.planes[0]).add(block.planes[1])
    this.changes = [...changes].sort((a, b) => a - b)
  }

  take(sample: number): void {
    const [s, nth] = [sample % 2, sample >> 1]
    const lines = this.grid.sides[1 - s].size
    const line = { s, index: draw(nth, 0, lines), plane: draw(nth, 1, this.steps) }
    const obstructions = this.obstructionsOn(line)
    if (obstructions.length === 0) return
    // Both sides, all steps, all lines, and two faces to each obstruction.
    const weight = 2 * this.steps * lines * 2 * obstructions.length
    const drawn = draw(nth, 2, 2 * obstructions.length)
    this.addObstruction(line, obstructions[drawn >> 1], weight / 2)
    const face = this.faceAmong(line, obstructions, 0, drawn)
    if (!face) return
    const runs = weight / lengthOf(face.lines)
    const section = lastAtMost(this.changes, line.plane)
    const sectionSteps = this.changes[section + 1] - this.changes[section]
    const group = this.table.sameness(line, [-Infinity, Infinity], this.wholeOf(line)).lines
    this.sums.facesMet += weight / lengthOf(group) / sectionSteps
    this.keep(
      weight / lengthOf(group),
      sectionSteps,
      BYTES.reference + BYTES.line / obstructions.length
    )
    this.keep(runs, sectionSteps, BYTES.rect * (face.sideFace.corrections.length + 0.5))

    const { cutter } = this.tools
    for (const correction of face.sideFace.corrections)
      this.addStrips(face, cutter.alongFace(s, [correction, face.lines]), runs, sectionSteps, 1)
    if (s === 1) this.addCorner(face, nth, runs, sectionSteps)
    this.addSideFace(face, runs)
    if (face.sideFace.spills) this.addConditioner(face, weight)
  }

  countsOver(samples: number): SideFaceCounts {
    const { sums } = this
    const filters = this.filters.over(samples)
    const shared =
      BYTES.filter * filters +
      this.stacks.over(samples, (layers) => BYTES.stack + RESPONSES_BYTES + BYTES.layer * layers) +
      this.shapes.over(samples, stencilsBytes)
    return {
      strips: sums.strips / samples,
      stripCells: sums.stripCells / samples,
      conditionerTaps: sums.conditionerTaps / samples,
      facesMet: sums.facesMet / samples,
      stripsMade: sums.stripsMade / samples,
      obstructionLayers: sums.obstructionLayers / samples,
      images: sums.images / samples,
      filters,
      layers: this.stacks.over(samples),
      conditionerCubes: this.shapes.over(samples, (cells) => cells ** 3),
      bytes: sums.bytes / samples + shared,
      sectionBytes: sums.sectionBytes / samples + shared * (sums.sectionBytes / sums.bytes || 0)
    }
  }

  private wholeOf({ s }: Line): Sameness {
    return { lines: [0, this.grid.sides[1 - s].size], planes: [0, this.steps] }
  }

  private obstructionsOn(line: Line): Obstruction[] {
    const blocks = this.table.on(line)
    this.effort += this.table.blocks.length + (IMAGE_EFFORT / 2) * blocks.length
    return this.tools.finders[line.s].lineOf(blocks)
  }

  /** The `nth` face from that of `obstructions[first]` on, unless no wave can meet it. */
  private faceAmong(
    line: Line,
    obstructions: readonly Obstruction[],
    first: number,
    nth: number
  ): Face | null {
    const [index, direction] = [first + (nth >> 1), nth % 2 ? 1 : -1] as const
    const tracer = this.tools.tracers[line.s]
    const sideFace =
      index < obstructions.length ? tracer.sideFaceOf(obstructions, index, direction) : null
    if (!sideFace) return null
    const surroundings = tracer.surroundingsOf(obstructions, index, direction)
    this.effort += 2 * this.table.blocks.length + IMAGE_EFFORT * imagesOf(sideFace).length
    if (!sideFace.isConductor) this.effort += LAYER_EFFORT * obstructions[index].layers[0].length
    const sameness = this.table.sameness(line, surroundings, this.wholeOf(line))
    return { line, obstructions, index, direction, sideFace, ...sameness }
  }

  /** For something that is there `times` in a pass, and is made once for so many `steps`. */
  private keep(times: number, steps: number, bytes: number): void {
    this.sums.bytes += (times / steps) * bytes
    this.sums.sectionBytes += (times / this.steps) * bytes
  }

  private addStrips(
    face: Face,
    strips: readonly Strip[],
    times: number,
    sectionSteps: number,
    sidesEach: number
  ): void {
    const all = times * strips.length
    this.sums.strips += all
    this.sums.stripsMade += all / sectionSteps
    for (const { rect } of strips) this.sums.stripCells += times * areaOf(rect)
    this.keep(all, sectionSteps, BYTES.strip)
    this.keep(all, lengthOf(face.planes), BYTES.stripSide * sidesEach)
  }

  /** Draws a row from which the face takes its field, and on that one of the faces that can send it any. */
  private addCorner(second: Face, nth: number, runs: number, sectionSteps: number): void {
    const { source } = second.sideFace.corrections[0]
    const line = { ...second.line, s: 0, index: source[0] + draw(nth, 3, lengthOf(source)) }
    const obstructions = this.obstructionsOn(line)
    const near = widen(second.lines, this.grid.sides[0].farReach)
    const isNear = ({ cells }: Obstruction): boolean => overlaps(cells, near)
    const faces = 2 * obstructions.filter(isNear).length
    if (faces === 0) return
    const first = this.faceAmong(
      line,
      obstructions,
      obstructions.findIndex(isNear),
      draw(nth, 4, faces)
    )
    if (!first) return
    const times = (runs * faces * lengthOf(source)) / lengthOf(intersect(first.lines, source))
    for (const along of first.sideFace.corrections) {
      for (const across of second.sideFace.corrections) {
        const strips = this.tools.cutter.inCorner([along, first.lines], [across, second.lines])
        this.addStrips(second, strips, times, sectionSteps, 0.5 / Math.sqrt(strips.length || 1))
      }
    }
  }

  private addObstruction(line: Line, { cells, layers }: Obstruction, weight: number): void {
    const { lines, planes } = this.table.sameness(line, widen(cells, 1), this.wholeOf(line))
    const runs = weight / lengthOf(lines)
    this.effort += this.table.blocks.length
    this.sums.obstructionLayers += (runs / lengthOf(planes)) * layers[0].length
    this.keep(runs, lengthOf(planes), BYTES.obstruction + BYTES.layer * layers[0].length)
  }

  private addSideFace(
    { line, obstructions, index, direction, sideFace, planes }: Face,
    runs: number
  ): void {
    const sideFaces = runs / lengthOf(planes)
    const images = imagesOf(sideFace)
    const layers = obstructions[index].layers[direction > 0 ? 0 : 1]
    this.sums.images += sideFaces * images.length
    this.keep(runs, lengthOf(planes), BYTES.sideFace + BYTES.image * images.length)
    const place = `${line.s} ${sideFace.id}`
    for (const key of new Set(images.map(({ filter }) => filter?.key)))
      if (key) this.filters.add(`${line.s} ${key}`, place, sideFaces)
    if (!sideFace.isConductor)
      this.stacks.add(`${line.s} ${keyOfLayers(layers)}`, place, sideFaces, layers.length)
  }

  private addConditioner(
    { line, obstructions, index, sideFace, lines, planes }: Face,
    weight: number
  ): void {
    const name = imagesOf(sideFace).map(({ filter }) => filter?.key)
    if (!sideFace.couplesGaps) {
      const cells = 1.25 * CONDITIONED_CELLS
      this.sums.conditionerTaps += weight * cells ** 2
      const places = weight / lengthOf(lines) / lengthOf(planes)
      return this.shapes.add(`${line.s} ${name}`, `${sideFace.id}`, places, cells)
    }
    const { chain, cells } = chainAround(obstructions, index)
    const size = Math.min(LONGEST_CHAIN_CELLS, lengthOf(cells))
    const same = this.table.sameness(line, widen(cells, 2 * CONDITIONED_CELLS), this.wholeOf(line))
    const times = weight / (2 * chain.length)
    this.sums.conditionerTaps += times * size ** 2
    const shape = chain.map((obstruction) => obstruction.cells.map((edge) => edge - cells[0]))
    const places = times / lengthOf(same.lines) / lengthOf(same.planes)
    this.shapes.add(`${line.s} ${shape} ${name}`, `${sideFace.id}`, places, size)
  }
}

const imagesOf = (sideFace: SideFace): Image[] =>
  sideFace.corrections.flatMap((correction) => correction.images)

export function countSideFaces(
  problem: Problem,
  grid: Grid,
  planes: Planes,
  table: BlockTable,
  sampleShare: number
): SideFaceCounts {
  const census = new Census(problem, grid, planes, table)
  const most = Math.min(sampleShare * MOST_SAMPLES, SAMPLES_PER_BLOCK * (4 + table.blocks.length))
  let samples = 0
  while (
    samples % 2 ||
    samples < LEAST_SAMPLES ||
    (samples < most && census.effort < sampleShare * MOST_EFFORT)
  )
    census.take(samples++)
  return census.countsOver(samples)
}
