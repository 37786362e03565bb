import { box, distance, line, scatter, scene, surfaces } from '../solver/scenes'
import { atEachPoint } from './answers'
import type { ValidationCase } from './case'
import { friisDbm, knifeEdgeDbm } from './closed-forms'
import { noObstacles, OTHER_POLARIZATION, withTransmitter } from './controls'
import { coefficients, imageSumDbm } from './images'

const IMAGES = 'Scalar sum over images'

/** The sum over images in the empty hall that the obstacles wall off, which begins at `originM`. */
function smallerHall(sizeM, walls, originM = [0, 0, 0]) {
  const moved = (point) => point.map((value, axis) => value - originM[axis])
  return atEachPoint((point, scenario) => {
    const positionM = moved(scenario.transmitters[0].positionM)
    const empty = { ...withTransmitter({ positionM })(scenario), hall: { sizeM, surfaces: walls } }
    return imageSumDbm(empty, moved(point))
  })
}

/** From the light to 25 dB into the shadow. `sign` is that of the mirrored wave, and 0 leaves it out. */
function knifeEdge(name: string, y: number, sign: number, limits): ValidationCase {
  const at = [1, 1, 3]
  return {
    name,
    method: sign ? "Macdonald's half-plane" : 'Fresnel knife edge',
    limits,
    scenario: scene({
      sizeM: [13, 14, 7],
      at,
      pointsM: line([12, y, 0.5], [12, y, 6], 45),
      obstacles: [box([6, 0, 0], [6.002, 14, 3.5])]
    }),
    answer: atEachPoint((point) => knifeEdgeDbm(2.4, 6, 3.5, sign, at, point)),
    controls: [noObstacles('No edge')]
  }
}

function slab(
  material: string,
  thicknessM: number,
  polarization: string,
  limits
): ValidationCase[] {
  const at = [1, 2, 2]
  const common = {
    sizeM: [9, 14, 4],
    at,
    transmitter: { polarization },
    obstacles: [box([4.013, 0, 0], [4.013 + thicknessM, 14, 4], material)]
  }
  const surface = { material, thicknessM }
  const name = `${material} wall, ${thicknessM * 1000} mm, ${polarization}`
  const behind = (point, { transmitters }) => {
    const { transmission } = coefficients(
      surface,
      transmitters[0].polarization === 'horizontal',
      (point[0] - at[0]) / distance(point, at),
      2.4
    )
    return friisDbm(2.4, distance(point, at)) + 20 * Math.log10(Math.hypot(...transmission))
  }
  return [
    {
      name: `Before a ${name}`,
      method: 'Slab reflection',
      limits: limits.before,
      scenario: scene({ ...common, pointsM: line([2.5, 3, 2], [2.5, 13, 2], 40) }),
      answer: smallerHall([4.013, 14, 4], surfaces('open', { xMax: surface })),
      controls: [noObstacles('No wall'), OTHER_POLARIZATION]
    },
    {
      name: `Behind a ${name}`,
      method: 'Slab transmission',
      limits: limits.behind,
      scenario: scene({ ...common, pointsM: line([7, 2, 2], [7, 13, 2], 40) }),
      answer: atEachPoint(behind),
      controls: [noObstacles('No wall'), OTHER_POLARIZATION]
    }
  ]
}

/** Open space less a loss of 3 dB/m over the given length of the path. */
const throughRack = (lengthM) =>
  atEachPoint((point) => {
    const rangeM = distance(point, [1, 1, 2])
    return friisDbm(2.4, rangeM) - 3 * lengthM(rangeM)
  })

export const OBSTACLE_CASES: ValidationCase[] = [
  knifeEdge('Knife edge, square on', 1, 0, [0.11, 0.35]),
  knifeEdge('Knife edge at 45°', 12, 0, [0.6, 1.6]),
  // The march's edge is Kirchhoff's, which knows no polarisation. This shows what that leaves out.
  knifeEdge('Knife edge, with polarisation', 1, -1, [1, 3]),
  ...slab('concrete', 0.2, 'vertical', { before: [0.18, 0.45], behind: [0.28, 0.6] }),
  ...slab('brick', 0.115, 'horizontal', { before: [0.27, 1.5], behind: [0.35, 1.6] }),
  ...slab('plasterboard', 0.0125, 'horizontal', { before: [0.036, 0.1], behind: [0.04, 0.1] }),
  {
    name: 'Hall cut off by a steel sheet',
    method: IMAGES,
    limits: [0.23, 0.6],
    scenario: scene({
      sizeM: [12, 8, 4],
      at: [3, 3.5, 3],
      walls: surfaces('concrete'),
      obstacles: [box([0, 5.013, 0], [12, 5.015, 4])],
      pointsM: scatter(3, 60, [4, 0, 0], [12, 5, 4])
    }),
    answer: smallerHall([12, 5.013, 4], surfaces('concrete', { yMax: 'metal' })),
    controls: [noObstacles('No sheet')]
  },
  {
    name: 'Antenna and receivers on a steel sheet',
    method: IMAGES,
    limits: [0.3, 0.5],
    scenario: scene({
      sizeM: [8, 6, 4],
      at: [1, 4.013, 2],
      transmitter: { polarization: 'horizontal' },
      obstacles: [box([0, 4.013, 0], [8, 4.02, 4])],
      pointsM: [
        ...scatter(6, 20, [3, 0, 0], [8, 3.9, 4]),
        ...scatter(7, 20, [3, 3.98, 0], [8, 4.013, 4])
      ]
    }),
    answer: smallerHall([8, 4.013, 4], surfaces('open', { yMax: 'metal' })),
    controls: [noObstacles('No sheet')]
  },
  {
    name: 'In a corner of a top face and a side face',
    method: IMAGES,
    limits: [0.08, 0.4],
    scenario: scene({
      sizeM: [12, 8, 6],
      at: [2, 5.8, 3],
      obstacles: [box([0, 0, 0], [12, 8, 1.017]), box([0, 6.031, 0], [12, 8, 6])],
      pointsM: scatter(4, 60, [3, 0, 1.1], [12, 6, 6])
    }),
    answer: smallerHall(
      [12, 6.031, 4.983],
      surfaces('open', { floor: 'metal', yMax: 'metal' }),
      [0, 0, 1.017]
    ),
    controls: [
      {
        name: 'No top face',
        answer: smallerHall([12, 6.031, 6], surfaces('open', { yMax: 'metal' }))
      },
      {
        name: 'No side face',
        answer: smallerHall([12, 8, 4.983], surfaces('open', { floor: 'metal' }), [0, 0, 1.017])
      }
    ]
  },
  {
    name: 'Between a steel deck and a concrete block',
    method: IMAGES,
    limits: [0.7, 2.5],
    scenario: scene({
      sizeM: [14, 8, 5],
      at: [2, 3, 3],
      obstacles: [box([0, 0, 0], [14, 8, 1.017], 'concrete'), box([0, 0, 3.509], [14, 8, 3.519])],
      pointsM: scatter(5, 60, [3, 0, 1.1], [14, 8, 3.4])
    }),
    answer: smallerHall(
      [14, 8, 2.492],
      surfaces('open', { floor: 'concrete', ceiling: 'metal' }),
      [0, 0, 1.017]
    ),
    controls: [
      {
        name: 'No block',
        solveWith: (scenario) => ({ ...scenario, obstacles: scenario.obstacles.slice(1) })
      },
      {
        name: 'No deck',
        answer: smallerHall([14, 8, 3.983], surfaces('open', { floor: 'concrete' }), [0, 0, 1.017])
      }
    ]
  },
  {
    name: 'Through a rack of 3 dB/m, at 0–55°',
    method: 'Loss on the straight line',
    limits: [0.04, 0.2],
    scenario: scene({
      sizeM: [9, 12, 4],
      at: [1, 1, 2],
      obstacles: [{ name: 'rack', minM: [3, 0, 0], maxM: [5, 12, 4], lossDbPerM: 3 }],
      pointsM: line([8, 1, 2], [8, 11, 2], 30)
    }),
    answer: throughRack((rangeM) => (2 * rangeM) / 7),
    controls: [noObstacles('No rack'), { name: 'No slant', answer: throughRack(() => 2) }]
  }
]
