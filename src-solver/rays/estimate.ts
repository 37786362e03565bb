/** What a job will take, from a few rays on a coarser version of some of its cases, and the largest job that rays take on. */
import { sum } from 'd3-array'
import { clamp } from '../maths/ramps'
import { sampleCountOf, samplesOf } from '../problem/lattices'
import type { Case, Estimate, Job } from '../problem/method'
import type { Problem } from '../problem/problem'
import { ScenarioError } from '../scenario/error'
import { caseCountOf, frequenciesOf } from '../scenario/frequencies'
import type { Scenario } from '../scenario/schema'
import { ACCURACY } from './launch/accuracy'
import { borrowHeap, returnHeap } from './kernel/heap'
import { sectorsOf } from './launch/priors'
import { LEAST_SHARE, NOISE_EXPONENT, Rounds } from './means/rounds'
import { MOST_KEYS, mostSequencesOf } from './paths/exact-paths'
import { samplingOf } from './scene/sampling'
import { sceneOf } from './scene/scene'
import { SETS } from './threads/task'
import { sumsBytesOf, Team, threadsFor } from './threads/team'

/** Over all transmitters and frequencies, if each took all that its quality allows: about half a day on one core. */
const MOST_BOUNCES = 2e11

/** The trial takes about a tenth of a second, and ends early where bounces are slow. Its local means are so wide that the floor has this many, at so many points. */
const TRIAL = { bounces: 5e5, squares: 800, points: 200, longRoundSeconds: 0.08 }
/** A transmitter among racks can take several times as long as one in the open. Those at these places in the list are tried: the first two always, and the others while the trials have taken under so long. */
const TRIED = { places: [0, 1, 0.5, 0.25], seconds: 0.4 }
/** Among heaped bodies a bounce can take 500 times as long as usual. A far shorter trial goes first, and serves where it is this slow. */
const SHORT_TRIAL = { bounces: 1.2e4, secondsPerWork: 1e-5 }
/** Squares half as wide need 2 to this power times the rays. This and the figures below are fitted to `npm run bench -- rays` and to plants with racks. */
const WIDTH_EXPONENT = 1.75
/** The rounds before the last add to its work, and it goes somewhat past the noise that is asked for. */
const ALL_ROUNDS = 1.7
/** In bounces: a ray of the search against one of the means, and trying one sequence of planes for one point. */
const SEARCH = { perBounce: 1.5, mostBounces: 100, perSequence: 2 }
/** A point has about this many sequences for each bounce of a ray, squared, as a share of the quality's most. */
const SEQUENCES_SHARE = 0.005
/** What one case takes on the calling thread alone. */
const SECONDS = { perCase: 0.02, perCell: 4e-7, perSample: 2e-7, perPoint: 4e-5, perSolid: 2e-5 }
const BYTES = { perCell: 80, perSample: 90, perPoint: 1500, perKey: 100, perSolid: 20_000 }

/** Bounces this slow are among heaped bodies. The rays of later rounds go deeper into those, and take up to three times as long. */
const HEAPED = { secondsPerWork: 1.5e-6, factor: 2 }

export function checkLimit(scenario: Scenario): void {
  const { quality } = scenario.solver
  const [count, most] = [
    caseCountOf(scenario),
    Math.floor(MOST_BOUNCES / ACCURACY[quality].mostBounces)
  ]
  if (count <= most) return
  const message =
    `The scenario has ${count} pairs of a transmitter and a frequency, and at ${quality} quality rays take at most ` +
    `${most} in one run. Use a lower quality, or run fewer transmitters or frequencies at a time.`
  throw new ScenarioError([{ path: ['solver', 'quality'], message }])
}

interface Trial {
  readonly work: number
  readonly bouncesPerRay: number
  readonly secondsPerWork: number
}

function coarsened(problem: Problem, widening: number): Problem {
  const stride = Math.ceil(problem.points.length / TRIAL.points)
  const widened = <Item extends { averagingM: number }>(item: Item): Item => ({
    ...item,
    averagingM: widening * item.averagingM
  })
  return {
    ...problem,
    // Cutting wide cells round thousands of bodies takes longer than the trial, and changes its noise little.
    obstacles: [],
    maps: problem.maps.map(widened),
    receivers: problem.receivers.map(widened),
    points: problem.points.filter((_, index) => index % stride === 0)
  }
}

function trialOf({ clean, dusty }: Case): Trial {
  const { size, maps, receivers, settings } = clean
  const { noiseDb, mostBounces } = ACCURACY[settings.quality]
  const narrowest = [...maps, ...receivers].reduce(
    (least, { averagingM }) => Math.min(least, averagingM),
    Infinity
  )
  const widening = Math.max(1, Math.sqrt((size[0] * size[1]) / TRIAL.squares) / narrowest)
  const heap = borrowHeap()
  try {
    const scene = sceneOf(heap, { clean: coarsened(clean, widening), dusty })
    const team = new Team(scene, [])
    const tracedWith = (bounces: number): { rounds: Rounds; measured: number } => {
      const rounds = new Rounds(scene, sectorsOf(clean), bounces)
      let [seconds, workBefore] = [0, 0]
      for (const work of rounds.each()) {
        const start = performance.now()
        team.runAlone(work)
        // The last round is the largest, and runs in optimised code.
        ;[seconds, workBefore] = [(performance.now() - start) / 1000, rounds.work]
        if (seconds > TRIAL.longRoundSeconds) rounds.cutShort()
      }
      return { rounds, measured: seconds / (rounds.work - workBefore) }
    }
    const short = tracedWith(SHORT_TRIAL.bounces)
    const { rounds, measured } =
      short.measured > SHORT_TRIAL.secondsPerWork ? short : tracedWith(TRIAL.bounces)
    const { sums, workPerRay, isAnyUnreached } = rounds
    const wanted =
      ALL_ROUNDS *
      sums.rays *
      workPerRay *
      (rounds.noiseDb / noiseDb) ** NOISE_EXPONENT.afresh *
      widening ** WIDTH_EXPONENT
    const least = ALL_ROUNDS * LEAST_SHARE[isAnyUnreached ? 'unreached' : 'always'] * mostBounces
    return {
      work: clamp(wanted, least, mostBounces),
      bouncesPerRay: sums.counts().bounces / (SETS * sums.rays),
      secondsPerWork: measured > HEAPED.secondsPerWork ? HEAPED.factor * measured : measured
    }
  } finally {
    returnHeap(heap)
  }
}

/** The mean of the trials of cases spread over the list. */
function meanTrialOf(items: readonly Case[]): Trial {
  const indices = new Set(TRIED.places.map((place) => Math.round(place * (items.length - 1))))
  const until = performance.now() + 1000 * TRIED.seconds
  const trials = [...indices].flatMap((index, n) =>
    n < 2 || performance.now() < until ? trialOf(items[index]) : []
  )
  return {
    work: sum(trials, ({ work }) => work) / trials.length,
    bouncesPerRay: sum(trials, ({ bouncesPerRay }) => bouncesPerRay) / trials.length,
    secondsPerWork:
      sum(trials, ({ work, secondsPerWork }) => work * secondsPerWork) /
      sum(trials, ({ work }) => work)
  }
}

export function estimateRays({ scenario, casesAt }: Job, threads: number): Estimate {
  checkLimit(scenario)
  const items = casesAt(frequenciesOf(scenario, scenario.transmitters[0]).slice(0, 1))
  const [item] = items
  const { points, maps, solids, settings } = item.clean
  const { work, bouncesPerRay, secondsPerWork } = meanTrialOf(items)
  const cells = sampleCountOf(samplingOf(item.clean).lattices)
  const samples = sum(maps, ({ shown }) => samplesOf(shown))
  const { searchRays, sequences } = ACCURACY[settings.quality]
  const keys =
    points.length *
    Math.min(mostSequencesOf(item.clean), SEQUENCES_SHARE * sequences * bouncesPerRay ** 2)
  const search =
    points.length > 0
      ? searchRays * Math.min(SEARCH.mostBounces, SEARCH.perBounce * bouncesPerRay)
      : 0
  const working = threadsFor(cells, threads)
  const reading =
    SECONDS.perCell * cells + SECONDS.perSample * samples + SECONDS.perPoint * points.length
  const secondsEach =
    ((work + search + SEARCH.perSequence * keys) * secondsPerWork) / working +
    SECONDS.perCase +
    SECONDS.perSolid * (solids.length + item.clean.shell.length) +
    (item.dusty ? 1.5 : 1) * reading
  return {
    seconds: caseCountOf(scenario) * secondsEach,
    memoryBytes:
      (SETS + working) * sumsBytesOf(cells) +
      BYTES.perCell * cells +
      BYTES.perSample * samples +
      BYTES.perPoint * points.length +
      BYTES.perKey * Math.min(MOST_KEYS, keys) +
      BYTES.perSolid * solids.length
  }
}
