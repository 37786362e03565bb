import { BYTES_PER_POINT, channelSecondsOf, checkChannelRequest } from '../multipath/limits'
import { pointCountOf } from '../scenario/receivers'
import type { Estimate, Job } from '../problem/method'
import type { MethodName, Scenario } from '../scenario/schema'
import { METHODS, withMethod } from './methods'
import { casesOf } from './problem-of'
import { checkedResultSize } from './result-size'
import { mieTermsOf, roughDustsOf } from './rough-dust'
import { caseCountOf, sentFrequenciesOf } from '../scenario/frequencies'

/** What a run takes besides its method's work, fitted to the jobs of `npm run bench`. */
const SECONDS = { toStart: 0.25, perMieTerm: 6e-7, perSliceSample: 3e-7 }
/** A slice's sample has five levels in the result, and as much again while they are made and handed over. */
const BYTES = { base: 90e6, perThread: 20e6, perSliceSample: 40 }

const jobOf = (scenario: Scenario): Job => ({
  scenario,
  casesAt: (frequenciesGHz) =>
    casesOf({ ...scenario, frequenciesGHz, dust: roughDustsOf(scenario) })
})

/** The method that a run of the scenario takes. */
export function methodOf(scenario: Scenario): MethodName {
  const { method = 'auto' } = scenario.solver
  if (method !== 'auto') return method
  const job = jobOf(scenario)
  return withMethod(job, (taken, name) => {
    if (name === 'wave') taken.estimate(job, 1)
    return name
  })
}

const NOTHING: Estimate = { seconds: 0, memoryBytes: 0 }
/** A trace for echoes against one for levels, fitted to `npm run bench -- channels`. */
const ECHO_COST = 1.5
/** The taps of a point are short-lived, but so many that the heap grows by this much. */
const TAP_BYTES = 100e6

function channelEstimateOf(job: Job, threads: number): Estimate {
  const { scenario } = job
  checkChannelRequest(scenario)
  const rays = METHODS.rays.estimate(job, threads)
  const airs = job.casesAt([Math.max(...sentFrequenciesOf(scenario))]).some(({ dusty }) => dusty)
    ? 2
    : 1
  const traces = scenario.multipath?.transmitterArray?.polarizations ?? 1
  return {
    seconds: airs * traces * (ECHO_COST * rays.seconds + channelSecondsOf(scenario)),
    memoryBytes: TAP_BYTES + traces * (rays.memoryBytes + BYTES_PER_POINT * pointCountOf(scenario))
  }
}

export interface MethodEstimate extends Estimate {
  /** The method that the run will take. */
  readonly method: MethodName
  /** Why `auto` takes it, to follow "because". */
  readonly reason?: string
}

/** Up to so many cases and seconds of the Mie series, a run finds its own limits as soon as an estimate would. */
const SOON_PREPARED = { cases: 50, seconds: 0.5 }

/** Throws a `ScenarioError` for a job beyond the limits whose run would first prepare for long. */
export function refuseEarly(scenario: Scenario): void {
  const isSlow =
    caseCountOf(scenario) > SOON_PREPARED.cases ||
    SECONDS.perMieTerm * mieTermsOf(scenario) > SOON_PREPARED.seconds
  if (isSlow) estimate(scenario, 1)
}

/** The time and the memory of a run on this machine. Throws a `ScenarioError` for a job beyond the limits. */
export function estimate(scenario: Scenario, threads: number): MethodEstimate {
  const { sliceSamples, linkBytes } = checkedResultSize(scenario)
  const job = jobOf(scenario)
  const channels = scenario.multipath ? channelEstimateOf(job, threads) : NOTHING
  const fields = withMethod(job, (method, name, reason) => ({
    ...method.estimate(job, threads),
    name,
    reason
  }))
  return {
    method: fields.name,
    reason: fields.reason,
    seconds:
      SECONDS.toStart +
      fields.seconds +
      channels.seconds +
      SECONDS.perMieTerm * mieTermsOf(scenario) +
      SECONDS.perSliceSample * sliceSamples,
    memoryBytes:
      BYTES.base +
      BYTES.perThread * threads +
      fields.memoryBytes +
      channels.memoryBytes +
      linkBytes +
      (scenario.multipath ? 2 : 1) * BYTES.perSliceSample * sliceSamples
  }
}
