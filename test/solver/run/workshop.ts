/** A small hall with a machine, a partition and a rack, and a cloud and a map to put in it. */
import { box, MINERAL, scatter, scene, surfaces } from '../scenes'

export const CLOUD = {
  name: 'cloud',
  material: MINERAL,
  amount: { visibilityM: 0.05 },
  region: { minM: [2, 0, 0], maxM: [6, 4, 3] }
}
export const MAP = { name: 'floor', plane: 'horizontal', positionM: 1.5 }

export const workshop = (rest = {}) =>
  scene({
    sizeM: [10, 8, 4],
    at: [1.5, 2, 3.2],
    walls: surfaces('concrete', { yMax: 'open' }),
    pointsM: scatter(1, 30, [7, 0, 0], [10, 8, 4]),
    obstacles: [
      box([3, 1, 0], [4.5, 3.2, 2.2]),
      box([5.5, 4, 0], [5.52, 8, 2.6], 'plasterboard'),
      { name: 'rack', minM: [2, 5, 0], maxM: [3, 7, 2], lossDbPerM: 2 }
    ],
    ...rest
  })
