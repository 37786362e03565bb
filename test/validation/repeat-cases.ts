/** How far a level among machines moves when nothing that matters is changed. The solver is its own reference. */
import { box, scene, surfaces } from '../solver/scenes'
import type { Change, Finder, ValidationCase } from './case'
import { noObstacles, withReceiver, withTransmitter } from './controls'
import { coherentLevels, localMeans, mapMeans } from './measures'

const MACHINES = [
  box([3, 1, 0], [4.5, 3.2, 2.2]),
  box([5.5, 4, 0], [7.5, 5.3, 2.6]),
  box([8.2, 1.3, 0], [9, 3.8, 1.8]),
  box([2, 5, 2.5], [5, 6.2, 3.2]),
  box([9.5, 5, 0], [9.52, 8, 2.4])
]

const ENDS = [
  [1, 2, 3.3],
  [10.8, 6.5, 1.2],
  [6.5, 2, 1],
  [1.4, 6.9, 1.5],
  [10.6, 1.6, 1.4],
  [8.3, 6.6, 3.4],
  [5.1, 7.1, 0.9]
]

/** At this frequency the hall's width is a whole number of standard cells, so 2 kHz more adds one. */
const ON_A_THRESHOLD_GHZ = (100 * 0.299792458) / (2 * 8 * 1.15 * Math.sin((66 * Math.PI) / 180))

const hall = scene({
  sizeM: [12, 8, 4],
  at: ENDS[0],
  walls: surfaces('concrete'),
  frequencyGHz: ON_A_THRESHOLD_GHZ - 1e-6,
  obstacles: MACHINES,
  pointsM: ENDS
})

/** The links between every two ends, from the earlier to the later or the other way round. */
const linksBy =
  (levels: Finder, isSwapped = false): Finder =>
  async (scenario) => {
    const from = []
    for (const positionM of ENDS) from.push(await levels(withTransmitter({ positionM })(scenario)))
    return ENDS.flatMap((_, a) =>
      ENDS.slice(0, a).map((_, b) => (isSwapped ? from[a][b] : from[b][a]))
    )
  }

const retuned: Change = (scenario) => ({ ...scenario, frequenciesGHz: [ON_A_THRESHOLD_GHZ + 1e-6] })

const cells = Array.from({ length: 24 * 16 }, (_, i) => [
  0.25 + (i % 24) / 2,
  0.25 + Math.floor(i / 24) / 2,
  1.5
])
const isFree = (point) =>
  MACHINES.every(({ minM, maxM }) => point.some((at, axis) => at < minM[axis] || at > maxM[axis]))
const floor = withReceiver({ pointsM: cells.filter(isFree) })(hall)

const mapped =
  (spacingM: number, rest = {}): Change =>
  (scenario) => ({
    ...scenario,
    slices: [{ name: 'floor', plane: 'horizontal', positionM: 1.5, spacingM }],
    ...rest
  })

const someOfFloor = withReceiver({
  pointsM: floor.receivers[0].pointsM.filter((_, i) => i % 7 === 0)
})(floor)

const retuning = (name: string, levels: Finder, limits): ValidationCase => ({
  name: `${name} among machines, 2 kHz higher`,
  method: 'The same on a grid of one cell less',
  limits,
  scenario: someOfFloor,
  measure: (scenario) => levels(retuned(scenario)),
  answer: levels,
  controls: [noObstacles('No machines')]
})

const DRAFT = { frequenciesGHz: [3.5], solver: { quality: 'draft' } }

export const REPEAT_CASES: ValidationCase[] = [
  {
    name: 'Coherent levels among machines, ends swapped',
    method: 'The same links the other way',
    limits: [0.77, 4.9],
    scenario: hall,
    measure: linksBy(coherentLevels, true),
    answer: linksBy(coherentLevels),
    controls: [noObstacles('No machines one way')]
  },
  retuning('Coherent levels', coherentLevels, [1.5, 7]),
  retuning('Local means', localMeans, [0.42, 1.6]),
  {
    name: 'A draft map among machines, spaced 0.1 m',
    method: 'The same spaced 0.5 m',
    limits: [0.01, 0.01],
    scenario: floor,
    measure: (scenario) => mapMeans(mapped(0.1, DRAFT)(scenario)),
    answer: (scenario) => mapMeans(mapped(0.5, DRAFT)(scenario)),
    controls: [noObstacles('No machines')]
  }
]
