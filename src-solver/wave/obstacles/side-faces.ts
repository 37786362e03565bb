/**
 * How a wave reflects off a face that lies along the march, such as a machine's side [images].
 *
 * The main step knows no obstacles, so some of the field runs through the face. Along one row:
 *
 *                 gap                 │ obstruction │   next gap
 *           ┌──── source ────────────┐│             │
 *                           ──────────┼──→ ···········→        the free step, up to `reach` cells
 *                              ←──────┘             │ ──→
 *                              Γ·mirrored           │ T·shifted
 *
 *   1. The `source` is the field in the cells before the face, as it was before the step.
 *   2. It is stepped freely by itself. Whatever then lies beyond the face has crossed it.
 *   3. That part is taken away again: an image with the scale −1, which stays in place.
 *   4. The whole source is stepped again, multiplied by Γ(s) in the spectrum. What then lies beyond the
 *      face is mirrored in it and added in the gap. The filter's tails make `conditioner.ts` necessary.
 *   5. Unless the obstruction is opaque, the same is done with T(s). That part is not mirrored, but
 *      shifted by the obstruction's thickness, and added in the next gap.
 *   6. An image that reaches another face within the step is reflected and passed there in turn.
 *
 * This file only works out which cells go where and by what filter. `march/propagate.ts` moves the field.
 */
import { abs } from '../../maths/complex'
import type { Span } from '../../maths/span'
import { lengthOf } from '../../maths/span'
import { isBareConductor, isCoating, isOpaque } from '../../media/reflection'
import type { Direction } from '../../problem/problem'
import type { GridSide } from '../grid/grid'
import type { Factor, Factors, Filter } from './factors'
import { MOST_FACTORS } from './factors'
import type { MemoryTally } from './memory-tally'
import { BYTES } from './memory-tally'
import type { Obstruction } from './obstructions'

/**
 * How many cells from a face are conditioned, which covers a filter's main tail. In a narrower gap the
 * faces are taken to lie between cells.
 */
export const CONDITIONED_CELLS = 16

/**
 * Behind an obstruction thinner than this, the far tail of a step is always removed, however short its face
 * is.
 */
const SHEET_CELLS = 8
/** A face's true place is rounded to this part of a cell. That costs 0.1 rad at most, and lets faces share filters. */
const OFFSET_STEPS = 32
/** An image weaker than this (−60 dB) is not worth its transform. */
const WEAKEST_IMAGE = 1e-3

/** Above this |ε| a face reflects nearly all, and is safer left between two cells, since a dielectric's conditioner does not make it lossless. */
const MIRROR_PERMITTIVITY = 50

/**
 * A copy of the freely stepped source, which is added to the cells of `target`. Cell i gets `scale`
 * times that field at cell `offset` + i, or at `offset` − 1 − i if it is `flipped`, after the `filter`.
 */
export interface Image {
  readonly target: Span
  readonly flipped: boolean
  readonly offset: number
  readonly scale: number
  readonly filter: Filter | null
}

/** The images that put right what the free step did to the field in `source`, up to `reach` cells from the face. */
export interface Correction {
  /** Unique along its side. */
  readonly id: number
  readonly source: Span
  readonly images: readonly Image[]
  readonly reach: number
}

/** One face of an obstruction, as it is met from the gap before it. */
export interface SideFace {
  readonly id: number
  readonly corrections: readonly Correction[]
  readonly isConductor: boolean
  /** Whether enough passes the obstruction that the gaps on its two sides are conditioned together. */
  readonly couplesGaps: boolean
  /** Whether it reflects by a filter, and so needs a conditioner. */
  readonly spills: boolean
}

/** An image on its way along the line, with the reflections and transmissions that it has had so far. */
interface Path {
  readonly direction: Direction
  readonly flipped: boolean
  readonly offset: number
  /** How much further the step can carry it. */
  readonly cellsLeft: number
  readonly scale: number
  readonly factors: readonly Factor[]
}

/** The cells of the free field that an image takes for a part of its target. */
export const originOf = ({ flipped, offset }: Image, target: Span): Span =>
  flipped ? [offset - target[1], offset - target[0]] : [offset + target[0], offset + target[1]]

/** The end of an obstruction that a wave going in this direction meets: the low (0) or the high (1). */
const endFacing = (direction: Direction): 0 | 1 => (direction > 0 ? 0 : 1)

/**
 * Whether the faint tail of a step would get through the obstruction and be noticed behind it. Behind a
 * narrow one that is no thin sheet, far more comes round its edges anyway.
 */
function needsFarRemoval({ cells, breadth }: Obstruction, side: GridSide): boolean {
  return lengthOf(cells) < (breadth > 2 * side.farReach ? side.farReach : SHEET_CELLS)
}

export class SideFaceTracer {
  private readonly sideFaces = new Map<string, SideFace>()
  private corrections = 0

  constructor(
    private readonly side: GridSide,
    private readonly factors: Factors,
    private readonly tally: MemoryTally
  ) {}

  sideFacesOf(obstructions: readonly Obstruction[]): SideFace[] {
    const sideFaces: SideFace[] = []
    for (let index = 0; index < obstructions.length; index++) {
      for (const direction of [1, -1] as const) {
        const sideFace = this.sideFaceOf(obstructions, index, direction)
        if (sideFace) sideFaces.push(sideFace)
      }
    }
    return sideFaces
  }

  /** For the face of `obstructions[index]` that is met going in `direction`. The same neighbours give the same object. */
  sideFaceOf(
    obstructions: readonly Obstruction[],
    index: number,
    direction: Direction
  ): SideFace | null {
    if (this.gapBefore(obstructions, index, direction) === 0) return null
    const [first, last] = this.neighboursOf(obstructions, index, direction)
    const ids = [direction, index - first]
    for (let i = first; i <= last; i++) ids.push(obstructions[i].id)
    const key = ids.join()
    const sideFace = this.sideFaces.get(key) ?? this.trace(obstructions, index, direction)
    this.sideFaces.set(key, sideFace)
    return sideFace
  }

  /** The cells of the line on which that face's images depend. */
  surroundingsOf(obstructions: readonly Obstruction[], index: number, direction: Direction): Span {
    const [low, high] = ([-1, 1] as const).map((way) => {
      const [last, cellsLeft] = this.farthest(obstructions, index, direction, way)
      return obstructions[last].cells[1 - endFacing(way)] + way * cellsLeft
    })
    return [low, high]
  }

  private neighboursOf(
    obstructions: readonly Obstruction[],
    index: number,
    direction: Direction
  ): number[] {
    return ([-1, 1] as const).map((way) => this.farthest(obstructions, index, direction, way)[0])
  }

  /** The last obstruction along `way` that a face's images can reach, and how many cells beyond it they still reach. */
  private farthest(
    obstructions: readonly Obstruction[],
    index: number,
    direction: Direction,
    way: Direction
  ): [number, number] {
    if (way === direction && isOpaque(obstructions[index].layers[0])) return [index, 1]
    let left = Math.max(this.side.farReach, this.side.reach + 2 * CONDITIONED_CELLS)
    let last = index
    for (let next = last + way; next >= 0 && next < obstructions.length; last = next, next += way) {
      const gap = this.gapBefore(obstructions, next, way)
      if (gap >= left) break
      left -= gap
    }
    return [last, left]
  }

  /** The free cells that a wave going in `direction` crosses before it meets `obstructions[index]`. */
  private gapBefore(
    obstructions: readonly Obstruction[],
    index: number,
    direction: Direction
  ): number {
    const upper = direction > 0 ? index : index + 1
    return (
      (obstructions.at(upper)?.cells[0] ?? this.side.size) -
      (upper > 0 ? obstructions[upper - 1].cells[1] : 0)
    )
  }

  /**
   * How far a face truly lies beyond its cell boundary, in cells and with a sign. It counts as 0 in a
   * narrow gap and at a near mirror.
   */
  private faceOffset(
    obstructions: readonly Obstruction[],
    index: number,
    direction: Direction
  ): number {
    if (this.gapBefore(obstructions, index, direction) < CONDITIONED_CELLS) return 0
    const end = endFacing(direction)
    const { cells, exact, layers } = obstructions[index]
    const { permittivity } = layers[end][0]

    const isNearMirror =
      permittivity !== 'conductor' &&
      (isCoating(layers[end]) || abs(permittivity) > MIRROR_PERMITTIVITY)
    if (isNearMirror) return 0
    return Math.round(direction * (exact[end] - cells[end]) * OFFSET_STEPS) / OFFSET_STEPS
  }

  /** Follows the wave that goes along `heading` into `obstructions[first]`, by the steps at the top of this file. */
  private trace(obstructions: readonly Obstruction[], first: number, heading: Direction): SideFace {
    const { reach } = this.side
    const spanFrom = (edge: number, cells: number): Span =>
      cells > 0 ? [edge, edge + cells] : [edge + cells, edge]
    const face = obstructions[first].cells[endFacing(heading)]
    const images: Image[] = []

    // The path leaves an obstruction: it becomes an image in the gap that follows, and may meet the next.
    const leave = (index: number, path: Path): void => {
      const strength = path.factors.reduce(
        (product, factor) => product * factor.largest,
        Math.abs(path.scale)
      )
      if (strength < WEAKEST_IMAGE || path.factors.length > MOST_FACTORS) return
      const { direction, flipped, offset, scale, cellsLeft } = path
      const gap = this.gapBefore(obstructions, index, -direction as Direction)
      if (gap === 0) return
      const edge = obstructions[index].cells[1 - endFacing(direction)]
      const target = spanFrom(edge, direction * Math.min(gap, cellsLeft))
      images.push({
        target,
        flipped,
        offset,
        scale,
        filter: this.factors.filterOf(path.factors, heading)
      })
      const next = index + direction
      if (gap < cellsLeft && next >= 0 && next < obstructions.length)
        meet(next, { ...path, cellsLeft: cellsLeft - gap })
    }

    // The path meets a face: one part is mirrored back times Γ (step 4), and one passed on times T (step 5).
    const meet = (index: number, path: Path): void => {
      const { direction, flipped, offset, scale, factors } = path
      const back = -direction as Direction
      const end = endFacing(direction)
      const { cells } = obstructions[index]
      const layers = obstructions[index].layers[end]
      const faceOffset = this.faceOffset(obstructions, index, direction)
      const sign = flipped ? -1 : 1
      const hasRoom = this.gapBefore(obstructions, index, direction) >= CONDITIONED_CELLS
      const reflection = this.factors.reflection(layers, 2 * faceOffset, hasRoom)
      leave(index, {
        ...path,
        direction: back,
        flipped: !flipped,
        offset: offset + 2 * sign * cells[end],
        ...(typeof reflection === 'number'
          ? { scale: scale * reflection }
          : { factors: [...factors, reflection] })
      })
      if (isOpaque(layers)) return
      const passed = this.factors.transmission(
        layers,
        faceOffset + this.faceOffset(obstructions, index, back)
      )
      leave(index, {
        ...path,
        offset: offset + sign * (cells[end] - cells[1 - end]),
        factors: [...factors, passed]
      })
    }

    meet(first, {
      direction: heading,
      flipped: false,
      offset: 0,
      cellsLeft: reach,
      scale: 1,
      factors: []
    })
    const gap = this.gapBefore(obstructions, first, heading)

    const layers = obstructions[first].layers[endFacing(heading)]
    const couplesGaps = this.factors.couplesGaps(layers)
    const correctionOf = (cells: number, parts: Image[]): Correction => ({
      id: this.corrections++,
      source: spanFrom(face, -heading * Math.min(cells, gap)),
      images: parts,
      reach: cells
    })
    // Step 3.
    const removal = (cells: number): Image => ({
      target: spanFrom(face, heading * cells),
      flipped: false,
      offset: 0,
      scale: -1,
      filter: null
    })
    // Behind a wall that passes nothing, even the faint far tail of a step would show.
    const { farReach } = this.side
    const corrections =
      couplesGaps || !needsFarRemoval(obstructions[first], this.side)
        ? [correctionOf(reach, [removal(reach), ...images])]
        : [correctionOf(farReach, [removal(farReach)]), correctionOf(reach, images)]
    const isConductor = isBareConductor(layers)
    const spills = !isConductor || this.faceOffset(obstructions, first, heading) !== 0
    this.tally.add(BYTES.sideFace + BYTES.image * (images.length + 1))
    return {
      id: this.sideFaces.size,
      corrections,
      isConductor,
      couplesGaps,
      spills
    }
  }
}
