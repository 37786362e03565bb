/**
 * The side faces in one cross-section, as corrections to the free step. The field is taken to move
 * along its row first and then along its column, so that no path crosses a barrier unseen [images].
 */
import type { Stencil } from '../engine/engine'
import { BoxTree } from '../../maths/box-tree'
import type { Rect, Span } from '../../maths/span'
import { isEmpty, orient, pieces, widen } from '../../maths/span'
import type { MarchPlan } from './plan'
import type { Problem } from '../../problem/problem'
import { TILE_CELLS } from '../memory/field-window'
import type { Bands, Barrier } from './barriers'
import type { Block } from './blocks'
import type { Conditioner } from './conditioner'
import { BYTES, KEPT_BYTES } from './footprint'
import type { SectionTools } from './section-tools'
import { sectionToolsOf } from './section-tools'
import type { MoveRun, Patch } from './strips'
import { targetsOf } from './strips'

export interface Reweighting {
  readonly rect: Rect
  readonly stencils: readonly Stencil[]
}

export interface Section {
  readonly blocked: readonly Rect[]

  /** For each side, the barriers along it. */
  readonly bands: readonly [Bands, Bands]
  readonly reweightings: readonly [readonly Reweighting[], readonly Reweighting[]]
  /** The same, by a line's barriers. */
  readonly conditioners: ReadonlyMap<readonly Barrier[], readonly Conditioner[]>
  /** The cells from which any patch starts. */
  readonly sources: readonly Rect[]
  readonly patches: readonly Patch[]
}

/** The things that the lines of each band have, with the run of neighbouring lines that share each. */
function runsOf<Thing>(
  { edges, barriers }: Bands,
  thingsOn: (line: readonly Barrier[]) => Thing[]
): [Thing, Span][] {
  const runs: [Thing, Span][] = []
  const latest = new Map<Thing, [number, number]>()
  barriers.forEach((line, band) => {
    for (const thing of thingsOn(line)) {
      const known = latest.get(thing)
      if (known?.[1] === edges[band]) known[1] = edges[band + 1]
      else {
        const lines: [number, number] = [edges[band], edges[band + 1]]
        latest.set(thing, lines)
        runs.push([thing, lines])
      }
    }
  })
  return runs
}

export class Sections {
  private tools: SectionTools
  private generation = 0
  private largestBytes = 0
  /** The planes at which the set of blocks changes. */
  private readonly changes: Set<number>
  private readonly known = new Map<number, Section>()

  constructor(
    private readonly problem: Problem,
    private readonly plan: MarchPlan,
    private readonly keptBytes = KEPT_BYTES
  ) {
    this.tools = sectionToolsOf(problem, plan.grid)
    this.changes = new Set(plan.blocks.flatMap((block) => block.planes))
  }

  /** About how much memory the sections that are kept take. */
  get bytes(): number {
    return this.tools.footprint.bytes
  }

  /** Between a plane and the next. */
  after(plane: number): Section {
    const interval = Math.min(plane, this.plan.planes.coordinates.length - 2)
    let first = interval
    while (first > 0 && !this.changes.has(first) && !this.known.has(first)) first--
    const section = this.known.get(first) ?? this.sectionOf(this.blocksAfter(first))
    this.known.set(first, section).set(interval, section)
    return section
  }

  /** On the surface at the low (0) or high (1) end, where only conductors keep the field out. */
  atEnd(end: number): Section {
    const last = this.plan.planes.coordinates.length - 2
    const section =
      this.known.get(-1 - end) ??
      this.sectionOf(
        this.blocksAfter(end * last).filter((block) => block.permittivity === 'conductor')
      )
    this.known.set(-1 - end, section)
    return section
  }

  private blocksAfter(plane: number): Block[] {
    return this.plan.blocks.filter(({ planes }) => planes[0] <= plane && plane < planes[1])
  }

  private sectionOf(blocks: readonly Block[]): Section {
    if (this.bytes > this.keptBytes + this.largestBytes) {
      this.known.clear()
      this.tools = sectionToolsOf(this.problem, this.plan.grid, ++this.generation)
    }
    const before = this.bytes
    const section = this.built(blocks)
    this.largestBytes = Math.max(this.largestBytes, this.bytes - before)
    return section
  }

  private built(blocks: readonly Block[]): Section {
    const { finders, tracers, footprint } = this.tools
    const bands = [finders[0].bandsOf(blocks), finders[1].bandsOf(blocks)] as const
    const faces = bands.map((band, s) =>
      runsOf(band, (line) => tracers[s].legsOf(line).flatMap((leg) => leg.moves))
    )
    const conditioners = new Map(
      bands.flatMap((band, s) =>
        band.barriers.map((line) => [line, this.tools.conditioners[s].along(line)] as const)
      )
    )
    const reweightings = bands.map((band, s) =>
      runsOf(band, (line) => conditioners.get(line) ?? []).flatMap(([{ cells, stencils }, lines]) =>
        pieces(lines, TILE_CELLS).map((tile) => ({ rect: orient(s, cells, tile), stencils }))
      )
    )
    const sources = this.sourcesOf(faces)
    const patches = this.patchesOf(faces)
    footprint.add(BYTES.rect * (sources.length + reweightings[0].length + reweightings[1].length))
    return {
      blocked: blocks.map((block) => block.cells).filter((cells) => !isEmpty(cells)),
      bands,
      reweightings: [reweightings[0], reweightings[1]],
      conditioners,
      sources,
      patches
    }
  }

  /** A corner starts from cells of its first move, and so adds none. */
  private sourcesOf(faces: readonly MoveRun[][]): Rect[] {
    const { sides } = this.plan.grid
    return faces.flatMap((runs, s) =>
      runs.flatMap(([{ source, reach }, lines]) =>
        pieces(lines, TILE_CELLS).map((tile): Rect =>
          s === 0 ? [source, tile] : [widen(tile, sides[0].reach + reach - sides[1].reach), source]
        )
      )
    )
  }

  private patchesOf([firsts, seconds]: readonly MoveRun[][]): Patch[] {
    const { cutter } = this.tools
    const reached = new BoxTree(firsts.map(([move, lines]) => [targetsOf(move), lines]))
    return firsts
      .flatMap((first) => cutter.alongFace(0, first))
      .concat(
        seconds.flatMap((second) => [
          ...cutter.alongFace(1, second),
          ...reached
            .touching([second[1], second[0].source])
            .flatMap((index) => cutter.inCorner(firsts[index], second))
        ])
      )
  }
}
