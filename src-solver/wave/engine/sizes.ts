import type { EngineName } from './engine'

/** The kernel works on 16 columns at a time. */
const MIN_SIZE = 16
export const MAX_SIZE = 32768

function multiples(sizes: readonly number[], prime: number): number[] {
  const all = [...sizes]
  for (const size of all) if (size * prime <= MAX_SIZE) all.push(size * prime)
  return all
}

const SIZES: Record<EngineName, readonly number[]> = {
  fftjs: multiples([MIN_SIZE], 2),
  simd: [2, 3, 5].reduce(multiples, [MIN_SIZE]).sort((a, b) => a - b)
}

/** The smallest transform size that the engine has for `n` samples. */
export function fitSize(name: EngineName, n: number): number {
  const size = SIZES[name].find((candidate) => candidate >= n)
  if (size === undefined) {
    throw new RangeError(`No transform holds ${n} samples: the largest has ${MAX_SIZE}`)
  }
  return size
}

/** Every transform size that `fitSize` gives for up to `n` samples. */
export function sizesUpTo(name: EngineName, n: number): number[] {
  const largest = fitSize(name, Math.min(n, MAX_SIZE))
  return SIZES[name].filter((size) => size <= largest)
}
