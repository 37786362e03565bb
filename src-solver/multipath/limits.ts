/** The largest requests for channels, and what they take beyond their rays. */
import { refuse } from '../scenario/error'
import { caseCountOf } from '../scenario/frequencies'
import { portsOf } from '../scenario/choices'
import type { Scenario } from '../scenario/schema'
import { figure } from '../scenario/wording'
import { CAPACITY_FREQUENCIES } from './mimo'
import { pointCountOf } from '../scenario/receivers'

/** Each point's sums take about 50 kB. */
const MOST_POINTS = 5000
/** Over all transmitters and frequencies. The paths of one take up to 0.4 MB. */
const MOST_CHANNELS = { ofFigures: 100_000, ofPaths: 2000 }
const MOST_PORT_PAIRS = 1024
/** Fitted to `npm run bench -- channels`: a channel, a term of its matrices, and the cube of their smaller side. */
const SECONDS = { perChannel: 0.003, perTerm: 2e-6, perCube: 2.5e-7 }
export const BYTES_PER_POINT = 70_000

const channelCountOf = (scenario: Scenario): number =>
  pointCountOf(scenario) * caseCountOf(scenario)

const portCountsOf = ({ multipath }: Scenario): number[] => [
  portsOf(multipath?.transmitterArray),
  portsOf(multipath?.receiverArray)
]

/** Throws a `ScenarioError` for a request beyond the limits. */
export function checkChannelRequest(scenario: Scenario, wantsPaths = false): void {
  const [points, channels] = [pointCountOf(scenario), channelCountOf(scenario)]
  if (points > MOST_POINTS)
    refuse(
      ['receivers'],
      `The receivers have ${figure(points, 9)} points, and channels are found for at most ${figure(MOST_POINTS)}. Have fewer points, or use a floor map.`
    )
  const most = MOST_CHANNELS[wantsPaths ? 'ofPaths' : 'ofFigures']
  if (channels > most)
    refuse(
      ['receivers'],
      `There are ${figure(channels, 9)} channels over all points, transmitters and frequencies, and the limit ${wantsPaths ? 'with their paths ' : ''}is ${figure(most)}. Take fewer at a time.`
    )
  const [sending, taking] = portCountsOf(scenario)
  if (sending * taking > MOST_PORT_PAIRS)
    refuse(
      ['multipath'],
      `The arrays have ${sending} and ${taking} ports, and their product may be at most ${figure(MOST_PORT_PAIRS, 9)}. Make one smaller.`
    )
}

/** For one air, once the rays are traced. */
export function channelSecondsOf(scenario: Scenario): number {
  const [sending, taking] = portCountsOf(scenario)
  const matrices =
    SECONDS.perTerm * sending * taking + SECONDS.perCube * Math.min(sending, taking) ** 3
  return channelCountOf(scenario) * (SECONDS.perChannel + CAPACITY_FREQUENCIES * matrices)
}
