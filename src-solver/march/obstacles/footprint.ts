/** What the obstacles' set-up keeps outside the engine's heap, in each thread. */

/** Bytes of each thing with what hangs on it, from the sizes of the objects in Node 24. */
export const BYTES = {
  barrier: 450,
  layer: 75,
  line: 150,
  reference: 10,
  leg: 550,
  image: 130,
  strip: 380,
  patch: 55,
  rect: 200,
  filter: 350,
  stack: 1500,
  conditioner: 300,
  stencil: 190,
  pane: 2200
} as const

/**
 * Beyond this, and the largest of them, a march forgets its cross-sections and builds them again as
 * it meets them. That costs time in every pass, but keeps the memory from growing with the hall's length.
 */
export const KEPT_BYTES = 200e6

export interface Footprint {
  bytes: number
}

export const stencilsBytes = (cells: number): number => cells * (BYTES.stencil + 8 * cells)
