/** Seeded tunnels against sums over their leaky modes. */
import { box, line, scene, seeded, surfaces } from '../solver/scenes'
import type { Change, ValidationCase } from './case'
import { OTHER_POLARIZATION } from './controls'
import { coherentLevels } from './measures'
import { modeSum } from './modes'

const DEEPEST_LOSS_DB = 140
const POINTS = 20

/**
 * Rock with an ε′ of 3 to 18, rough in every other tunnel, and with a wet or a flooded floor in every
 * third. It ends where the loss reaches 140 dB, or at `mostWavelengths`.
 */
function tunnel(seed: number, frequencyGHz: number, widths, polarization, mostWavelengths = 6000) {
  const random = seeded(7919 * seed ** 2)
  const between = (low: number, high: number) => low * (high / low) ** random()
  const wavelength = 0.299792458 / frequencyGHz
  const [width, height] = [between(...widths), between(...widths)].map((side) => side * wavelength)
  const ground = (real: number, loss: number, roughnessM = 0) => ({
    material: { permittivity: { real, loss } },
    roughnessM
  })
  const rock = ground(
    between(3, 18),
    between(0.1, 5),
    seed % 2 ? 0 : between(0.02, 0.3) * wavelength
  )
  const floor = seed % 3 ? rock : ground(between(25, 80), 8)
  const [from, to] = [0, 1].map(() => [width * between(0.2, 0.8), height * between(0.2, 0.8)])
  const ofLength = (lengthM: number) =>
    scene({
      sizeM: [lengthM + 1, width, height],
      walls: surfaces(rock, { xMin: 'open', xMax: 'open', floor }),
      frequencyGHz,
      at: [1, ...from],
      transmitter: { polarization, powerDbm: 0 },
      pointsM: line([1 + 8 * Math.max(width, height), ...to], [lengthM, ...to], POINTS)
    })
  const levelAt = modeSum(ofLength(1))
  let lengthM = 1 + 12 * Math.max(width, height)
  const isHeard = () =>
    [1, 1.04, 1.08].some((by) => levelAt([by * lengthM, ...to]) > -DEEPEST_LOSS_DB)
  while (isHeard() && lengthM < mostWavelengths * wavelength) lengthM *= 1.05
  return ofLength(lengthM)
}

const modeSums = (scenario) => scenario.receivers[0].pointsM.map(modeSum(scenario))

/** One case for several tunnels. Its scenario only holds the polarisation, which a control can change. */
function tunnels(name: string, polarization: string, all, limits): ValidationCase {
  const turned = (scenario) =>
    all.map((each) => ({
      ...each,
      transmitters: [
        { ...each.transmitters[0], polarization: scenario.transmitters[0].polarization }
      ]
    }))
  return {
    name: `${name}, ${polarization}`,
    method: 'Sum over leaky modes',
    limits,
    scenario: all[0],
    measure: async (scenario) => {
      const levels = []
      for (const each of turned(scenario)) levels.push(...(await coherentLevels(each)))
      return levels
    },
    answer: (scenario) => turned(scenario).flatMap(modeSums),
    controls: [OTHER_POLARIZATION]
  }
}

const FREQUENCIES_GHZ = [0.4, 0.7, 0.9, 1.8, 2.4, 3.5, 6]

const across = (widths, polarization: string, firstSeed: number) =>
  FREQUENCIES_GHZ.map((frequencyGHz, i) =>
    tunnel(firstSeed + i, frequencyGHz, widths, polarization)
  )

const wide = (polarization: string, firstSeed: number) =>
  [2.4, 6].map((frequencyGHz, i) =>
    tunnel(firstSeed + i, frequencyGHz, [15, 45], polarization, 2500)
  )

/** Widens the tunnel, and fills what is added with steel from end to end. */
const withSteelSide: Change = ({ hall, ...rest }) => {
  const [length, width, height] = hall.sizeM
  return {
    ...rest,
    hall: {
      sizeM: [length, width + 1.5, height],
      surfaces: { ...hall.surfaces, yMax: hall.surfaces.yMin }
    },
    obstacles: [box([0, width, 0], [length, width + 1.5, height])]
  }
}

const ROCK = { material: { permittivity: { real: 8, loss: 0.4 } } }

export const TUNNEL_CASES: ValidationCase[] = [
  tunnels(
    '7 tunnels of 2.2–6 wavelengths',
    'vertical',
    across([2.2, 6], 'vertical', 1),
    [0.63, 1.1]
  ),
  tunnels(
    '7 tunnels of 2.2–6 wavelengths',
    'horizontal',
    across([2.2, 6], 'horizontal', 11),
    [0.22, 1.9]
  ),
  tunnels(
    '7 tunnels of 6–12 wavelengths',
    'vertical',
    across([6, 12], 'vertical', 21),
    [0.13, 0.5]
  ),
  tunnels(
    '7 tunnels of 6–12 wavelengths',
    'horizontal',
    across([6, 12], 'horizontal', 31),
    [0.09, 0.23]
  ),
  tunnels('2 tunnels of 15–45 wavelengths', 'vertical', wide('vertical', 41), [0.36, 2.1]),
  tunnels('2 tunnels of 15–45 wavelengths', 'horizontal', wide('horizontal', 51), [0.095, 0.31]),
  {
    name: 'A tunnel beside a train of 200 m',
    method: 'Sum over leaky modes',
    limits: [2.2, 3.6],
    scenario: scene({
      sizeM: [200, 1.9, 2.2],
      walls: surfaces(ROCK, { xMin: 'open', xMax: 'open', yMax: 'metal' }),
      frequencyGHz: 0.9,
      at: [1, 0.8, 1.3],
      transmitter: { polarization: 'horizontal' },
      pointsM: line([20, 1.1, 0.9], [199, 1.1, 0.9], POINTS)
    }),
    measure: (scenario) => coherentLevels(withSteelSide(scenario)),
    answer: modeSums,
    controls: [OTHER_POLARIZATION]
  }
]
