import type { RunResult } from '../../../src-solver/run/result'
import type { Point, ScenarioInput, Survey } from '../../../src-solver/scenario/schema'
import { friisDbm, quickScenario, sampleResult, sampleSlice } from '../../main/samples'

export const SENDERS: Record<string, Point> = { West: [2, 3, 3], East: [18, 3, 3] }

export const rangeOf = (name: string, point: Point) =>
  Math.hypot(...point.map((at, axis) => at - SENDERS[name][axis]))

export const levelOf = (name: string, point: Point) => friisDbm(20, 1, rangeOf(name, point))

/** Two transmitters at the ends of an open hall. */
export const twoCells = (changes: Partial<ScenarioInput> = {}) =>
  quickScenario({
    frequenciesGHz: [1],
    transmitters: Object.entries(SENDERS).map(([name, positionM]) => ({
      name,
      positionM,
      powerDbm: 20,
      antenna: { type: 'isotropic' }
    })),
    receivers: [],
    dust: [],
    slices: [{ name: 'floor', plane: 'horizontal', positionM: 1.5 }],
    solver: { quality: 'draft' },
    ...changes
  })

/** Its result by Friis. The coherent level lies in a fade, so that any use of it shows. */
export function twoCellsResult(dustDbPerM = 0): RunResult {
  const slices = Object.keys(SENDERS).map((transmitter) => {
    const mapOf = (perM: number) =>
      sampleSlice(20, 6, 1, (at) => levelOf(transmitter, at) - perM * rangeOf(transmitter, at))
    const fade = new Float32Array(120).fill(-99)
    return {
      ...mapOf(dustDbPerM),
      frequencyGHz: 1,
      transmitter,
      powerDbm: fade,
      powerNoDustDbm: fade,
      localMeanNoDustDbm: mapOf(0).localMeanDbm
    }
  })
  return { ...sampleResult(twoCells()), links: [], slices, warnings: [] }
}

export const SPOTS = Array.from({ length: 40 }, (_, i): Point => [
  (i % 20) + 0.5,
  i < 20 ? 1.5 : 4.5,
  1.5
])

/** By default, West as a meter reads it that shows 6 dB too little. */
export const walkOf = (
  changes: Partial<Survey> = {},
  level = (point: Point, _index: number) => levelOf('West', point) - 6
): Survey => ({
  name: 'walk',
  quantity: 'power',
  transmitter: 'West',
  offsetDb: 0,
  pointsM: SPOTS,
  levelsDb: SPOTS.map(level),
  ...changes
})

/** A log of both, in which West is cell 7 and East is cell 9. */
export const TWO_CELLS_CSV = [
  'x,y,PCI,RSSI',
  ...Object.entries({ 7: 'West', 9: 'East' }).flatMap(([cell, name]) =>
    SPOTS.map((at) => [at[0], at[1], cell, (levelOf(name, at) - 6).toFixed(2)].join())
  )
].join('\n')
