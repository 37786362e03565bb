/** How large a result will be, and the largest that is taken on. */
import { samplesOf } from '../problem/lattices'
import { rasterOf } from '../problem/raster'
import { refuse } from '../scenario/error'
import { caseCountOf } from '../scenario/frequencies'
import type { Scenario } from '../scenario/schema'
import { gigabytes } from '../scenario/wording'
import { pointCountOf } from '../scenario/receivers'

/** Their five levels take 800 MB. */
const MOST_SLICE_SAMPLES = 40e6

/** Under the 4 GB of heap that Node allows on a large machine. */
const MOST_LINK_BYTES = 3e9

/** What a result holds for one transmitter at one frequency: for each receiver, and for each of its points. */
const [BYTES_PER_LINK, BYTES_PER_POINT] = [800, 120]

/** Over all transmitters and frequencies. */
export interface ResultSize {
  readonly sliceSamples: number
  readonly linkBytes: number
}

/** Throws a `ScenarioError` for a result beyond the limits. */
export function checkedResultSize(scenario: Scenario): ResultSize {
  const { slices, receivers } = scenario
  const cases = caseCountOf(scenario)
  const sliceSamples =
    cases * slices.reduce((sum, slice) => sum + samplesOf(rasterOf(scenario, slice)), 0)
  const points = pointCountOf(scenario)
  const linkBytes = cases * (BYTES_PER_LINK * receivers.length + BYTES_PER_POINT * points)
  if (linkBytes > MOST_LINK_BYTES) {
    const message =
      `The receivers' levels take ${gigabytes(linkBytes)} over all transmitters and frequencies, and the limit ` +
      `is ${MOST_LINK_BYTES / 1e9} GB. Have fewer points, or run fewer transmitters or frequencies at a time.`
    refuse(['receivers'], message)
  }
  if (sliceSamples > MOST_SLICE_SAMPLES) {
    const message =
      `The slices have ${Math.round(sliceSamples / 1e6)} million samples over all transmitters and frequencies, ` +
      `and the limit is ${MOST_SLICE_SAMPLES / 1e6} million. Give them a larger spacingM, or have fewer of them.`
    refuse(['slices'], message)
  }
  return { sliceSamples, linkBytes }
}
