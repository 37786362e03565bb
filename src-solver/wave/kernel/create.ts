import type { Arena, Engine, EngineName } from '../engine/engine'
import { FftJsEngine } from './fftjs/engine'
import { tableSamples as fftJsTableSamples } from './fftjs/spectrum'
import { scratchSamples as simdScratchSamples, SimdEngine } from './simd/engine'
import { tableSamples as simdTableSamples } from './simd/multipliers'

export { fitSize, MAX_SIZE } from '../engine/sizes'

/** The heap that the engines of all threads share. It can be posted to a worker. */
export type EngineMemory = SharedArrayBuffer | WebAssembly.Memory

const PAGE_BYTES = 65536
const MAX_PAGES = 65536
/** The kernel's loads may reach this far past the end of a window. */
const SLACK_BYTES = 64

export function bytesPerSample(name: EngineName): number {
  return name === 'simd' ? 4 : 8
}

export function tableSamples(name: EngineName, columns: number, rows: number): number {
  return (name === 'simd' ? simdTableSamples : fftJsTableSamples)(columns, rows)
}

/** The most that one engine takes from its own arena, over all sizes up to `maxSize`. */
export function scratchSamples(name: EngineName, maxSize: number): number {
  return name === 'simd' ? 16 * Math.ceil(simdScratchSamples(maxSize) / 16) : 0
}

/** Pages that are never touched take no real memory. */
export function createMemory(name: EngineName, samples: number): EngineMemory {
  const bytes = Math.ceil(samples) * bytesPerSample(name)
  if (name === 'fftjs') return new SharedArrayBuffer(bytes)
  const pages = Math.ceil((bytes + SLACK_BYTES) / PAGE_BYTES)
  if (pages > MAX_PAGES) {
    const needed = (bytes / 2 ** 30).toFixed(1)
    throw new RangeError(`The SIMD engine holds less than 4 GiB, and ${needed} GiB are needed`)
  }
  return new WebAssembly.Memory({ initial: pages, maximum: pages, shared: true })
}

/** The engine takes from `scratch` whenever it meets a new size, so nothing else may rewind it. */
export function createEngine(name: EngineName, memory: EngineMemory, scratch: Arena): Engine {
  if (name === 'simd' && memory instanceof WebAssembly.Memory) {
    return new SimdEngine(memory, scratch)
  }
  if (name === 'fftjs' && memory instanceof SharedArrayBuffer) {
    return new FftJsEngine(new Float64Array(memory))
  }
  throw new TypeError(`The memory was not made for the ${name} engine`)
}
