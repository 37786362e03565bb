import { channelFile, checkArrays } from '../../../src-solver/files/channel-file'
import { pointCountOf } from '../../../src-solver/scenario/receivers'
import type { ChannelOptions } from '../../../src-solver/run/channels'
import { solveChannel } from '../../../src-solver/run/channels'
import { portsOf } from '../../../src-solver/scenario/choices'
import type { Scenario } from '../../../src-solver/scenario/schema'
import type { ChannelAnswer, ChannelWish } from '../protocol'

/** A file is made here, since its paths are too many to be sent to the host. */
export async function channel(
  scenario: Scenario,
  { paths, file }: ChannelWish,
  options: ChannelOptions
): Promise<ChannelAnswer> {
  const { frequenciesGHz, transmitters, multipath } = scenario
  if (file?.format === 'npz')
    checkArrays(
      frequenciesGHz,
      pointCountOf(scenario) * transmitters.length,
      portsOf(multipath?.transmitterArray) * portsOf(multipath?.receiverArray)
    )
  const result = await solveChannel(scenario, { ...options, paths: paths || !!file })
  if (!file) return result
  const links = result.links.map((link) => ({ ...link, paths: undefined }))
  return { ...result, links, bytes: channelFile(result, file.format, file) }
}
