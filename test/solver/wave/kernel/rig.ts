import {
  createEngine,
  createMemory,
  scratchSamples
} from '../../../../src-solver/wave/kernel/create'
import type { Arena, Engine, EngineName, Field } from '../../../../src-solver/wave/engine/engine'
import { SimdEngine } from '../../../../src-solver/wave/kernel/simd/engine'

export type Pair = [number, number]

export const times = (a: Pair, b: Pair): Pair => [
  a[0] * b[0] - a[1] * b[1],
  a[0] * b[1] + a[1] * b[0]
]
export const plus = (a: Pair, b: Pair, scale = 1): Pair => [
  a[0] + scale * b[0],
  a[1] + scale * b[1]
]
export const exp = (re: number, im: number): Pair => [
  Math.exp(re) * Math.cos(im),
  Math.exp(re) * Math.sin(im)
]

export function arenaOver(from: number, samples: number): Arena {
  let next = from
  return {
    take(count) {
      const address = next
      next += 16 * Math.ceil(count / 16)
      if (next > from + samples) throw new Error('The arena is used up')
      return address
    }
  }
}

/** Repeatable numbers in (−1, 1). */
export function noise(seed: number) {
  let state = seed + 1
  return () => ((state = (Math.imul(state, 1664525) + 1013904223) | 0) + 0.5) / 2 ** 31
}

export function complexArray(values: Pair[]) {
  return { re: Float64Array.from(values, (z) => z[0]), im: Float64Array.from(values, (z) => z[1]) }
}

export const KINDS = [
  { label: 'fft.js', name: 'fftjs', tolerance: 1e-11 },
  { label: 'SIMD', name: 'simd', tolerance: 3e-6 },
  { label: 'SIMD without fused multiply-add', name: 'simd', tolerance: 3e-6, variant: 'plain' }
] as const

/** An engine whose scratch arena is exactly as large as it asks for. */
export function rig(kind: { name: EngineName; variant?: 'plain' }, maxSize = 512, room = 1 << 22) {
  const scratch = scratchSamples(kind.name, maxSize)
  const memory = createMemory(kind.name, room + scratch)
  const engine = kind.variant
    ? new SimdEngine(memory as WebAssembly.Memory, arenaOver(room, scratch), kind.variant)
    : createEngine(kind.name, memory, arenaOver(room, scratch))
  return { engine, newArena: () => arenaOver(0, room) }
}

/** A window `inset` samples into a larger field, all of which is filled with noise. */
export function noisyWindow(
  engine: Engine,
  arena: Arena,
  columns: number,
  rows: number,
  inset: number,
  random: () => number
) {
  const stride = columns + 2 * inset
  const plane = stride * (rows + 2)
  const start = arena.take(2 * plane + 16)
  for (let n = 0; n < 2 * plane + 16; n++) engine.heap[start + n] = random()
  const before = engine.heap.slice(start, start + 2 * plane + 16)
  const re = start + stride + inset
  const field: Field = { re, im: re + plane, stride, columns, rows }
  const outsideUntouched = () =>
    before.every((value, n) => {
      const offset = (n % plane) - stride - inset
      const inside =
        n < 2 * plane && offset >= 0 && offset < rows * stride && offset % stride < columns
      return inside || engine.heap[start + n] === value
    })
  return { field, values: read(engine, field), outsideUntouched }
}

export function read(engine: Engine, field: Field): Pair[][] {
  return Array.from({ length: field.rows }, (_, row) =>
    Array.from({ length: field.columns }, (_, column): Pair => {
      const at = row * field.stride + column
      return [engine.heap[field.re + at], engine.heap[field.im + at]]
    })
  )
}

export function worstError(actual: Pair[][], expected: (row: number, column: number) => Pair) {
  let worst = 0
  actual.forEach((line, row) =>
    line.forEach((z, column) => {
      worst = Math.max(worst, Math.hypot(...plus(z, expected(row, column), -1)))
    })
  )
  return worst
}
