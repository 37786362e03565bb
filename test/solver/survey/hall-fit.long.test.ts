import { expect, it } from 'vitest'
import { parseScenario } from '../../../src-solver/checks/parse'
import { normalQuantileOf } from '../../../src-solver/maths/normal'
import { randomOf } from '../../../src-solver/maths/random'
import { solve } from '../../../src-solver/run/solve'
import { fitHall } from '../../../src-solver/survey/hall/fit'
import { isAsFitted } from '../../../src-solver/survey/hall/record'
import { gainsDb, type Room } from './photons'
import { errorFiguresOf } from '../../../src-solver/survey/error-figures'

const SHED = { sizeM: [24, 10, 6], wavelengthM: 0.299792 / 3.5 }
const SENDERS = [
  { name: 'west', positionM: [4, 5, 3], offsetDb: -4 },
  { name: 'east', positionM: [19, 5, 3], offsetDb: 3 }
]
const NOISE_DB = 2

/** Fits a steel shed, drawn with a wrong guess, to a survey that photons made of the true one. */
async function fitted(room: Room, drawn: object) {
  const random = randomOf(7)
  const spots = Array.from({ length: 250 }, () => [
    ...[22, 8].map((span) => 1.5 + Math.floor(span * random())),
    1.5
  ])
  const { rack } = room
  const pointsM = spots.filter(([x]) => !rack || x < rack.fromM || x > rack.toM)
  const sides = ['xMin', 'xMax', 'yMin', 'yMax', 'floor', 'ceiling']
  const scenario = parseScenario({
    version: 1,
    frequenciesGHz: [3.5],
    hall: { sizeM: room.sizeM, surfaces: Object.fromEntries(sides.map((side) => [side, 'metal'])) },
    transmitters: SENDERS.map(({ name, positionM }) => ({
      name,
      positionM,
      powerDbm: 0,
      antenna: { type: 'isotropic' }
    })),
    surveys: SENDERS.map(({ name, positionM, offsetDb }) => ({
      name,
      transmitter: name,
      quantity: 'power',
      pointsM,
      levelsDb: gainsDb(room, positionM, pointsM, 300_000).map(
        (db) => db + offsetDb + NOISE_DB * normalQuantileOf(random())
      )
    })),
    ...drawn
  })
  const fractions: number[] = []
  const { calibration, changes } = await fitHall(scenario, solve, {
    surveys: ['west', 'east'],
    onProgress: ({ fraction }) => fractions.push(fraction)
  })
  const { hall, heldOut } = calibration
  expect(heldOut.count).toBe(2 * pointsM.length)
  expect(heldOut.rmsDb).toBeGreaterThan(0.9 * NOISE_DB)
  expect(heldOut.rmsDb).toBeLessThan(1.15 * NOISE_DB)
  expect(hall.drawnDb).toBeGreaterThan(heldOut.rmsDb + 0.5)
  expect(calibration.doubts).toEqual([])
  expect(fractions).toEqual(fractions.toSorted((a, b) => a - b))
  expect(fractions.at(-1)).toBeGreaterThan(0.95)
  expect(isAsFitted(parseScenario({ ...scenario, ...changes }), hall)).toBe(true)
  expect(isAsFitted(scenario, hall)).toBe(false)
  const values = Object.fromEntries(hall.parameters.map((each) => [each.parameter, each]))
  return { values, offsets: calibration.offsets, pointsM }
}

const guess = (absorption: number) => [{ name: 'guess', meanFreePathM: 25, absorption }]
const off = (found: number, truth: number) => Math.abs(Math.log(found / truth))

it('recovers known clutter and offsets from a noisy survey that another method made', async () => {
  // Hardly anything that was measured passes through this rack.
  const obstacles = [{ name: 'rack', minM: [0, 9.8, 5.8], maxM: [0.2, 10, 6], lossDbPerM: 3 }]
  const { values, offsets } = await fitted(
    { ...SHED, meanFreePathM: 6, absorption: 0.9 },
    { clutter: guess(0.5), obstacles }
  )
  expect(off(values.hallClutter.after, 6)).toBeLessThan(0.2)
  SENDERS.forEach(({ offsetDb }, i) =>
    expect(Math.abs(offsets[i].offsetDb - offsetDb)).toBeLessThan(1)
  )
  expect(values.rackLoss).toEqual({ parameter: 'rackLoss', before: 3, after: 3, told: false })
})

it('finds how fast the level falls in clutter that absorbs little, and claims no more', async () => {
  const room = { ...SHED, meanFreePathM: 6, absorption: 0.25 }
  const { values, pointsM } = await fitted(room, { clutter: guess(0.6) })
  const { hallClutter, clutterAbsorption } = values
  // Diffuse power falls over a length that goes with the free path over the root of the absorption.
  expect(off(hallClutter.after / Math.sqrt(clutterAbsorption.after), 12)).toBeLessThan(0.15)
  expect([hallClutter.told, clutterAbsorption.told]).toEqual([false, false])
  // By the photons too, the clutter that was found and the true one differ by little more than an offset.
  const found = { ...room, meanFreePathM: hallClutter.after, absorption: clutterAbsorption.after }
  const [truth, twin] = [room, found].map((each) =>
    gainsDb(each, SENDERS[0].positionM, pointsM, 300_000)
  )
  expect(errorFiguresOf(twin.map((db, i) => db - truth[i])).standardDeviationDb).toBeLessThan(
    NOISE_DB / 3
  )
})

it('tells the loss of a rack that parts the hall', async () => {
  const rack = { fromM: 16, toM: 18, lossDbPerM: 4 }
  const obstacles = [{ name: 'rack', minM: [16, 0, 0], maxM: [18, 10, 6], lossDbPerM: 2 }]
  const { values } = await fitted(
    { ...SHED, meanFreePathM: 15, absorption: 0.8, rack },
    { clutter: guess(0.6), obstacles }
  )
  expect(off(values.rackLoss.after, 4)).toBeLessThan(0.15)
  expect(values.rackLoss.told).toBe(true)
})
