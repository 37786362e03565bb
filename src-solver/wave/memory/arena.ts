import type { Arena } from '../engine/engine'
import type { Slot } from './field-window'

/** In samples: one cache line of float32. */
const ALIGNMENT = 16

export const aligned = (samples: number): number => ALIGNMENT * Math.ceil(samples / ALIGNMENT)

/** Hands out a slot from its start. Threads that take the same amounts get the same addresses. */
export class BumpArena implements Arena {
  private used = 0

  constructor(private readonly whole: Slot) {}

  get left(): number {
    return this.whole.samples - this.used
  }

  take(samples: number): number {
    return this.slot(samples).address
  }

  slot(samples: number): Slot {
    if (aligned(samples) > this.left) throw new Error('The solver ran out of its working memory')
    const address = this.whole.address + this.used
    this.used += aligned(samples)
    return { address, samples: aligned(samples) }
  }
}
