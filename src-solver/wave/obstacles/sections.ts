/**
 * The side faces in one cross-section, as corrections to the free step. The field is taken to move
 * along its row first and then along its column, so that no path crosses an obstruction unseen [images].
 */
import { BoxTree } from '../../maths/box-tree'
import type { Rect, Span } from '../../maths/span'
import { isEmpty, orient, pieces, widen } from '../../maths/span'
import type { Problem } from '../../problem/problem'
import type { Stencil } from '../engine/engine'
import { TILE_CELLS } from '../memory/field-window'
import type { Block } from './blocks'
import type { Conditioner } from './conditioner'
import { BYTES, KEPT_BYTES } from './memory-tally'
import type { LineGroups, Obstruction } from './obstructions'
import type { MarchPlan } from './plan'
import type { SectionTools } from './section-tools'
import { sectionToolsOf } from './section-tools'
import type { CorrectionRun, Strip } from './strips'
import { targetsOf } from './strips'

/** A conditioner's matrix, and the cells to which it is applied. */
export interface Reweighting {
  readonly rect: Rect
  readonly stencils: readonly Stencil[]
}

/** The obstacles in the cross-section between two planes. */
export interface Section {
  /** The cells inside obstacles. */
  readonly blocked: readonly Rect[]

  /** For each side, the obstructions along it. */
  readonly lineGroups: readonly [LineGroups, LineGroups]
  readonly reweightings: readonly [readonly Reweighting[], readonly Reweighting[]]
  /** The conditioners of a line, by its obstructions. */
  readonly conditioners: ReadonlyMap<readonly Obstruction[], readonly Conditioner[]>
  /** The cells from which any strip starts. */
  readonly sources: readonly Rect[]
  readonly strips: readonly Strip[]
}

/** Pairs each thing that `thingsOn` finds on a line with the run of neighbouring lines on which it is found. */
function runsOf<Thing>(
  { edges, obstructions }: LineGroups,
  thingsOn: (line: readonly Obstruction[]) => Thing[]
): [Thing, Span][] {
  const runs: [Thing, Span][] = []
  const latest = new Map<Thing, [number, number]>()
  obstructions.forEach((line, group) => {
    for (const thing of thingsOn(line)) {
      const known = latest.get(thing)
      if (known?.[1] === edges[group]) known[1] = edges[group + 1]
      else {
        const lines: [number, number] = [edges[group], edges[group + 1]]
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
    return this.tools.tally.bytes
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
    const { finders, tracers, tally } = this.tools
    const lineGroups = [finders[0].lineGroupsOf(blocks), finders[1].lineGroupsOf(blocks)] as const
    const faces = lineGroups.map((group, s) =>
      runsOf(group, (line) =>
        tracers[s].sideFacesOf(line).flatMap((sideFace) => sideFace.corrections)
      )
    )
    const conditioners = new Map(
      lineGroups.flatMap((group, s) =>
        group.obstructions.map((line) => [line, this.tools.conditioners[s].along(line)] as const)
      )
    )
    const reweightings = lineGroups.map((group, s) =>
      runsOf(group, (line) => conditioners.get(line) ?? []).flatMap(
        ([{ cells, stencils }, lines]) =>
          pieces(lines, TILE_CELLS).map((tile) => ({ rect: orient(s, cells, tile), stencils }))
      )
    )
    const sources = this.sourcesOf(faces)
    const strips = this.stripsOf(faces)
    tally.add(BYTES.rect * (sources.length + reweightings[0].length + reweightings[1].length))
    return {
      blocked: blocks.map((block) => block.cells).filter((cells) => !isEmpty(cells)),
      lineGroups,
      reweightings: [reweightings[0], reweightings[1]],
      conditioners,
      sources,
      strips
    }
  }

  /** The cells that must be kept from before the step. A corner's strip starts from those of its first face. */
  private sourcesOf(faces: readonly CorrectionRun[][]): Rect[] {
    const { sides } = this.plan.grid
    return faces.flatMap((runs, s) =>
      runs.flatMap(([{ source, reach }, lines]) =>
        pieces(lines, TILE_CELLS).map((tile): Rect =>
          s === 0 ? [source, tile] : [widen(tile, sides[0].reach + reach - sides[1].reach), source]
        )
      )
    )
  }

  private stripsOf([firsts, seconds]: readonly CorrectionRun[][]): Strip[] {
    const { cutter } = this.tools
    const reached = new BoxTree(firsts.map(([correction, lines]) => [targetsOf(correction), lines]))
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
