/** Local means and receiving antennas. */
import { box, scatter, scene, surfaces } from '../solver/scenes'
import { overEachSquare, scalarImages } from './answers'
import type { Control, ValidationCase } from './case'
import { withReceiver } from './controls'
import { coefficients, imageSumDbm } from './images'
import { localMeans, mapMeans } from './measures'
import { aimed, dipole, element, gaussian } from './patterns'

const IMAGES = 'Scalar sum over images'
const ORDERS = [3, 3, 5]
const SIZE_M = [12, 8, 4]

/** Points at the centres of a map's cells of 0.5 m, whose squares are clear of the walls. */
const onCells = (seed: number, count: number, from, to) =>
  scatter(seed, count, from, to).map(([x, y]) =>
    [x, y].map((at) => Math.floor(2 * at) / 2 + 0.25).concat(1.5)
  )

const room = (rest = {}) =>
  scene({
    sizeM: SIZE_M,
    at: [3, 5, 3.5],
    walls: surfaces('concrete'),
    pointsM: onCells(3, 40, [0.5, 0.5], [11.5, 7.5]),
    ...rest
  })

const meanOfImages = (options = {}) =>
  overEachSquare((point, scenario) => imageSumDbm(scenario, point, { orders: ORDERS, ...options }))

const NOT_AVERAGED: Control = { name: 'Not averaged', answer: scalarImages({ orders: ORDERS }) }
const ISOTROPIC: Control = { name: 'No pattern', answer: scalarImages() }

const map = (quality: string, limits): ValidationCase => ({
  name: `Local means on a map at 3.5 GHz, ${quality}`,
  method: IMAGES,
  limits,
  scenario: room({
    frequencyGHz: 3.5,
    slices: [{ name: 'floor', plane: 'horizontal', positionM: 1.5, spacingM: 0.5 }],
    solver: { quality }
  }),
  measure: mapMeans,
  answer: meanOfImages(),
  controls: [NOT_AVERAGED]
})

function antenna(name: string, fields, received, limits): ValidationCase {
  const pointsM = scatter(8, 40, [0.2, 0.2, 0.3], [11.8, 7.8, 3])
  return {
    name: `Receiving with ${name}`,
    method: IMAGES,
    limits,
    scenario: withReceiver(fields)(room({ pointsM })),
    answer: scalarImages({ received }),
    controls: [ISOTROPIC]
  }
}

/** Squares that reach to 5 cm from a sheet at y = 5 m in open space, on the side of the antenna or behind. */
function beside(material, thicknessM: number, isBehind: boolean, limits): ValidationCase {
  const y = isBehind ? 5.55 + thicknessM : 4.45
  const wall = { material, thicknessM }
  const open = (yMax) => ({ sizeM: [9, 5, 3], surfaces: surfaces('open', { yMax }) })
  const levelAt = (point, scenario) => {
    if (!isBehind) return imageSumDbm({ ...scenario, hall: open(wall) }, point)
    const way = point.map((at, axis) => at - scenario.transmitters[0].positionM[axis])
    const { transmission } = coefficients(wall, false, way[1] / Math.hypot(...way), 2.4)
    return (
      imageSumDbm({ ...scenario, hall: open('open') }, point) +
      20 * Math.log10(Math.hypot(...transmission))
    )
  }
  return {
    name: `Local means ${isBehind ? 'behind' : 'before'} a ${material} wall`,
    method: isBehind ? 'Slab transmission' : 'Slab reflection',
    limits,
    scenario: scene({
      sizeM: [9, 7, 3],
      at: [1, 1.5, 1.5],
      obstacles: [box([0, 5, 0], [9, 5 + thicknessM, 3], material)],
      pointsM: Array.from({ length: 14 }, (_, i) => [1.5 + i / 2, y, 1.5])
    }),
    measure: localMeans,
    answer: overEachSquare(levelAt),
    controls: [
      {
        name: 'No wall',
        answer: overEachSquare((point, scenario) =>
          imageSumDbm({ ...scenario, hall: open('open') }, point)
        )
      }
    ]
  }
}

export const RECEPTION_CASES: ValidationCase[] = [
  {
    name: 'Local means at receivers',
    method: IMAGES,
    limits: [0.055, 0.25],
    scenario: room(),
    measure: localMeans,
    answer: meanOfImages(),
    controls: [NOT_AVERAGED]
  },
  map('draft', [0.23, 0.63]),
  map('standard', [0.15, 0.41]),
  beside('metal', 0.01, false, [0.11, 0.2]),
  beside('brick', 0.115, false, [0.1, 0.14]),
  beside('brick', 0.115, true, [0.39, 0.49]),
  antenna('a dipole', { antenna: { type: 'dipole' } }, dipole, [0.08, 0.24]),
  antenna(
    'a 3GPP element, turned and tilted',
    { antenna: { type: 'tr38901' }, azimuthDeg: 140, downtiltDeg: -20 },
    aimed(element, 140, -20),
    [0.1, 0.32]
  ),
  antenna(
    'a beam of 30°',
    {
      antenna: { type: 'gaussian', beamwidthDeg: 30, gainDbi: 16 },
      azimuthDeg: 165,
      downtiltDeg: -10
    },
    aimed(gaussian(30, 16), 165, -10),
    [0.12, 0.9]
  ),
  {
    name: 'Local means with that 3GPP element',
    method: IMAGES,
    limits: [0.053, 0.12],
    scenario: withReceiver({ antenna: { type: 'tr38901' }, azimuthDeg: 140, downtiltDeg: -20 })(
      room()
    ),
    measure: localMeans,
    answer: meanOfImages({ received: aimed(element, 140, -20) }),
    controls: [{ name: 'No pattern', answer: meanOfImages() }]
  }
]
