/** Puts a launched field on the grid. What would lie behind a conductor beside the antenna is mirrored in it. */
import type { ComplexArray, Samples, Stencil } from '../engine/engine'
import type { Rect, Span } from '../../maths/span'
import { intersect, lengthOf } from '../../maths/span'
import type { Launch } from '../grid/launch'
import type { Barrier } from '../obstacles/barriers'
import { gapAround } from '../obstacles/barriers'
import type { Section } from '../obstacles/sections'
import { positionOn } from '../grid/grid'
import type { Problem } from '../../problem/problem'
import { polarizationOn } from '../../problem/problem'
import type { SideReader } from '../readout/stencils'
import { barriersThrough } from '../readout/stencils'
import type { Sheet } from '../memory/field-window'
import { windowOf } from '../memory/field-window'
import { conductorSign, isBareConductor, isOpaque } from '../../media/reflection'
import { cropped } from '../filters/taps'

interface Patch {
  readonly rect: Rect
  readonly values: ComplexArray
}

/** Adds to each cell of `kept` along side `s` the field at its mirror positions. */
function withImages(
  patch: Patch,
  s: number,
  kept: Span,
  images: (cell: number) => Stencil[]
): Patch {
  const { re, im } = patch.values
  const values = { re: re.slice(), im: im.slice() }
  const columns = lengthOf(patch.rect[0])
  const [pitch, linePitch] = s === 0 ? [1, columns] : [columns, 1]
  const first = patch.rect[s][0]
  for (let cell = kept[0]; cell < kept[1]; cell++) {
    for (const image of images(cell)) {
      const { start, weights } = cropped(image, ...patch.rect[s])
      for (let line = 0; line < lengthOf(patch.rect[1 - s]); line++) {
        const to = line * linePitch + (cell - first) * pitch
        for (let i = 0; i < weights.re.length; i++) {
          const from = line * linePitch + (start + i - first) * pitch
          values.re[to] += weights.re[i] * re[from]
          values.im[to] += weights.re[i] * im[from]
        }
      }
    }
  }
  return { rect: patch.rect, values }
}

export function inject(
  heap: Samples,
  sheet: Sheet,
  launch: Launch,
  problem: Problem,
  readers: readonly SideReader[],
  section: Section
): void {
  const position = readers.map(({ side }) => positionOn(side, problem.source.positionM[side.axis]))
  const through = barriersThrough(section, position)
  let patch: Patch = launch
  const [columns, rows] = readers.map((reader, s): Span => {
    const opaque = (through?.[s] ?? []).filter((barrier) => isOpaque(barrier.layers[0]))
    const [below, above] = gapAround(opaque, position[s]) ?? []
    const free: Span = [below?.cells[1] ?? -Infinity, above?.cells[0] ?? Infinity]
    const kept = intersect(intersect(launch.rect[s], sheet.rect[s]), free)
    const mirror = (barrier: Barrier | undefined, end: number): number[] =>
      barrier && isBareConductor(barrier.layers[end]) ? [barrier.exact[end]] : []
    const faces = [...mirror(below, 1), ...mirror(above, 0)]
    const sign = conductorSign(polarizationOn(reader.side.axis, problem.source))
    if (faces.length > 0) {
      patch = withImages(patch, s, kept, (cell) =>
        faces.map((face) => reader.interpolation(2 * face - cell - 0.5, sign))
      )
    }
    return kept
  })

  const target = windowOf(sheet, [columns, rows])
  for (let j = 0; j < target.rows; j++) {
    const first =
      (rows[0] + j - patch.rect[1][0]) * lengthOf(patch.rect[0]) + columns[0] - patch.rect[0][0]
    for (let i = 0; i < target.columns; i++) {
      heap[target.re + j * target.stride + i] += patch.values.re[first + i]
      heap[target.im + j * target.stride + i] += patch.values.im[first + i]
    }
  }
}
