/** Puts a launched field on the grid. What would lie behind a conductor beside the antenna is mirrored in it. */
import type { Rect, Span } from '../../maths/span'
import { intersect, lengthOf } from '../../maths/span'
import { conductorSign, isBareConductor, isOpaque } from '../../media/reflection'
import type { Problem } from '../../problem/problem'
import { polarizationOn } from '../../problem/problem'
import type { ComplexArray, Samples, Stencil } from '../engine/engine'
import { cropped } from '../filters/taps'
import { positionOn } from '../grid/grid'
import type { Launch } from '../grid/launch'
import type { FieldWindow } from '../memory/field-window'
import { fieldOn } from '../memory/field-window'
import type { Obstruction } from '../obstacles/obstructions'
import { gapAround } from '../obstacles/obstructions'
import type { Section } from '../obstacles/sections'
import type { SideReader } from '../readout/stencils'
import { obstructionsThrough } from '../readout/stencils'

interface LaunchedField {
  readonly rect: Rect
  readonly values: ComplexArray
}

/** Adds to each cell of `kept` along side `s` the field at its mirror positions. */
function withImages(
  launched: LaunchedField,
  s: number,
  kept: Span,
  images: (cell: number) => Stencil[]
): LaunchedField {
  const { re, im } = launched.values
  const values = { re: re.slice(), im: im.slice() }
  const columns = lengthOf(launched.rect[0])
  const [pitch, linePitch] = s === 0 ? [1, columns] : [columns, 1]
  const first = launched.rect[s][0]
  for (let cell = kept[0]; cell < kept[1]; cell++) {
    for (const image of images(cell)) {
      const { start, weights } = cropped(image, ...launched.rect[s])
      for (let line = 0; line < lengthOf(launched.rect[1 - s]); line++) {
        const to = line * linePitch + (cell - first) * pitch
        for (let i = 0; i < weights.re.length; i++) {
          const from = line * linePitch + (start + i - first) * pitch
          values.re[to] += weights.re[i] * re[from]
          values.im[to] += weights.re[i] * im[from]
        }
      }
    }
  }
  return { rect: launched.rect, values }
}

export function inject(
  heap: Samples,
  window: FieldWindow,
  launch: Launch,
  problem: Problem,
  readers: readonly SideReader[],
  section: Section
): void {
  const position = readers.map(({ side }) => positionOn(side, problem.source.positionM[side.axis]))
  const through = obstructionsThrough(section, position)
  let launched: LaunchedField = launch
  const [columns, rows] = readers.map((reader, s): Span => {
    const opaque = (through?.[s] ?? []).filter((obstruction) => isOpaque(obstruction.layers[0]))
    const [below, above] = gapAround(opaque, position[s]) ?? []
    const free: Span = [below?.cells[1] ?? -Infinity, above?.cells[0] ?? Infinity]
    const kept = intersect(intersect(launch.rect[s], window.rect[s]), free)
    const mirror = (obstruction: Obstruction | undefined, end: number): number[] =>
      obstruction && isBareConductor(obstruction.layers[end]) ? [obstruction.exact[end]] : []
    const faces = [...mirror(below, 1), ...mirror(above, 0)]
    const sign = conductorSign(polarizationOn(reader.side.axis, problem.source))
    if (faces.length > 0) {
      launched = withImages(launched, s, kept, (cell) =>
        faces.map((face) => reader.interpolation(2 * face - cell - 0.5, sign))
      )
    }
    return kept
  })

  const target = fieldOn(window, [columns, rows])
  for (let j = 0; j < target.rows; j++) {
    const first =
      (rows[0] + j - launched.rect[1][0]) * lengthOf(launched.rect[0]) +
      columns[0] -
      launched.rect[0][0]
    for (let i = 0; i < target.columns; i++) {
      heap[target.re + j * target.stride + i] += launched.values.re[first + i]
      heap[target.im + j * target.stride + i] += launched.values.im[first + i]
    }
  }
}
