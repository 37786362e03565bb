import { secondsPerCell } from '../../src-solver/wave/cost/machine-speed'

/** What a step of the speed probe takes on an ordinary machine. */
const STEP_MS = 0.25

/**
 * Makes estimates the same on any machine under any load, by running the speed probe against a
 * clock that ticks evenly. The probe runs only once, so this must come before the first estimate.
 */
export function pinMachineSpeed(): void {
  const { now } = performance
  let ticks = 0
  performance.now = () => STEP_MS * ticks++
  try {
    secondsPerCell('simd')
  } finally {
    performance.now = now
  }
}
