/** The antenna's field on its own plane, built from its pattern in the spectrum [launch]. */
import FFT from 'fft.js'
import { patternOf } from '../../antennas/pattern'
import { clamp } from '../../maths/ramps'
import type { Rect, Span } from '../../maths/span'
import { lengthOf } from '../../maths/span'
import type { Direction, Problem } from '../../problem/problem'
import type { Point } from '../../scenario/schema'
import type { ComplexArray } from '../engine/engine'
import { complexArray } from '../engine/engine'
import { ACCURACY } from './accuracy'
import { shareOf } from './directions'
import type { GridSide } from './grid'
import { positionOn } from './grid'
import type { MarchOutline } from './outline'

/** Cells that the smooth edges of a march's share add to the antenna's own aperture. */
const SHARE_TAIL_CELLS = 56
/** In cells along a side. A launch of this size takes 270 MB. */
const LARGEST_LAUNCH = 4096

export interface Launch {
  readonly direction: Direction
  readonly rect: Rect
  /** Row by row. */
  readonly values: ComplexArray
  /** Σ|u|² times the area of a cell. */
  readonly power: number
}

function spanOf(problem: Problem, side: GridSide): Span {
  const size = clamp(
    2 ** Math.ceil(Math.log2(2 * (side.aperture + SHARE_TAIL_CELLS))),
    128,
    LARGEST_LAUNCH
  )
  const start = Math.floor(positionOn(side, problem.source.positionM[side.axis])) - size / 2
  return [start, start + size]
}

export const launchRect = (problem: Problem, { grid }: MarchOutline): Rect => [
  spanOf(problem, grid.sides[0]),
  spanOf(problem, grid.sides[1])
]

/** Transforms every line of `count` samples that lie `pitch` apart, in place. */
function transformLines(values: ComplexArray, count: number, pitch: number): void {
  const fft = new FFT(count)
  const [input, output] = [new Float64Array(2 * count), new Float64Array(2 * count)]
  for (let line = 0; line < values.re.length / count; line++) {
    const first = pitch === 1 ? line * count : line
    for (let i = 0; i < count; i++) {
      input[2 * i] = values.re[first + i * pitch]
      input[2 * i + 1] = values.im[first + i * pitch]
    }
    fft.transform(output, input)
    for (let i = 0; i < count; i++) {
      values.re[first + i * pitch] = output[2 * i]
      values.im[first + i * pitch] = output[2 * i + 1]
    }
  }
}

function launchToward(problem: Problem, outline: MarchOutline, direction: Direction): Launch {
  const { sides } = outline.grid
  const k = problem.wavenumber
  const pattern = patternOf(problem.source)
  const share = shareOf(ACCURACY[problem.settings.quality])
  const rect = launchRect(problem, outline)
  const [columns, rows] = rect.map(lengthOf)
  const pitches = sides.map((side, s) => (2 * side.nyquist) / (s ? rows : columns))
  // Metres from the centre of the first cell to the source.
  const offsets = sides.map(
    (side, s) =>
      (positionOn(side, problem.source.positionM[side.axis]) - rect[s][0] - 0.5) * side.cell
  )

  const values = complexArray(columns * rows)
  const toward: Point = [0, 0, 0]
  for (let j = 0; j < rows; j++) {
    const rowSine = pitches[1] * (j < rows / 2 ? j : j - rows)
    for (let i = 0; i < columns; i++) {
      const columnSine = pitches[0] * (i < columns / 2 ? i : i - columns)
      const square = columnSine ** 2 + rowSine ** 2
      if (square >= outline.grid.cone ** 2) continue
      const cosine = Math.sqrt(1 - square)
      toward[outline.axis] = direction * cosine
      toward[sides[0].axis] = columnSine
      toward[sides[1].axis] = rowSine
      const strength = pattern.amplitude(...toward) * share(outline.axis, toward)
      const magnitude = (strength * pitches[0] * pitches[1]) / (4 * Math.PI * cosine)
      const phase = k * (columnSine * offsets[0] + rowSine * offsets[1]) - Math.PI / 2
      values.re[j * columns + i] = magnitude * Math.cos(phase)
      values.im[j * columns + i] = magnitude * Math.sin(phase)
    }
  }
  transformLines(values, columns, 1)
  transformLines(values, rows, columns)
  const sum = values.re.reduce((total, re, i) => total + re * re + values.im[i] ** 2, 0)
  return { direction, rect, values, power: sum * sides[0].cell * sides[1].cell }
}

export function launchesOf(problem: Problem, outline: MarchOutline): Launch[] {
  const directions: Direction[] = [1, -1]
  return directions
    .filter((direction) => outline.launches[direction > 0 ? 1 : 0])
    .map((direction) => launchToward(problem, outline, direction))
}
