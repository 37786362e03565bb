import type { SliceResult } from '../../src-solver/run/result'
import { scenarioSchema, type ScenarioInput } from '../../src-solver/scenario/schema'

/** 40 × 20 × 8 m with two machines, one antenna and one route. */
export function hall(changes: Partial<ScenarioInput> = {}) {
  const wall = 'concrete'
  return scenarioSchema.parse({
    version: 1,
    frequenciesGHz: [3.5],
    hall: {
      sizeM: [40, 20, 8],
      surfaces: { xMin: wall, xMax: wall, yMin: wall, yMax: wall, floor: wall, ceiling: wall }
    },
    transmitters: [
      { name: 'AP', positionM: [2, 10, 6], powerDbm: 20, antenna: { type: 'tr38901' } }
    ],
    receivers: [{ name: 'Aisle', fromM: [4, 18, 1.5], toM: [36, 18, 1.5], count: 5 }],
    obstacles: [
      { name: 'Press', minM: [10, 4, 0], maxM: [14, 8, 3], material: 'metal' },
      { name: 'Mill', minM: [20.3, 4.2, 0], maxM: [24.3, 9.2, 2], material: 'metal' }
    ],
    ...changes
  })
}

/** Two by two cells of 1 m. Dust takes 1 dB, and the coherent field is 3 dB under the mean. */
export function field(transmitter: string, meansDbm: number[]): SliceResult {
  const less = (db: number) => Float32Array.from(meansDbm, (level) => level - db)
  return {
    frequencyGHz: 3.5,
    transmitter,
    slice: 'Floor',
    plane: 'horizontal',
    positionM: 2.5,
    columns: 2,
    rows: 2,
    cellM: [1, 1],
    averagingM: 1,
    localMeanNoDustDbm: less(0),
    localMeanDbm: less(1),
    powerNoDustDbm: less(3),
    powerDbm: less(4),
    phaseRad: new Float32Array(4)
  }
}

/** A grid of 1 m, and no group hidden or locked. */
export const PLAIN_BOARD = {
  gridM: 1,
  racks: { depthM: 1, aisleM: 2, heightM: 3, lossDbPerM: 2 },
  editsHall: false,
  hidden: new Set<string>(),
  barred: new Set<string>()
}
