import type { Arena } from '../../engine/engine'

/** The passes find their place in a strip from the low seven bits of a byte address. */
const ALIGNMENT = 32
const LEAST_SAMPLES = 4096

function roundUp(samples: number): number {
  return Math.max(LEAST_SAMPLES, 2 ** Math.ceil(Math.log2(samples)))
}

/** An upper bound for what a workspace takes when no request exceeds `samples`. */
export function workspaceSamples(samples: number): number {
  return 2 * roundUp(samples) + 32 * ALIGNMENT
}

/** One thread's room for the call in hand. An arena takes nothing back, so it grows by doubling. */
export class Workspace {
  private address = 0
  private samples = 0

  constructor(private readonly arena: Arena) {}

  reserve(samples: number): number {
    if (samples > this.samples) {
      const grown = roundUp(samples)
      this.address = ALIGNMENT * Math.ceil(this.arena.take(grown + ALIGNMENT) / ALIGNMENT)
      this.samples = grown
    }
    return this.address
  }
}
