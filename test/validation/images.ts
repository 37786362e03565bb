/**
 * The field in an empty box as a sum over images, written without the solver's code. It shares the
 * solver's scalar rule for TE and TM, which `vector-images.ts` does not.
 */
import { over, plus, root, times, turn, type C } from './complex'

export const wavenumber = (frequencyGHz: number) => (2 * Math.PI * frequencyGHz) / 0.299792458

/** ITU-R P.2040: ε′, and c and d of σ = c·f^d. */
const MATERIALS = {
  concrete: [5.24, 0.0462, 0.7822],
  brick: [3.91, 0.0238, 0.16],
  plasterboard: [2.73, 0.0085, 0.9395],
  glass: [6.31, 0.0036, 1.3394]
}

function permittivity(material, frequencyGHz: number): C {
  if (material.permittivity) return [material.permittivity.real, -material.permittivity.loss]
  const [real, c, d] = MATERIALS[material]
  return [real, (-17.975 * c * frequencyGHz ** d) / frequencyGHz]
}

/** Reflection and transmission of a surface or a slab, for the sine s of the grazing angle. */
export function coefficients(surface, isTm: boolean, s: number, frequencyGHz: number) {
  const {
    material,
    thicknessM,
    roughnessM = 0
  } = typeof surface === 'string' ? { material: surface } : surface
  const k = wavenumber(frequencyGHz)
  const smooth: C = [Math.exp(-2 * (k * roughnessM * s) ** 2), 0]
  const none: C = [0, 0]
  if (material === 'open') return { reflection: none, transmission: none }
  if (material === 'ideal' || material === 'metal') {
    return {
      reflection: times(smooth, [material === 'metal' && isTm ? 1 : -1, 0]),
      transmission: none
    }
  }
  const e = permittivity(material, frequencyGHz)
  const r = root([e[0] - 1 + s * s, e[1]])
  const outside: C = isTm ? times(e, [s, 0]) : [s, 0]
  const face = over(plus(outside, r, -1), plus(outside, r))
  if (!thicknessM) return { reflection: times(smooth, face), transmission: none }
  const across = turn(Math.exp(k * thicknessM * r[1]), -k * thicknessM * r[0])
  const echo = times(across, across)
  const echoes = plus([1, 0], times(times(face, face), echo), -1)
  return {
    reflection: times(smooth, over(times(face, plus([1, 0], echo, -1)), echoes)),
    transmission: over(times(plus([1, 0], times(face, face), -1), across), echoes)
  }
}

const SURFACES = [
  ['xMin', 'xMax'],
  ['yMin', 'yMax'],
  ['floor', 'ceiling']
]

/** Along one axis: each image's place and cell, whether it is mirrored, and its bounces off either surface. */
function imagesAlong(scenario, axis: number, order: number) {
  const size = scenario.hall.sizeM[axis]
  const source = scenario.transmitters[0].positionM[axis]
  const surfaces = SURFACES[axis].map((name) => scenario.hall.surfaces[name])
  return Array.from({ length: 2 * order + 1 }, (_, i) => {
    const n = i - order
    const [first, second] = [Math.ceil(Math.abs(n) / 2), Math.floor(Math.abs(n) / 2)]
    return {
      at: n * size + (n % 2 ? size - source : source),
      cell: n,
      sign: n % 2 ? -1 : 1,
      bounces: n > 0 ? [second, first] : [first, second],
      surfaces
    }
  }).filter(({ bounces }) => bounces.every((count, end) => count === 0 || surfaces[end] !== 'open'))
}

/** Every image of the first transmitter, as its three parts along the axes. */
export function imagesOf(scenario, orders: number[]) {
  const [xs, ys, zs] = orders.map((order, axis) => imagesAlong(scenario, axis, order))
  return xs.flatMap((x) => ys.flatMap((y) => zs.map((z) => [x, y, z])))
}

/** The received power of the first transmitter at the first frequency. `amplitude` is √gain. */
export function imageSumDbm(
  scenario,
  point: number[],
  { orders = [6, 6, 10], amplitude = (..._: number[]) => 1, received = (..._: number[]) => 1 } = {}
) {
  const [frequencyGHz] = scenario.frequenciesGHz
  const [{ powerDbm, polarization = 'vertical' }] = scenario.transmitters
  const k = wavenumber(frequencyGHz)
  let field: C = [0, 0]
  for (const image of imagesOf(scenario, orders)) {
    const way = image.map(({ at }, axis) => point[axis] - at)
    const distance = Math.hypot(...way)
    const leaving = way.map((part, axis) => (image[axis].sign * part) / distance)
    const gains = amplitude(...leaving) * received(...way.map((part) => -part / distance))
    let term = turn(gains / (2 * k * distance), -k * distance)
    image.forEach(({ bounces, surfaces }, axis) => {
      const isTm = (axis === 2) === (polarization === 'vertical')
      bounces.forEach((count, end) => {
        if (count === 0) return
        const { reflection } = coefficients(
          surfaces[end],
          isTm,
          Math.abs(leaving[axis]),
          frequencyGHz
        )
        for (let i = 0; i < count; i++) term = times(term, reflection)
      })
    })
    field = plus(field, term)
  }
  return powerDbm + 20 * Math.log10(Math.hypot(...field))
}
