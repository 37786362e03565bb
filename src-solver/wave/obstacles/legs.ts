/** Along one line: where the field that runs into a side face during a step ends up [images]. */
import { abs } from '../../maths/complex'
import type { Span } from '../../maths/span'
import { lengthOf } from '../../maths/span'
import type { GridSide } from '../grid/grid'
import type { Direction } from '../../problem/problem'
import { isBareConductor, isCoating, isOpaque } from '../../media/reflection'
import type { Barrier } from './barriers'
import type { Factor, Factors, Filter } from './factors'
import { MOST_FACTORS } from './factors'
import type { Footprint } from './footprint'
import { BYTES } from './footprint'

/** How many cells from a face are reweighted. In a narrower gap the faces are taken to lie between cells. */
export const CONDITIONED_CELLS = 16

const SHEET_CELLS = 8
const SETBACK_STEPS = 32
const WEAKEST_IMAGE = 1e-3

/** Above this |ε| a face reflects nearly all, and is safer left between two cells. */
const MIRROR_PERMITTIVITY = 50

/** Cell i of `target` gets `scale` times the filtered free field at `offset` + i, or `offset` − 1 − i. */
export interface Image {
  readonly target: Span
  readonly flipped: boolean
  readonly offset: number
  readonly scale: number
  readonly filter: Filter | null
}

/** What becomes of the field in `source`, as far as a step spreads it by `reach` cells. */
export interface Move {
  /** Unique along its side. */
  readonly id: number
  readonly source: Span
  readonly images: readonly Image[]
  readonly reach: number
}

export interface Leg {
  readonly id: number
  readonly moves: readonly Move[]
  readonly isConductor: boolean
  readonly isTransparent: boolean
  /** Whether its face reflects by a filter, and so needs a conditioner. */
  readonly spills: boolean
}

interface Ray {
  readonly direction: Direction
  readonly flipped: boolean
  readonly offset: number
  readonly cellsLeft: number
  readonly scale: number
  readonly factors: readonly Factor[]
}

/** The cells of the free field that an image takes for a part of its target. */
export const originOf = ({ flipped, offset }: Image, target: Span): Span =>
  flipped ? [offset - target[1], offset - target[0]] : [offset + target[0], offset + target[1]]

const endFacing = (direction: Direction): 0 | 1 => (direction > 0 ? 0 : 1)

/** Thin enough for a step's tail to get through, and either a sheet or too broad for much to get round. */
function isWall({ cells, breadth }: Barrier, side: GridSide): boolean {
  return lengthOf(cells) < (breadth > 2 * side.farReach ? side.farReach : SHEET_CELLS)
}

export class LegTracer {
  private readonly legs = new Map<string, Leg>()
  private moves = 0

  constructor(
    private readonly side: GridSide,
    private readonly factors: Factors,
    private readonly footprint: Footprint
  ) {}

  legsOf(barriers: readonly Barrier[]): Leg[] {
    const legs: Leg[] = []
    for (let index = 0; index < barriers.length; index++) {
      for (const direction of [1, -1] as const) {
        const leg = this.legOf(barriers, index, direction)
        if (leg) legs.push(leg)
      }
    }
    return legs
  }

  /** For the face of `barriers[index]` that is met going in `direction`. The same neighbours give the same object. */
  legOf(barriers: readonly Barrier[], index: number, direction: Direction): Leg | null {
    if (this.gapBefore(barriers, index, direction) === 0) return null
    const [first, last] = this.neighboursOf(barriers, index, direction)
    const ids = [direction, index - first]
    for (let i = first; i <= last; i++) ids.push(barriers[i].id)
    const key = ids.join()
    const leg = this.legs.get(key) ?? this.trace(barriers, index, direction)
    this.legs.set(key, leg)
    return leg
  }

  /** The cells of the line within which any change gives that face another leg. */
  surroundingsOf(barriers: readonly Barrier[], index: number, direction: Direction): Span {
    const [low, high] = ([-1, 1] as const).map((way) => {
      const [last, cellsLeft] = this.farthest(barriers, index, direction, way)
      return barriers[last].cells[1 - endFacing(way)] + way * cellsLeft
    })
    return [low, high]
  }

  private neighboursOf(
    barriers: readonly Barrier[],
    index: number,
    direction: Direction
  ): number[] {
    return ([-1, 1] as const).map((way) => this.farthest(barriers, index, direction, way)[0])
  }

  /** The last barrier along `way` that bears on a face, and the free cells beyond it in which another would. */
  private farthest(
    barriers: readonly Barrier[],
    index: number,
    direction: Direction,
    way: Direction
  ): [number, number] {
    if (way === direction && isOpaque(barriers[index].layers[0])) return [index, 1]
    let left = Math.max(this.side.farReach, this.side.reach + 2 * CONDITIONED_CELLS)
    let last = index
    for (let next = last + way; next >= 0 && next < barriers.length; last = next, next += way) {
      const gap = this.gapBefore(barriers, next, way)
      if (gap >= left) break
      left -= gap
    }
    return [last, left]
  }

  /** The free cells that a wave going in `direction` crosses before it meets `barriers[index]`. */
  private gapBefore(barriers: readonly Barrier[], index: number, direction: Direction): number {
    const upper = direction > 0 ? index : index + 1
    return (
      (barriers.at(upper)?.cells[0] ?? this.side.size) -
      (upper > 0 ? barriers[upper - 1].cells[1] : 0)
    )
  }

  /** Cells by which that face lies deeper in the barrier than the edge of its cells. */
  private setback(barriers: readonly Barrier[], index: number, direction: Direction): number {
    if (this.gapBefore(barriers, index, direction) < CONDITIONED_CELLS) return 0
    const end = endFacing(direction)
    const { cells, exact, layers } = barriers[index]
    const { permittivity } = layers[end][0]

    const isNearMirror =
      permittivity !== 'conductor' &&
      (isCoating(layers[end]) || abs(permittivity) > MIRROR_PERMITTIVITY)
    if (isNearMirror) return 0
    return Math.round(direction * (exact[end] - cells[end]) * SETBACK_STEPS) / SETBACK_STEPS
  }

  private trace(barriers: readonly Barrier[], first: number, heading: Direction): Leg {
    const { reach } = this.side
    const spanFrom = (edge: number, cells: number): Span =>
      cells > 0 ? [edge, edge + cells] : [edge + cells, edge]
    const face = barriers[first].cells[endFacing(heading)]
    const images: Image[] = []

    const leave = (index: number, ray: Ray): void => {
      const strength = ray.factors.reduce(
        (product, factor) => product * factor.largest,
        Math.abs(ray.scale)
      )
      if (strength < WEAKEST_IMAGE || ray.factors.length > MOST_FACTORS) return
      const { direction, flipped, offset, scale, cellsLeft } = ray
      const gap = this.gapBefore(barriers, index, -direction as Direction)
      if (gap === 0) return
      const edge = barriers[index].cells[1 - endFacing(direction)]
      const target = spanFrom(edge, direction * Math.min(gap, cellsLeft))
      images.push({
        target,
        flipped,
        offset,
        scale,
        filter: this.factors.filterOf(ray.factors, heading)
      })
      const next = index + direction
      if (gap < cellsLeft && next >= 0 && next < barriers.length)
        meet(next, { ...ray, cellsLeft: cellsLeft - gap })
    }

    const meet = (index: number, ray: Ray): void => {
      const { direction, flipped, offset, scale, factors } = ray
      const back = -direction as Direction
      const end = endFacing(direction)
      const { cells } = barriers[index]
      const layers = barriers[index].layers[end]
      const setback = this.setback(barriers, index, direction)
      const sign = flipped ? -1 : 1
      const hasRoom = this.gapBefore(barriers, index, direction) >= CONDITIONED_CELLS
      const reflection = this.factors.reflection(layers, 2 * setback, hasRoom)
      leave(index, {
        ...ray,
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
        setback + this.setback(barriers, index, back)
      )
      leave(index, {
        ...ray,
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
    const gap = this.gapBefore(barriers, first, heading)

    const layers = barriers[first].layers[endFacing(heading)]
    const isTransparent = this.factors.isTransparent(layers)
    const moveOf = (cells: number, parts: Image[]): Move => ({
      id: this.moves++,
      source: spanFrom(face, -heading * Math.min(cells, gap)),
      images: parts,
      reach: cells
    })
    const removal = (cells: number): Image => ({
      target: spanFrom(face, heading * cells),
      flipped: false,
      offset: 0,
      scale: -1,
      filter: null
    })
    // Behind a wall that passes nothing, even the faint far tail of a step would show.
    const { farReach } = this.side
    const moves =
      isTransparent || !isWall(barriers[first], this.side)
        ? [moveOf(reach, [removal(reach), ...images])]
        : [moveOf(farReach, [removal(farReach)]), moveOf(reach, images)]
    const isConductor = isBareConductor(layers)
    const spills = !isConductor || this.setback(barriers, first, heading) !== 0
    this.footprint.add(BYTES.leg + BYTES.image * (images.length + 1))
    return {
      id: this.legs.size,
      moves,
      isConductor,
      isTransparent,
      spills
    }
  }
}
