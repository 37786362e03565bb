import { spawnSync } from 'node:child_process'
import { availableParallelism } from 'node:os'
import { factory, packingHall } from './halls'
import { commandSeconds } from './own-process'
import { median, rounded, type Report, type Section } from './section'

/** One thread is not one core, since the compiler and the collector run beside it. */
const ON_ONE_CORE = ['taskset', '--cpu-list', '0']

const JOBS = [
  {
    name: 'Three access points',
    figure: 'twoCoreSpeedupOfThreeCells',
    input: packingHall(),
    count: 7
  },
  { name: 'Factory, draft', figure: 'twoCoreSpeedupInDraft', input: factory('draft'), count: 5 },
  { name: 'Factory, standard', figure: 'twoCoreSpeedup', input: factory('standard'), count: 1 }
]

async function run(): Promise<Report> {
  const table = [['Job', 'One core', 'One thread', 'Two threads', 'Gain', 'Over one thread']]
  const canPin = spawnSync(ON_ONE_CORE[0], [...ON_ONE_CORE.slice(1), 'true']).status === 0
  if (availableParallelism() < 2 || !canPin) {
    const skipped = ['two cores against one: that takes two cores and taskset']
    return { figures: Object.fromEntries(JOBS.map(({ figure }) => [figure, null])), table, skipped }
  }
  const figures = {}
  for (const { name, figure, input, count } of JOBS) {
    // The three take turns, so that a change in the machine's load meets them all.
    const rounds = Array.from({ length: count }, () => [
      commandSeconds(input, 1, ON_ONE_CORE),
      commandSeconds(input, 1),
      commandSeconds(input, 2)
    ])
    const [core, thread, two] = [0, 1, 2].map((way) => median(rounds.map((each) => each[way])))
    const gains = [0, 1].map((way) => median(rounds.map((each) => each[way] / each[2])))
    figures[figure] = rounded(gains[0])
    const row = [core, thread, two, ...gains]
    table.push([name, ...row.map((value) => value.toPrecision(3))])
  }
  return { figures, table }
}

export const cores: Section = {
  name: 'cores',
  title: 'Whole commands by the march on one core and on two, median seconds',
  run
}
