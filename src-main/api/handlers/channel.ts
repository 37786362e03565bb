import { randomUUID } from 'node:crypto'
import { parseScenario } from '../../../src-solver/checks/parse'
import { channelSecondsOf, checkChannelRequest } from '../../../src-solver/multipath/limits'
import { selected } from '../../../src-solver/multipath/selection'
import { fileNameFor } from '../../formats/file-name'
import type { Handlers } from './handler'

export const channelHandlers: Handlers<'channel'> = {
  'channel.solve': ({ solvers }, { scenario, ...selection }) =>
    solvers.quickChannel(selected(parseScenario(scenario), selection), { paths: true }),

  // It can take minutes, so it is a job, with progress and a way to cancel it.
  'channel.export': ({ solvers, queue }, { scenario: given, format, taps, ...selection }) => {
    const scenario = selected(parseScenario(given), selection)
    checkChannelRequest(scenario, true)
    const name = fileNameFor(`${scenario.name} channel`, format)
    return new Promise((resolve, reject) =>
      queue.add({
        id: randomUUID(),
        kind: 'channel',
        name,
        estimateSeconds: channelSecondsOf(scenario),
        work: (control) =>
          solvers.channel(scenario, { file: { format, taps } }, control).then(
            ({ bytes = new Uint8Array() }) => resolve({ name, bytes }),
            (error: Error) => (control.signal.aborted ? resolve(null) : reject(error))
          )
      })
    )
  }
}
