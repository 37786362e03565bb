/** The faces across the march, cut into rectangles behind each of which the layers are the same. */
import { BoxTree } from '../../maths/box-tree'
import type { Rect, Span } from '../../maths/span'
import { hull, isEmpty, orient, rectsOverlap } from '../../maths/span'
import type { Layer } from '../../media/layers'
import type { Planes } from '../grid/planes'
import { TOLERANCE } from '../grid/planes'
import type { Block } from './blocks'
import { layersOf } from './blocks'
import { MemoryTally, slabBytes } from './memory-tally'

export interface SlabFace {
  readonly plane: number
  readonly coordinate: number
  /** Metres by which the face lies deeper in the obstacle than its plane. */
  readonly faceOffset: number
}

export interface Slab {
  readonly rect: Rect
  /** From the low face to the high one. */
  readonly layers: readonly Layer[]
  /** `null` for a face that nothing can reach. */
  readonly faces: readonly [SlabFace | null, SlabFace | null]
}

export const touches = (a: Span, b: Span): boolean =>
  a[0] <= b[1] + TOLERANCE && b[0] <= a[1] + TOLERANCE

/** Cuts a rectangle in two at an edge of `by` that runs through it, if there is one. */
function halves(rect: Rect, by: Rect): Rect[] | null {
  for (const side of [0, 1]) {
    const [from, to] = rect[side]
    const edge = by[side].find((at) => from < at && at < to)
    if (edge === undefined) continue
    return [orient(side, [from, edge], rect[1 - side]), orient(side, [edge, to], rect[1 - side])]
  }
  return null
}

export const comesBefore = (a: Block, b: Block): boolean =>
  a.along[0] < b.along[0] || (a.along[0] === b.along[0] && a.id < b.id)

/** A part of the face of `run[0]`, the touching blocks found behind it so far, and those that may follow. */
export interface FacePart {
  readonly rect: Rect
  readonly run: readonly Block[]
  readonly along: Span
  readonly others: readonly Block[]
  readonly isCut: boolean
}

export const wholeFaceOf = (first: Block, others: readonly Block[]): FacePart => ({
  rect: first.cells,
  run: [first],
  along: first.along,
  others: others.filter((block) => block !== first),
  isCut: true
})

/**
 * Takes the next touching block into the run, or cuts the part in two at that block's edge. A thin wall
 * that abuts cuts the face too, so that nothing is reflected from one side of it to the other. Gives no
 * parts if an earlier block owns this one, and `null` once it is complete.
 */
export function refined({ rect, run, along, others, isCut }: FacePart): FacePart[] | null {
  // A part that was not cut still overlaps all the others.
  const near = isCut ? others.filter((block) => rectsOverlap(block.cells, rect)) : others
  const next = near.find((block) => touches(block.along, along))
  if (!next) return null
  const parts = halves(rect, next.cells)
  if (parts) return parts.map((part) => ({ rect: part, run, along, others: near, isCut: true }))
  if (comesBefore(next, run[0])) return []
  const rest = near.slice()
  rest.splice(near.indexOf(next), 1)
  return [{ rect, run: [...run, next], along: hull(along, next.along), others: rest, isCut: false }]
}

/** The slab of a complete part, unless nothing can reach it. */
export function slabOf({ rect, run, along }: FacePart, planes: Planes): Slab | null {
  const faceAt = (coordinate: number, inward: number): SlabFace | null => {
    const plane = planes.ofFace.get(coordinate)
    if (plane === undefined) return null
    return { plane, coordinate, faceOffset: inward * (coordinate - planes.coordinates[plane]) }
  }
  const faces = [faceAt(along[0], 1), faceAt(along[1], -1)] as const
  return faces[0] || faces[1]
    ? { rect, layers: layersOf(run, (block) => block.along), faces }
    : null
}

export function slabsOf(blocks: readonly Block[], planes: Planes): Slab[] {
  const tree = new BoxTree(blocks.map((block) => block.cells))
  const slabs: Slab[] = []
  const tally = new MemoryTally()
  for (const first of blocks) {
    if (isEmpty(first.cells)) continue
    const pending = [
      wholeFaceOf(
        first,
        tree.touching(first.cells).map((index) => blocks[index])
      )
    ]
    for (let part = pending.pop(); part; part = pending.pop()) {
      const parts = refined(part)
      const slab = parts ? null : slabOf(part, planes)
      if (parts) pending.push(...parts.reverse())
      if (!slab) continue
      slabs.push(slab)
      tally.add(slabBytes(slab.layers.length))
    }
  }
  return slabs
}
