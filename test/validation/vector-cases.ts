/** Empty halls against the vector field, which shows what the march's one scalar leaves out. */
import { distance, scatter, scene, surfaces } from '../solver/scenes'
import { scalarImages, vectorImages } from './answers'
import type { ValidationCase } from './case'
import { OTHER_POLARIZATION } from './controls'

const VECTOR_IMAGES = 'Vector sum over images'

const largeHall = (polarization: string) =>
  scene({
    sizeM: [36, 20, 7],
    frequencyGHz: 3.5,
    at: [13, 8, 6.5],
    walls: surfaces('concrete'),
    transmitter: { polarization },
    pointsM: scatter(1, 120, [0.5, 0.5, 1.5], [35.5, 19.5, 1.5])
  })

/** Many of its paths are steep at the walls, where the scalar rule is at its worst. */
function smallHall(polarization: string) {
  const [sizeM, at] = [
    [15, 10, 6],
    [7, 5, 5.5]
  ]
  return scene({
    sizeM,
    at,
    walls: surfaces('concrete', { ceiling: 'metal' }),
    transmitter: { polarization },
    pointsM: scatter(1, 120, [0, 0, 0], sizeM).filter((point) => distance(point, at) > 1)
  })
}

const againstVector = (name: string, scenario, limits): ValidationCase => ({
  name: `${name}, ${scenario.transmitters[0].polarization}`,
  method: VECTOR_IMAGES,
  limits,
  scenario,
  answer: vectorImages(),
  controls: [OTHER_POLARIZATION]
})

export const VECTOR_CASES: ValidationCase[] = [
  {
    name: 'Large concrete hall, by the scalar rule',
    method: 'Scalar sum over images',
    limits: [0.08, 0.22],
    scenario: largeHall('vertical'),
    answer: scalarImages(),
    controls: [OTHER_POLARIZATION]
  },
  againstVector('Large concrete hall', largeHall('vertical'), [0.21, 0.85]),
  againstVector('Large concrete hall', largeHall('horizontal'), [0.55, 1.7]),
  againstVector('Small hall with a steel roof', smallHall('vertical'), [1, 4]),
  againstVector('Small hall with a steel roof', smallHall('horizontal'), [1.7, 4.8])
]
