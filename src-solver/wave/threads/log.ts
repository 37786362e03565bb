const [STEPS, CELL_STEPS, SLEPT_MS, PASSES, POWERS] = [0, 1, 2, 3, 4]

/** How far a march has got. One thread writes it, and any other can watch. */
export class Log {
  private readonly figures: Float64Array

  constructor(readonly buffer: SharedArrayBuffer) {
    this.figures = new Float64Array(buffer)
  }

  /** A march that launches both ways makes two passes, however few are asked for. */
  static create(mostPasses: number): Log {
    return new Log(new SharedArrayBuffer(8 * (POWERS + Math.max(2, mostPasses))))
  }

  get steps(): number {
    return this.figures[STEPS]
  }

  get cellSteps(): number {
    return this.figures[CELL_STEPS]
  }

  /** How long its first thread has slept at barriers. */
  get sleptMs(): number {
    return this.figures[SLEPT_MS]
  }

  /** What was under way, or not yet launched, after each pass. */
  get powersLeft(): number[] {
    return [...this.figures.subarray(POWERS, POWERS + this.figures[PASSES])]
  }

  addStep(cells: number, sleptMs: number): void {
    this.figures[STEPS]++
    this.figures[CELL_STEPS] += cells
    this.figures[SLEPT_MS] = sleptMs
  }

  addPass(powerLeft: number): void {
    this.figures[POWERS + this.figures[PASSES]] = powerLeft
    this.figures[PASSES]++
  }
}
