import { parseScenario } from '../../src-solver'
import * as crowds from '../solver/crowds'
import { surfaces } from '../solver/scenes'
import { inOwnProcess } from './own-process'
import { rounded, type Report, type Section } from './section'

const MB = 1e6
const { AT_THE_LIMITS, hallWith } = crowds
const [ROOM, HALL] = [
  [10, 8, 3],
  [20, 12, 4]
]

/** Crowded, but small enough to run. */
const RUNNABLE = {
  '300 steel boxes': hallWith(HALL, crowds.strewn(HALL, 300, [0.3, 1])),
  '30 dielectric boxes': hallWith(ROOM, crowds.mixed(ROOM, 30, [0.3, 1.5])),
  'Slanted brick': hallWith(ROOM, crowds.slantedWalls(ROOM, 60)),
  'Rooms of plasterboard': hallWith(ROOM, crowds.rooms(ROOM)),
  'A steel hall': hallWith(ROOM, crowds.strewn(ROOM, 4, [0.5, 1.5]), {
    walls: surfaces('metal'),
    solver: {}
  }),
  'A tunnel of 2 km': hallWith([2000, 4.3, 2.1], [], {
    frequencyGHz: 0.9,
    walls: surfaces('concrete', { xMin: 'open', xMax: 'open' }),
    solver: {}
  }),
  '1,000 racks': hallWith(HALL, crowds.racks(HALL, 1000)),
  '200 coarse dusts': hallWith(ROOM, [], { dust: crowds.dusts(ROOM, 200) }),
  '3,000 points': hallWith(ROOM, crowds.strewn(ROOM, 3, [0.3, 1]), {
    receivers: crowds.receivers(ROOM, 3000)
  }),
  '10 panels × 4 frequencies': hallWith(ROOM, [], {
    frequenciesGHz: crowds.frequencies(4, 1, 4),
    transmitters: crowds.transmitters(ROOM, 10, crowds.panel)
  })
}

const rowOf = (name: string, figures: number[]): string[] => [
  name,
  ...figures.map((figure) => String(rounded(figure)))
]

async function runEstimates(): Promise<Report> {
  const table = [['Scenario', 'Seconds', 'Peak MB', 'Answer']]
  let [worstSeconds, worstBytes] = [0, 0]
  for (const [name, inputOf] of Object.entries(AT_THE_LIMITS)) {
    const input = inputOf()
    const began = performance.now()
    const scenario = parseScenario(input)
    const parsing = (performance.now() - began) / 1000
    const { estimate, seconds, peakBytes } = await inOwnProcess({
      scenario,
      threads: 1,
      solves: false
    })
    worstSeconds = Math.max(worstSeconds, parsing + seconds)
    worstBytes = Math.max(worstBytes, peakBytes)
    table.push([
      ...rowOf(name, [parsing + seconds, peakBytes / MB]),
      estimate ? `${rounded(estimate.seconds)} s` : 'refused'
    ])
  }
  return {
    figures: {
      worstEstimateSeconds: rounded(worstSeconds),
      worstEstimateMB: rounded(worstBytes / MB)
    },
    table
  }
}

async function runCrowds(): Promise<Report> {
  const table = [['Job', 'Seconds', 'Estimate', 'Peak MB', 'Estimate']]
  let worst = 0
  for (const [name, input] of Object.entries(RUNNABLE)) {
    const { estimate, seconds, peakBytes } = await inOwnProcess({
      scenario: parseScenario(input),
      threads: 1
    })
    worst = Math.max(worst, seconds / estimate.seconds, peakBytes / estimate.memoryBytes)
    table.push(rowOf(name, [seconds, estimate.seconds, peakBytes / MB, estimate.memoryBytes / MB]))
  }
  return { figures: { worstCrowdedRunVsEstimate: rounded(worst) }, table }
}

export const estimates: Section = {
  name: 'estimates',
  title: 'Checking and estimating scenarios at the limits, each in a new process',
  run: runEstimates
}

export const crowded: Section = {
  name: 'crowded',
  title: 'Crowded jobs against their estimates, on one thread',
  run: runCrowds
}
