import type { Rect } from '../../maths/span'
import { lengthOf } from '../../maths/span'
import type { Field, Side, Transfer } from '../engine/engine'

export const SIDES: readonly Side[] = ['columns', 'rows']

/** A field that stands for a rectangle of the march's grid. */
export interface FieldWindow {
  readonly field: Field
  readonly rect: Rect
}

/** Heap space that fields of varying size take turns in. */
export interface Slot {
  readonly address: number
  readonly samples: number
}

/** An odd number of cache lines, so that the samples of a column do not compete for one set. */
export const strideOf = (columns: number): number => 16 * (Math.ceil(columns / 16) | 1)

export const fieldSamples = (columns: number, rows: number): number =>
  2 * (strideOf(columns) * rows + 16)

export function fieldIn(slot: Slot, columns: number, rows: number): Field {
  const samples = fieldSamples(columns, rows)
  if (samples > slot.samples) throw new Error(`A field of ${columns} × ${rows} overruns its slot`)
  const re = slot.address
  return { re, im: re + samples / 2, stride: strideOf(columns), columns, rows }
}

export const windowIn = (slot: Slot, rect: Rect): FieldWindow => ({
  field: fieldIn(slot, lengthOf(rect[0]), lengthOf(rect[1])),
  rect
})

/** The part of a window's field that stands for `rect`, which must lie on the window. */
export function fieldOn(window: FieldWindow, rect: Rect): Field {
  const { re, im, stride } = window.field
  const offset = (rect[1][0] - window.rect[1][0]) * stride + rect[0][0] - window.rect[0][0]
  return {
    re: re + offset,
    im: im + offset,
    stride,
    columns: lengthOf(rect[0]),
    rows: lengthOf(rect[1])
  }
}

export const partOf = (window: FieldWindow, rect: Rect): FieldWindow => ({
  field: fieldOn(window, rect),
  rect
})

export const scaledBy = (scale: number): Transfer => ({
  scale,
  flipColumns: false,
  flipRows: false
})

/** Large faces are worked in tiles of at most this many cells a side, which stay in the cache. */
export const TILE_CELLS = 224
