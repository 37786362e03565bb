import { fromDb, toDb } from '../maths/decibels'
import type { SliceResult } from '../run/result'
import type { Point } from '../scenario/schema'

type Raster = Pick<SliceResult, 'columns' | 'rows' | 'cellM'>

/** Where in the hall a sample of a slice lies. */
export function samplePointM(
  { plane, positionM, columns, cellM }: SliceResult,
  index: number
): Point {
  const u = ((index % columns) + 0.5) * cellM[0]
  const v = (Math.floor(index / columns) + 0.5) * cellM[1]
  if (plane === 'horizontal') return [u, v, positionM]
  return plane === 'vertical' ? [u, positionM, v] : [positionM, u, v]
}

/** The source cells under target cell `index` along one axis, each with the length they share. */
function overlaps(
  index: number,
  targetM: number,
  sourceM: number,
  count: number
): [number, number][] {
  const [from, to] = [index * targetM, (index + 1) * targetM]
  const shared: [number, number][] = []
  for (let i = Math.floor(from / sourceM); i < count && i * sourceM < to; i++) {
    const lengthM = Math.min(to, (i + 1) * sourceM) - Math.max(from, i * sourceM)
    if (lengthM > 1e-6 * targetM) shared.push([i, lengthM])
  }
  return shared
}

/**
 * Levels on a raster that is no finer than their own: the mean power, in watts, over each new cell.
 * A cell that lies mostly in obstacles is NaN.
 */
export function coarsen(levelsDbm: Float32Array, source: Raster, target: Raster): Float32Array {
  const result = new Float32Array(target.columns * target.rows)
  const columnOverlaps = Array.from({ length: target.columns }, (_, column) =>
    overlaps(column, target.cellM[0], source.cellM[0], source.columns)
  )
  const cellAreaM2 = target.cellM[0] * target.cellM[1]
  for (let row = 0; row < target.rows; row++) {
    const rowOverlaps = overlaps(row, target.cellM[1], source.cellM[1], source.rows)
    for (let column = 0; column < target.columns; column++) {
      let sum = 0
      let areaM2 = 0
      for (const [j, heightM] of rowOverlaps) {
        for (const [i, widthM] of columnOverlaps[column]) {
          const level = levelsDbm[j * source.columns + i]
          if (Number.isNaN(level)) continue
          sum += widthM * heightM * fromDb(level)
          areaM2 += widthM * heightM
        }
      }
      result[row * target.columns + column] = areaM2 < 0.499 * cellAreaM2 ? NaN : toDb(sum / areaM2)
    }
  }
  return result
}
