import { describe, expect, it } from 'vitest'
import {
  createEngine,
  createMemory,
  fitSize,
  scratchSamples
} from '../../../../src-solver/wave/kernel/create'
import { SOLO } from '../../../../src-solver/wave/engine/engine'
import { arenaOver, KINDS, rig } from './rig'

describe('transform sizes', () => {
  it('are the next power of two for fft.js', () => {
    expect([1, 16, 17, 1000].map((n) => fitSize('fftjs', n))).toEqual([16, 16, 32, 1024])
  })

  it('are the next 16 · 2^a · 3^b · 5^c for SIMD', () => {
    const smooth = (n: number): boolean =>
      n === 1 || [2, 3, 5].some((prime) => n % prime === 0 && smooth(n / prime))
    for (let n = 1; n <= 32768; n += 37) {
      let sixteens = Math.ceil(n / 16)
      while (!smooth(sixteens)) sixteens++
      expect(fitSize('simd', n)).toBe(16 * sixteens)
    }
  })

  it('end with a message', () => {
    expect(() => fitSize('simd', 32769)).toThrow(/32769 samples: the largest has 32768/)
  })

  it('are checked by the SIMD engine, as is the size of a table', () => {
    const { engine } = rig(KINDS[1])
    const field = { re: 0, im: 4096, stride: 112, columns: 112, rows: 16 }
    const table = { address: 8192, columns: 112, rows: 16 }
    expect(() => engine.filter(field, table, SOLO)).toThrow(/no transform of 112/)
    expect(() => engine.filter({ ...field, columns: 96 }, table, SOLO)).toThrow(/96 × 16/)
  })
})

describe('memory', () => {
  it('is refused past 4 GiB, and by the wrong engine', () => {
    expect(() => createMemory('simd', 1.5 * 2 ** 30)).toThrow(/6.0 GiB are needed/)
    expect(() => createEngine('simd', createMemory('fftjs', 16), arenaOver(0, 0))).toThrow(/simd/)
  })

  it('is not written by an engine that joins it', () => {
    const memory = createMemory('simd', 1 << 16) as WebAssembly.Memory
    const heap = new Float32Array(memory.buffer).fill(7)
    createEngine('simd', memory, arenaOver(0, scratchSamples('simd', 16)))
    expect(heap.every((sample) => sample === 7)).toBe(true)
  })

  it('can be used to its last sample', () => {
    const samples = 1 << 14
    const engine = createEngine('simd', createMemory('simd', samples), arenaOver(0, 0))
    engine.heap[samples - 1] = 3
    expect(engine.power({ re: 0, im: samples - 1, stride: 1, columns: 1, rows: 1 })).toBe(9)
  })
})
