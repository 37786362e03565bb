import { Command, Option } from 'commander'
import { version } from '../../package.json'
import type { ChannelFlags } from './channel'
import { withCurrentNode } from './current-node'
import {
  encodingOption,
  methodOption,
  positiveNumber,
  qualityOption,
  repeated,
  threadsOption,
  wholeNumber
} from './flags'
import { addImportCommands } from './import-commands'
import { addPlanningCommands } from './planning-commands'
import type { RunOptions } from './run'
import type { SweepOptions } from './sweep'
import { tell } from './terminal'
import { DEFAULT_TAPS } from '../../src-solver/multipath/delay-line'
import { MOST_PATHS } from '../../src-solver/multipath/taps'
import { withSolvers } from './launcher'

/** Each command is loaded only when it is called, so that `run` starts quickly and without SQLite. */
export function createProgram(): Command {
  const program = new Command('dustwave')
    .description('Radio coverage in factories, dust included')
    .version(version)
    .exitOverride()
    .configureOutput({ outputError: (text) => tell(text.trimEnd().split(/\n(?=\(Did you mean)/)) })

  program
    .command('run')
    .description('solve a scenario and print the received powers')
    .argument('<scenario>', 'a JSON file; with --project, the name or id of a scenario in it')
    .option('--json', 'print the result as JSON')
    .addOption(methodOption())
    .addOption(qualityOption())
    .addOption(
      new Option('--engine <engine>', "instead of the scenario's").choices(['simd', 'fftjs'])
    )
    .addOption(threadsOption())
    .addOption(
      new Option('--estimate', 'print the expected time and memory, and stop').conflicts([
        'checkConvergence',
        'out'
      ])
    )
    .option(
      '--check-convergence',
      'solve again at the next finer quality and report the difference'
    )
    .option('--out <file>', 'also write every point and map to a .csv or .npz file')
    .option('--project <file>', 'take the scenario from this project, and keep the run there')
    .addOption(encodingOption())
    .action(async (scenario: string, options: RunOptions) => {
      const { project } = options
      if (project === undefined)
        return withSolvers(options.threads, async (solvers) =>
          (await import('./run')).runFile(solvers, scenario, options)
        )
      await withCurrentNode(async () =>
        (await import('./project-run')).runInProject(project, scenario, options)
      )
    })

  program
    .command('channel')
    .description('find the delays, angles and capacity at the receivers, by rays')
    .argument('<scenario>', 'a JSON file')
    .option('--json', 'print the figures of every point as JSON')
    .option(
      '--out <file>',
      'write the paths (.csv), arrays for Sionna (.npz) or tapped delay lines (.json)'
    )
    .option(
      '--taps <count>',
      `the length of each delay line (default: ${DEFAULT_TAPS})`,
      wholeNumber(2, MOST_PATHS)
    )
    .option('--dynamic-range <dB>', 'leave out echoes further under the peak', positiveNumber)
    .option(
      '--speed <m/s>',
      'move along each receiver, for Doppler shifts and fading',
      positiveNumber
    )
    .option('--seed <number>', 'for the taps of scattered power', wholeNumber(0, 2 ** 31))
    .option('--no-dust', 'take clear air')
    .option('--transmitter <name>', 'only this one')
    .option('--receiver <name>', 'only this one')
    .option('--frequency <GHz>', "only this one of the scenario's", positiveNumber)
    .addOption(qualityOption())
    .addOption(threadsOption())
    .addOption(encodingOption())
    .action(async (scenario: string, flags: ChannelFlags) =>
      (await import('./channel')).channel(scenario, flags)
    )

  addPlanningCommands(program)
  addImportCommands(program)

  program
    .command('serve')
    .description('serve the app to a browser on this machine')
    .argument('[project]', 'the project to open (default: the last one)')
    .option('--port <port>', 'the port on 127.0.0.1; 0 takes a free one', wholeNumber(0, 65535), 0)
    .addOption(threadsOption())
    .action((project: string | undefined, options: { port: number; threads?: number }) =>
      withCurrentNode(async () => (await import('./serve')).serve(project, options))
    )

  program
    .command('import')
    .description('add scenarios and dust profiles to a project, which is made if it is not there')
    .argument('<project>')
    .argument('<files...>', 'JSON files')
    .addOption(encodingOption())
    .action((project: string, files: string[], options: { encoding?: string }) =>
      withCurrentNode(async () => (await import('./project')).importFiles(project, files, options))
    )

  program
    .command('list')
    .description('list the scenarios, dust profiles, runs and sweeps of a project')
    .argument('<project>')
    .option('--search <words>', 'only those with these words in their name, tags or notes')
    .option('--json', 'print the lists as JSON')
    .action((project: string, options: { search?: string; json?: boolean }) =>
      withCurrentNode(async () => (await import('./project')).list(project, options))
    )

  program
    .command('export')
    .description('write a run (.csv, .npz), a sweep (.csv), or a scenario or dust profile (.json)')
    .argument('<project>')
    .argument('<item>', 'its name, or the start of its id')
    .requiredOption('--out <file>', 'the file to write; its extension gives the format')
    .action((project: string, item: string, options: { out: string }) =>
      withCurrentNode(async () =>
        (await import('./project')).exportItem(project, item, options.out)
      )
    )

  program
    .command('sweep')
    .description('run a scenario over one or two inputs, or go on with a sweep')
    .argument('<project>')
    .argument('<item>', 'a scenario, with --vary; or a sweep to go on with')
    .option('--vary <axis>', 'INPUT[@NAME]=FROM:TO:COUNT[:log], once or twice', repeated)
    .option('--name <name>', 'the name of the new sweep')
    .option('--shard <n/count>', 'solve only this share of the points, into a file of its own')
    .option('--out <file>', "the shard's file (default: beside the project)")
    .addOption(threadsOption())
    .action((project: string, item: string, options: SweepOptions) =>
      withCurrentNode(async () => (await import('./sweep')).sweep(project, item, options))
    )

  program
    .command('merge')
    .description('take the finished points of shards into a project')
    .argument('<project>')
    .argument('<shards...>')
    .action((project: string, shards: string[]) =>
      withCurrentNode(async () => (await import('./sweep')).merge(project, shards))
    )

  return program
}
