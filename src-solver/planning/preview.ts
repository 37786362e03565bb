/** The map and the verdict that follow the hand while something is dragged. */
import type { SliceResult } from '../run/result'
import { ScenarioError } from '../scenario/error'
import { sendersAt } from '../scenario/frequencies'
import type { Scenario } from '../scenario/schema'
import { isJudged, needsOf } from '../radio/needs'
import { sketchOf } from './sketch'
import type { Solve } from './trial'
import { withNeedsWhere } from './trial'
import type { Verdict } from './verdict'
import { verdictOf } from './verdict'

/**
 * From the roughest to the sharpest: the local means on a map, and the bounces for all transmitters together.
 * The first takes a few hundredths of a second, and the last is short enough for the next drag to wait for.
 */
export const SHARPNESS = [
  { means: 400, bounces: 1.2e5 },
  { means: 1500, bounces: 6e5 },
  { means: 5000, bounces: 2.5e6 }
] as const

/** However many transmitters there are, each gets this share of the bounces. */
const LEAST_SHARE = 0.1

export interface PreviewRequest {
  /** Into `SHARPNESS`. */
  readonly sharpness: number
  /** What is on show. */
  readonly frequencyGHz: number
  readonly slice: string
}

/** A quick look at a scenario by rays. It is never stored. */
export interface Preview {
  /** What was solved: the scenario at one frequency, with coarser maps. */
  readonly scenario: Scenario
  readonly slices: SliceResult[]
  /** On the requirement and the zones at this frequency, or `null` without any. */
  readonly verdict: Verdict | null
}

export async function previewOf(
  given: Scenario,
  request: PreviewRequest,
  solve: Solve
): Promise<Preview> {
  const { frequencyGHz, slice } = request
  const { means, bounces } = SHARPNESS[request.sharpness]
  const transmitters = sendersAt(given, frequencyGHz).map((transmitter) => ({
    ...transmitter,
    frequenciesGHz: undefined
  }))
  const inBand = withNeedsWhere(given, (need) => need.frequencyGHz === frequencyGHz)
  const slices = given.slices.filter(
    ({ name }) => name === slice || needsOf(inBand).some((need) => need.slice === name)
  )
  const scenario = sketchOf(
    { ...inBand, frequenciesGHz: [frequencyGHz], transmitters, slices },
    means
  )
  if (transmitters.length === 0) return { scenario, slices: [], verdict: null }
  const result = await solve(scenario, {
    sketchBounces: bounces * Math.max(LEAST_SHARE, 1 / transmitters.length)
  })
  try {
    return {
      scenario,
      slices: result.slices,
      verdict: isJudged(scenario) ? verdictOf(scenario, result) : null
    }
  } catch (error) {
    // A place that the requirement names may have lost all its spots to the coarse map.
    if (!(error instanceof ScenarioError)) throw error
    return { scenario, slices: result.slices, verdict: null }
  }
}
