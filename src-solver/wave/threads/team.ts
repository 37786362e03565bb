import type { Team } from '../engine/engine'

/** A barrier is usually reached within microseconds, far sooner than a sleeping thread wakes. */
const SPINS = 20_000

const [ARRIVED, ROUND, SLEEPERS, FAILED] = [0, 16, 32, 48]

export const createControl = (): SharedArrayBuffer => new SharedArrayBuffer(64 * 4)

/** Thrown in the other threads when one of a team has failed. */
export class TeamBrokenError extends Error {
  constructor() {
    super('Another thread of the solver failed')
  }
}

/** Threads that meet at barriers in shared memory. */
export class SharedTeam implements Team {
  /** How long this thread has slept at barriers. */
  sleptMs = 0
  private readonly words: Int32Array

  constructor(
    control: SharedArrayBuffer,
    readonly rank: number,
    readonly size: number
  ) {
    this.words = new Int32Array(control)
  }

  barrier(): void {
    if (this.size === 1) return
    const { words } = this
    const round = Atomics.load(words, ROUND)
    if (Atomics.add(words, ARRIVED, 1) === this.size - 1) {
      Atomics.store(words, ARRIVED, 0)
      this.release()
    }
    for (
      let spin = 0;
      Atomics.load(words, ROUND) === round && !Atomics.load(words, FAILED);
      spin++
    ) {
      if (spin < SPINS) continue
      Atomics.add(words, SLEEPERS, 1)
      const start = performance.now()
      Atomics.wait(words, ROUND, round)
      this.sleptMs += performance.now() - start
      Atomics.sub(words, SLEEPERS, 1)
    }
    if (Atomics.load(words, FAILED)) throw new TeamBrokenError()
  }

  /** Frees the others from the barrier at which they would wait for this thread for ever. */
  abandon(): void {
    Atomics.store(this.words, FAILED, 1)
    this.release()
  }

  private release(): void {
    Atomics.add(this.words, ROUND, 1)
    if (Atomics.load(this.words, SLEEPERS) > 0) Atomics.notify(this.words, ROUND)
  }
}
