import { bytesPerSample } from '../wave/kernel/create'
import type { Scenario } from '../scenario/schema'
import { forecastOf } from './forecast'
import { SCRIPT_COST, secondsPerCell } from '../wave/cost/machine-speed'
import type { Estimate } from './result'
import { mieTermsOf } from './rough-dust'

/** Fitted to the jobs of `npm run bench`. */
const WORK_PER_BARE_CELL = 2
const SECONDS_TO_START = 0.25
const WORK_PER_MIE_TERM = 25
const SECONDS_PER_SLICE_SAMPLE = 3e-7
/** Five levels in the result, and as much again while they are made and handed over. */
const BYTES_PER_SLICE_SAMPLE = 40
/** A sum for each of three marches, and their total with and without dust. */
const BYTES_PER_FIELD_SAMPLE = 40
const BASE_BYTES = 90e6
const BYTES_PER_THREAD = 20e6
/** The garbage collector lets a heap grow well beyond what is alive in it. */
const SLACK = 2
/** Where much is built that lasts, in one case or over many, each thread's young generation grows too, up to a size of its own. */
const NURSERY = { perByte: 8, mostBytes: 150e6 }

/** The time and the memory of a run on this machine. Throws a `ScenarioError` for a job beyond the limits. */
export function estimate(scenario: Scenario, threads: number): Estimate {
  const { duration, heapSamples, scriptBytes, caseCount, fieldSamples, sliceSamples, linkBytes } =
    forecastOf(scenario, threads)
  const { engine } = scenario.solver
  const work = duration + WORK_PER_MIE_TERM * SCRIPT_COST[engine] * mieTermsOf(scenario)
  return {
    seconds:
      SECONDS_TO_START +
      work * WORK_PER_BARE_CELL * secondsPerCell(engine) +
      sliceSamples * SECONDS_PER_SLICE_SAMPLE,
    memoryBytes:
      BASE_BYTES +
      threads * BYTES_PER_THREAD +
      heapSamples * bytesPerSample(engine) +
      SLACK * scriptBytes +
      Math.min(threads * NURSERY.mostBytes, NURSERY.perByte * scriptBytes * caseCount) +
      linkBytes +
      fieldSamples * BYTES_PER_FIELD_SAMPLE +
      sliceSamples * BYTES_PER_SLICE_SAMPLE
  }
}
