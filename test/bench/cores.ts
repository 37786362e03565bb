import { spawnSync } from 'node:child_process'
import { availableParallelism } from 'node:os'
import { factory, packingHall } from './halls'
import { commandSeconds } from './own-process'
import { median, rounded, type Report, type Section } from './section'

const ROUNDS = 3
/** One thread is not one core, since the compiler and the collector run beside it. */
const ON_ONE_CORE = ['taskset', '--cpu-list', '0']

const JOBS = [
  { name: 'Three access points', figure: 'twoCoreSpeedupOfThreeCells', input: packingHall() },
  { name: 'Factory, draft', figure: 'twoCoreSpeedupInDraft', input: factory('draft') },
  { name: 'Factory, standard', figure: 'twoCoreSpeedup', input: factory('standard') }
]

async function run(): Promise<Report> {
  const table = [['Job', 'One core', 'One thread', 'Two threads', 'Gain', 'Over one thread']]
  const canPin = spawnSync(ON_ONE_CORE[0], [...ON_ONE_CORE.slice(1), 'true']).status === 0
  if (availableParallelism() < 2 || !canPin) {
    const skipped = ['two cores against one: that takes two cores and taskset']
    return { figures: Object.fromEntries(JOBS.map(({ figure }) => [figure, null])), table, skipped }
  }
  const figures = {}
  for (const { name, figure, input } of JOBS) {
    // The three take turns, so that a change in the machine's load meets them all.
    const rounds = Array.from({ length: ROUNDS }, () => [
      commandSeconds(input, 1, ON_ONE_CORE),
      commandSeconds(input, 1),
      commandSeconds(input, 2)
    ])
    const [core, thread, two] = [0, 1, 2].map((way) => median(rounds.map((each) => each[way])))
    figures[figure] = rounded(core / two)
    const row = [core, thread, two, core / two, thread / two]
    table.push([name, ...row.map((value) => value.toPrecision(3))])
  }
  return { figures, table }
}

export const cores: Section = {
  name: 'cores',
  title: 'Whole commands by the march on one core and on two, median seconds',
  run
}
