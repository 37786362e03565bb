import { distance, line, MINERAL, scatter, scene, surfaces } from '../solver/scenes'
import { atEachPoint, scalarImages } from './answers'
import type { Control, ValidationCase } from './case'
import { dustDbPerM, friisDbm, gaussianBeamDbm } from './closed-forms'
import { NO_DUST, OTHER_POLARIZATION, withSurfaces, withTransmitter } from './controls'
import { dustLosses } from './measures'
import { dipole, element } from './patterns'

const IMAGES = 'Scalar sum over images'
const BEAM = { antenna: { type: 'gaussian', beamwidthDeg: 5, gainDbi: 30 } }
const PAPER = { sizeM: [100, 10, 10], frequencyGHz: 3.5, at: [0, 5, 5], transmitter: BEAM }
const OPEN_ENDS = { xMin: 'open', xMax: 'open' }

const inHall = (sizeM, at, seed, count = 60) =>
  scatter(seed, count, [0, 0, 0], sizeM).filter((point) => distance(point, at) > 1)

const hall = (sizeM, at, walls, rest = {}) =>
  scene({ sizeM, at, walls, pointsM: inHall(sizeM, at, 1), ...rest })

const friis = atEachPoint((point, { transmitters }) =>
  friisDbm(2.4, distance(point, transmitters[0].positionM))
)

/** The loss to dust, from the dust's mass on the straight line in kg/m². */
const lossTo = (massAlong) =>
  atEachPoint((point, { frequenciesGHz }) => dustDbPerM(frequenciesGHz[0], massAlong(point)))

/** An open side that reflected only a tenth of the amplitude would already be found out. */
const faintlyReflecting = (side: string): Control => ({
  name: 'A side reflects',
  answer: (scenario) =>
    scalarImages()(
      withSurfaces({ [side]: { material: { permittivity: { real: 1.5, loss: 0 } } } })(scenario)
    )
})

const ISOTROPIC: Control = { name: 'No pattern', answer: scalarImages() }

const dust = (kgPerM3, rest = {}) => [
  { name: 'dust', material: MINERAL, amount: { concentrationMgM3: kgPerM3 * 1e6 }, ...rest }
]

function straightBeam(propagator: string, name: string, limits): ValidationCase {
  const beam = (widthDeg: number) =>
    atEachPoint((point) => gaussianBeamDbm(3.5, widthDeg, 30, [[5, 5, 1]], point))
  return {
    name: `5° beam, ${name} propagator`,
    method: 'Gaussian beam',
    limits,
    scenario: scene({
      ...PAPER,
      solver: { propagator },
      pointsM: [...line([1, 5, 5], [100, 5, 5], 30), ...line([60, 2, 4], [60, 8, 6], 20)]
    }),
    answer: beam(5),
    controls: [{ name: 'Beam of 5.5°', answer: beam(5.5) }]
  }
}

function diagonalBeam(limits): ValidationCase {
  const [azimuth, tilt] = [40, 20].map((degrees) => (degrees * Math.PI) / 180)
  const ahead = [
    Math.cos(tilt) * Math.cos(azimuth),
    Math.cos(tilt) * Math.sin(azimuth),
    -Math.sin(tilt)
  ]
  const left = [-Math.sin(azimuth), Math.cos(azimuth), 0]
  const at = [0, 0, 10]
  const inBeam = [...line([3, 0, 0], [25, 0, 0], 20), ...line([22, -1.5, 0], [22, 1.5, 0], 20)]
  return {
    name: '5° beam across the diagonal, from a corner',
    method: 'Gaussian beam',
    limits,
    scenario: scene({
      ...PAPER,
      sizeM: [20, 18, 10],
      at,
      transmitter: { ...BEAM, azimuthDeg: 40, downtiltDeg: 20 },
      pointsM: inBeam.map(([a, l]) =>
        at.map((start, axis) => start + a * ahead[axis] + l * left[axis])
      )
    }),
    answer: () => inBeam.map((point) => gaussianBeamDbm(3.5, 5, 30, [[0, 0, 1]], point)),
    controls: [{ name: 'Aimed 1° off', solveWith: withTransmitter({ azimuthDeg: 41 }) }]
  }
}

function beamBetweenWalls(orders: number[]) {
  const images = orders.flatMap((m) =>
    orders.map((n) => [5 + 10 * m, 5 + 10 * n, (m + n) % 2 ? -1 : 1])
  )
  return atEachPoint((point) => gaussianBeamDbm(3.5, 5, 30, images, point))
}

const cloud = (fromX, toX) => dust(3, { region: { minM: [fromX, 0, 0], maxM: [toX, 16, 4] } })

export const HALL_CASES: ValidationCase[] = [
  {
    name: 'Isotropic antenna, the whole sphere',
    method: 'Friis',
    limits: [0.01, 0.01],
    scenario: hall([12, 10, 8], [5, 4, 5], surfaces('open')),
    answer: friis,
    controls: [faintlyReflecting('floor')]
  },
  {
    name: '100 m along an open side',
    method: 'Friis',
    limits: [0.01, 0.05],
    scenario: hall([100, 4, 4], [0, 0.5, 0.2], surfaces('open')),
    answer: friis,
    controls: [faintlyReflecting('yMin')]
  },
  straightBeam('exact', 'exact', [0.01, 0.01]),
  straightBeam('narrowAngle', 'narrow-angle', [0.01, 0.02]),
  diagonalBeam([0.01, 0.02]),
  {
    name: "The paper's hall, ideal walls",
    method: 'Gaussian beam and its images',
    limits: [0.014, 0.03],
    scenario: scene({
      ...PAPER,
      walls: surfaces('ideal', OPEN_ENDS),
      solver: { propagator: 'narrowAngle' },
      pointsM: line([100, 0.3, 4], [100, 9.7, 7], 50)
    }),
    answer: beamBetweenWalls([-2, -1, 0, 1, 2]),
    controls: [{ name: 'No walls', answer: beamBetweenWalls([0]) }]
  },
  {
    name: 'Concrete hall, dipole under the roof',
    method: IMAGES,
    limits: [0.07, 0.33],
    scenario: hall([15, 10, 6], [7, 5, 5.5], surfaces('concrete'), {
      transmitter: { antenna: { type: 'dipole' } }
    }),
    answer: scalarImages({ amplitude: dipole }),
    controls: [ISOTROPIC, OTHER_POLARIZATION]
  },
  {
    name: 'Steel roof, horizontal 3GPP element',
    method: IMAGES,
    limits: [0.05, 0.24],
    scenario: hall([15, 10, 4], [1, 4, 3.9], surfaces('brick', { ceiling: 'metal' }), {
      transmitter: { antenna: { type: 'tr38901' }, polarization: 'horizontal' }
    }),
    answer: scalarImages({ amplitude: element }),
    controls: [ISOTROPIC, { name: 'Brick roof', answerWith: withSurfaces({ ceiling: 'brick' }) }]
  },
  {
    name: 'Slabs and a rough floor',
    method: IMAGES,
    limits: [0.13, 0.6],
    scenario: hall(
      [15, 10, 4],
      [3, 4, 3],
      surfaces(
        { material: 'plasterboard', thicknessM: 0.0125 },
        {
          floor: { material: 'concrete', roughnessM: 0.02 },
          yMax: { material: 'glass', thicknessM: 0.01 },
          xMax: { material: 'brick', thicknessM: 0.24 },
          xMin: { material: { permittivity: { real: 20, loss: 8 } } }
        }
      )
    ),
    answer: scalarImages(),
    controls: [
      { name: 'Smooth floor', answerWith: withSurfaces({ floor: 'concrete' }) },
      {
        name: 'Endless thickness',
        answerWith: withSurfaces({
          yMin: 'plasterboard',
          ceiling: 'plasterboard',
          yMax: 'glass',
          xMax: 'brick'
        })
      }
    ]
  },
  {
    name: 'Tunnel, 200 × 4 × 3 m',
    method: IMAGES,
    limits: [0.15, 0.55],
    scenario: hall([200, 4, 3], [0, 1.3, 1.6], surfaces('concrete', OPEN_ENDS)),
    answer: scalarImages({ orders: [0, 25, 25] }),
    controls: [OTHER_POLARIZATION]
  },
  {
    name: 'Concrete hall at 0.4 GHz',
    method: IMAGES,
    limits: [0.2, 0.5],
    scenario: hall([40, 20, 8], [10, 7, 6], surfaces('concrete'), { frequencyGHz: 0.4 }),
    answer: scalarImages(),
    controls: [OTHER_POLARIZATION]
  },
  {
    name: 'Concrete box at 100 GHz',
    method: IMAGES,
    limits: [0.06, 0.19],
    scenario: scene({
      sizeM: [0.5, 0.35, 0.25],
      at: [0.1, 0.1, 0.2],
      walls: surfaces('concrete'),
      frequencyGHz: 100,
      pointsM: scatter(2, 50, [0.2, 0, 0], [0.5, 0.35, 0.25])
    }),
    answer: scalarImages(),
    controls: [OTHER_POLARIZATION]
  },
  {
    name: "Loss to the paper's dust",
    method: 'Closed form',
    limits: [0.003, 0.005],
    scenario: scene({
      ...PAPER,
      pointsM: line([10, 5, 5], [100, 5, 5], 10),
      dust: [{ name: 'dust', material: MINERAL, amount: { visibilityM: 0.1 } }]
    }),
    measure: dustLosses,
    answer: lossTo(([x]) => (x * 2.3e-5) / 1e-4 ** 1.07),
    controls: [NO_DUST]
  },
  {
    name: 'Loss in two overlapping clouds, at 0–60°',
    method: 'Mass on the straight line',
    limits: [0.04, 0.15],
    scenario: scene({
      sizeM: [9, 16, 4],
      at: [0.5, 1, 2],
      pointsM: line([8.5, 1, 2], [8.5, 15, 2], 20),
      dust: [...cloud(2, 6), ...cloud(4, 7)]
    }),
    measure: dustLosses,
    answer: lossTo((point) => (3 * 7 * distance(point, [0.5, 1, 2])) / 8),
    controls: [
      { name: 'No slant', answer: lossTo(() => 3 * 7) },
      {
        name: 'Overlap counted once',
        answer: lossTo((point) => (3 * 5 * distance(point, [0.5, 1, 2])) / 8)
      }
    ]
  },
  {
    name: 'Loss in dust that thins with height',
    method: 'Mass on the straight line',
    limits: [0.018, 0.03],
    scenario: scene({
      sizeM: [12, 6, 6],
      at: [1, 3, 5.5],
      pointsM: line([1, 3, 1], [11, 3, 1], 20),
      dust: dust(3, { scaleHeightM: 3 })
    }),
    measure: dustLosses,
    answer: lossTo(
      (point) =>
        (3 * distance(point, [1, 3, 5.5]) * 3 * (Math.exp(-1 / 3) - Math.exp(-5.5 / 3))) / 4.5
    ),
    controls: [
      NO_DUST,
      { name: 'No thinning', answer: lossTo((point) => 3 * distance(point, [1, 3, 5.5])) }
    ]
  }
]
