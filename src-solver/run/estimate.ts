import type { Case, Estimate } from '../problem/method'
import type { Scenario } from '../scenario/schema'
import { METHOD } from './methods'
import { casesOf } from './problem-of'
import { checkedResultSize } from './result-size'
import { mieTermsOf, roughDustsOf } from './rough-dust'

/** What a run takes besides its method's work, fitted to the jobs of `npm run bench`. */
const SECONDS = { toStart: 0.25, perMieTerm: 1e-7, perSliceSample: 3e-7 }
/** A slice's sample has five levels in the result, and as much again while they are made and handed over. */
const BYTES = { base: 90e6, perThread: 20e6, perSliceSample: 40 }

/** The time and the memory of a run on this machine. Throws a `ScenarioError` for a job beyond the limits. */
export function estimate(scenario: Scenario, threads: number): Estimate {
  const { sliceSamples, linkBytes } = checkedResultSize(scenario)
  const casesAt = (frequenciesGHz: number[]): Case[] =>
    casesOf({ ...scenario, frequenciesGHz, dust: roughDustsOf(scenario) })
  const fields = METHOD.estimate({ scenario, casesAt }, threads)
  return {
    seconds:
      SECONDS.toStart +
      fields.seconds +
      SECONDS.perMieTerm * mieTermsOf(scenario) +
      SECONDS.perSliceSample * sliceSamples,
    memoryBytes:
      BYTES.base +
      BYTES.perThread * threads +
      fields.memoryBytes +
      linkBytes +
      BYTES.perSliceSample * sliceSamples
  }
}
