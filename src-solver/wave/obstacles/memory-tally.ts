/** What the obstacles' set-up keeps outside the engine's heap, in each thread. */
import { ScenarioError } from '../../scenario/error'

/** Bytes of each thing with what hangs on it, from the sizes of the objects in Node 24. */
export const BYTES = {
  obstruction: 450,
  layer: 75,
  line: 150,
  reference: 10,
  sideFace: 550,
  image: 130,
  stripSide: 380,
  strip: 55,
  rect: 200,
  filter: 350,
  stack: 1500,
  conditioner: 300,
  stencil: 190,
  slab: 2200
} as const

/**
 * Above this plus the size of its largest one, a march forgets its cross-sections and builds them again as
 * it meets them. That costs time in every pass, but keeps the memory from growing with the hall's length.
 */
export const KEPT_BYTES = 200e6

/** The most that a march may be expected to keep. It is half of the heap that Node allows on a large machine. */
export const MOST_SET_UP_BYTES = 2e9
/** The expectation comes from a sample, so a run is stopped only well beyond it, but before the heap is full. */
const STOPPING_BYTES = 1.5 * MOST_SET_UP_BYTES

export class MemoryTally {
  bytes = 0

  add(bytes: number): void {
    this.bytes += bytes
    if (this.bytes <= STOPPING_BYTES) return
    const message =
      `The obstacles lie so close together that their faces need more than the limit of ${MOST_SET_UP_BYTES / 1e9} GB ` +
      'of memory. Use fewer and larger boxes, or a rack in place of many small ones.'
    throw new ScenarioError([{ path: ['obstacles'], message }])
  }
}

export const slabBytes = (layers: number): number => BYTES.slab + BYTES.layer * layers

export const stencilsBytes = (cells: number): number => cells * (BYTES.stencil + 8 * cells)
