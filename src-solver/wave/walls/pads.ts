/** The surfaces beside a march: what has run into a pad is folded back or absorbed [fold]. */
import { clamp, smoothStep } from '../../maths/ramps'
import type { Span } from '../../maths/span'
import { covers, intersect, lastAtMost, lengthOf, orient, overlaps, widen } from '../../maths/span'
import { isOpaque } from '../../media/reflection'
import type { Problem } from '../../problem/problem'
import type { Stencil } from '../engine/engine'
import { SOLO } from '../engine/engine'
import { share } from '../engine/share'
import { cropped, wallTaps } from '../filters/taps'
import type { GridSide, Pad } from '../grid/grid'
import type { MarchOutline } from '../grid/outline'
import type { FieldWindow } from '../memory/field-window'
import { fieldOn, SIDES, windowIn } from '../memory/field-window'
import type { Workspace } from '../memory/workspace'
import type { LineGroups, Obstruction } from '../obstacles/obstructions'
import type { Section } from '../obstacles/sections'
import { guideOf } from './guide'
import { ModeKeeper } from './mode-keeper'

/** Lines are folded in blocks of this many, so that any team does the same arithmetic. */
export const FOLD_BLOCK = 64

/** Where the absorbing profile of Manolopoulos (2002) has its pole. */
const ABSORBER_POLE = 2.622
/**
 * A steep wave can cross the absorber's peak between two steps. A quartic profile of this strength takes
 * such waves out gently.
 */
const STEEP_ABSORPTION = 8

interface Fold {
  readonly from: Span
  readonly to: Span
  readonly keep: Float64Array
  readonly stencils: Stencil[]
  /** For lines on which an obstacle's image in the pad turns waves round. */
  readonly passiveStencils: Stencil[]
  readonly face: number
  /** Whether the wall's filter is longer than one cell. */
  readonly spreads: boolean
  readonly cutAt: Map<string, Stencil[]>
}

interface End {
  readonly pad: Pad
  /** The pad's cells, and the depth of each. */
  readonly zone: Span
  readonly depths: Float64Array
  /** The cells from the pad's end to the edge of the grid. */
  readonly beyond: Span
  readonly fold: Fold | null
}

function foldOf(side: GridSide, pad: Pad, outward: number, face: number, k: number): Fold | null {
  if (!pad.wall) return null
  const [start, full] = side.foldCells
  const from: Span =
    outward > 0 ? [face + start, face + pad.cells] : [face - pad.cells, face - start]
  const taken = Float64Array.from({ length: lengthOf(from) }, (_, i) =>
    smoothStep((Math.abs(from[0] + i + 0.5 - face) - start) / (full - start))
  )
  const taps = wallTaps(pad.wall, outward, side, k)
  const mirrored: Span = [2 * face - from[1], 2 * face - from[0]]
  const to = intersect(widen(mirrored, -taps.start), [0, side.size])
  const stencilsOf = (filter: Stencil): Stencil[] =>
    Array.from({ length: lengthOf(to) }, (_, i) => {
      const image = 2 * face - 1 - (to[0] + i) - from[0]
      const { start, weights } = cropped(
        { ...filter, start: filter.start + image },
        0,
        taken.length
      )
      const windowed = (values: Float64Array): Float64Array =>
        values.map((value, j) => value * taken[start + j])
      return { start, weights: { re: windowed(weights.re), im: windowed(weights.im) } }
    })
  return {
    from,
    to,
    face,
    keep: taken.map((part) => 1 - part),
    stencils: stencilsOf(taps),
    passiveStencils: stencilsOf(wallTaps(pad.wall, outward, side, k, true)),
    spreads: taps.start < 0,
    cutAt: new Map()
  }
}

/** The fold's stencils, less what the filter would spread over any of the ascending `cuts`. */
function cutStencils(
  { from, to, face }: Fold,
  stencils: Stencil[],
  cuts: readonly number[]
): Stencil[] {
  const inputAt = (cut: number): number => clamp(2 * face - cut - from[0], 0, lengthOf(from))
  return stencils.map((stencil, i) => {
    const below = lastAtMost(cuts, to[0] + i)
    const part = cropped(
      stencil,
      inputAt(cuts.at(below + 1) ?? Infinity),
      inputAt(cuts[below] ?? -Infinity)
    )
    return { ...part, start: Math.min(part.start, lengthOf(from) - 1) }
  })
}

function stencilsAmong(fold: Fold, obstructions: readonly Obstruction[]): Stencil[] {
  // The continued Γ would amplify what comes back out of the pad, at every bounce in the gap.
  const turnsWaves = obstructions.some(
    ({ cells }) => overlaps(cells, fold.from) && !covers(cells, widen([fold.face, fold.face], 1))
  )
  const cuts = obstructions
    .filter(({ cells, layers }) => overlaps(cells, fold.to) && isOpaque(layers[0]))
    .flatMap(({ cells }) => cells)
  if (!turnsWaves && cuts.length === 0) return fold.stencils
  const key = `${turnsWaves} ${cuts.join()}`
  const stencils =
    fold.cutAt.get(key) ??
    cutStencils(fold, turnsWaves ? fold.passiveStencils : fold.stencils, cuts)
  fold.cutAt.set(key, stencils)
  return stencils
}

function endOfSide(side: GridSide, index: number, wavenumber: number): End {
  const pad = side.pads[index]
  const face = side.origin + index * side.hallCells
  const zone: Span = index ? [face, face + pad.cells] : [face - pad.cells, face]
  return {
    pad,
    zone,
    depths: Float64Array.from({ length: pad.cells }, (_, i) => Math.abs(zone[0] + i + 0.5 - face)),
    beyond: index ? [zone[1], side.size] : [0, zone[0]],
    fold: foldOf(side, pad, index ? 1 : -1, face, wavenumber)
  }
}

/** What an open pad leaves of the field after `distance` [absorber]. */
function absorberWeights(end: End, side: GridSide, k: number, distance: number): Float64Array {
  const [start, stop] = end.pad.absorber
  const strength = (distance / (2 * k)) * ((2 * Math.PI) / ((stop - start) * side.cell)) ** 2
  const steep = (STEEP_ABSORPTION * distance * side.drift) / (stop - start)
  const c = ABSORBER_POLE
  return end.depths.map((depth) => {
    if (depth <= start) return 1
    if (depth >= stop) return 0
    const x = (c * (depth - start)) / (stop - start)
    const grazing = strength * (4 / (c - x) ** 2 + 4 / (c + x) ** 2 - 8 / c ** 2)
    const weight = Math.exp(-grazing - steep * (x / c) ** 4)
    return weight < 1e-9 ? 0 : weight
  })
}

export class Pads {
  private readonly ends: End[][]
  private readonly keepers: (ModeKeeper | null)[]
  private readonly sides: readonly GridSide[]
  private readonly wavenumber: number

  constructor(
    problem: Problem,
    { axis, grid: { sides } }: MarchOutline,
    private readonly space: Workspace
  ) {
    const { wavenumber } = problem
    this.sides = sides
    this.wavenumber = wavenumber
    this.keepers = sides.map((side, s) => {
      const guide = guideOf(problem, axis, side)
      return guide && new ModeKeeper(guide, s, space)
    })
    this.ends = sides.map((side) => [0, 1].map((index) => endOfSide(side, index, wavenumber)))
  }

  /** Empties the pads that lie on the window, after the field has gone `distance` since the last time. */
  empty(window: FieldWindow, distance: number, section: Section): void {
    const { team } = this.space
    this.sides.forEach((side, s) => {
      const ends = this.ends[s].filter((end) => covers(window.rect[s], end.zone))
      if (ends.length === 0) return
      const weights = ends.map((end) =>
        end.fold ? end.fold.keep : absorberWeights(end, side, this.wavenumber, distance)
      )
      // A pad deeper than the hall folds into the opposite one.
      const rounds = Math.ceil(
        Math.max(...ends.map((end) => (end.fold ? end.pad.cells : 1))) / side.hallCells
      )
      const [first, last] = window.rect[1 - s]
      const blocks = Math.ceil((last - first) / FOLD_BLOCK)
      const [from, to] = share(blocks, team)
      for (let block = from; block < to; block++) {
        const start = first + block * FOLD_BLOCK
        const lines: Span = [start, Math.min(last, start + FOLD_BLOCK)]
        const fold = (): void => {
          for (let round = 0; round < rounds; round++) {
            ends.forEach((end, e) => {
              if (end.fold || round === 0)
                this.emptyLines(window, s, lines, end, weights[e], section)
            })
          }
        }
        const keeper = ends.length === 2 && this.keepers[s]
        if (keeper) keeper.around(fold, window, lines, section.lineGroups[s], distance)
        else fold()
      }
      team.barrier()
    })
  }

  private emptyLines(
    window: FieldWindow,
    s: number,
    lines: Span,
    end: End,
    weights: Float64Array,
    section: Section
  ): void {
    const { engine, own } = this.space
    const beyond = intersect(end.beyond, window.rect[s])
    if (lengthOf(beyond) > 0) engine.clear(fieldOn(window, orient(s, beyond, lines)), SOLO)
    const pad = fieldOn(window, orient(s, end.fold?.from ?? end.zone, lines))
    if (!end.fold) return engine.scaleLines(pad, SIDES[s], weights, SOLO)

    const { fold } = end
    const taken = windowIn(this.space.small, orient(s, fold.from, lines))
    engine.copy(taken.field, pad, SOLO)
    engine.scaleLines(pad, SIDES[s], weights, SOLO)
    for (const [run, stencils] of this.runsOf(fold, lines, section.lineGroups[s])) {
      const map = own.lineMap(stencils, SIDES[s], lengthOf(fold.from), () => stencils)
      engine.mapLines(
        fieldOn(window, orient(s, fold.to, run)),
        fieldOn(taken, orient(s, fold.from, run)),
        map,
        SOLO
      )
    }
  }

  /** Runs of lines that need the same stencils. An obstacle near the wall changes them. */
  private runsOf(fold: Fold, [from, to]: Span, lineGroups: LineGroups): [Span, Stencil[]][] {
    if (!fold.spreads) return [[[from, to], fold.stencils]]
    const runs: [Span, Stencil[]][] = []
    for (let start = from, group = lastAtMost(lineGroups.edges, from); start < to; group++) {
      const end = Math.min(to, lineGroups.edges.at(group + 1) ?? to)
      const stencils = stencilsAmong(fold, lineGroups.obstructions[group] ?? [])
      const last = runs.at(-1)
      if (last?.[1] === stencils) last[0] = [last[0][0], end]
      else runs.push([[start, end], stencils])
      start = end
    }
    return runs
  }
}
