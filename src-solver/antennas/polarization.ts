/** The polarisation of an antenna's wave, in the frame in which the antenna is aimed [ray-antennas]. */
import type { Complex } from '../maths/complex'
import { add, complex, mul, ONE, powerOf, scale, ZERO } from '../maths/complex'
import { RAD_PER_DEG } from '../maths/constants'
import { cross, dot, unit } from '../maths/vectors'
import type { Point, Transmitter } from '../scenario/schema'

type Name = Transmitter['polarization']

export type PolarizedAntenna = Pick<Transmitter, 'polarization' | 'azimuthDeg' | 'downtiltDeg'>

const HALF = Math.SQRT1_2

/** The parts along θ̂, which points down, and φ̂, which points to the left of the wave's way. */
export const JONES: Readonly<Record<Name, readonly [Complex, Complex]>> = {
  vertical: [ONE, ZERO],
  horizontal: [ZERO, ONE],
  slantPlus45: [complex(HALF), complex(HALF)],
  slantMinus45: [complex(HALF), complex(-HALF)],
  rightCircular: [complex(HALF), complex(0, -HALF)],
  leftCircular: [complex(HALF), complex(0, HALF)]
}

export const OPPOSITE_POLARIZATIONS: Readonly<Record<Name, Name>> = {
  vertical: 'horizontal',
  horizontal: 'vertical',
  slantPlus45: 'slantMinus45',
  slantMinus45: 'slantPlus45',
  rightCircular: 'leftCircular',
  leftCircular: 'rightCircular'
}

export const POLARIZATION_LABELS: Readonly<Record<Name, string>> = {
  vertical: 'Vertical',
  horizontal: 'Horizontal',
  slantPlus45: 'Slant +45°',
  slantMinus45: 'Slant −45°',
  rightCircular: 'Right-hand circular',
  leftCircular: 'Left-hand circular'
}

/** The antenna's own upward axis [antenna-aim]. */
export function upOf({ azimuthDeg, downtiltDeg }: Omit<PolarizedAntenna, 'polarization'>): Point {
  const [azimuth, tilt] = [azimuthDeg * RAD_PER_DEG, downtiltDeg * RAD_PER_DEG]
  return [Math.sin(tilt) * Math.cos(azimuth), Math.sin(tilt) * Math.sin(azimuth), Math.cos(tilt)]
}

/** θ̂ and φ̂ for a wave along a direction. Along the antenna's axis, any pair serves. */
function basisOf(antenna: PolarizedAntenna, direction: Point): Point[] {
  const normal = cross(upOf(antenna), direction)
  const phi = unit(dot(normal, normal) > 1e-12 ? normal : cross([0.48, 0.6, 0.64], direction))
  return [cross(phi, direction), phi]
}

/** The share of the power that one antenna takes of another's wave, which travels along `direction`. */
export function matchOf(from: PolarizedAntenna, to: PolarizedAntenna, direction: Point): number {
  const [sent, taken] = [basisOf(from, direction), basisOf(to, direction)]
  let sum = ZERO
  JONES[from.polarization].forEach((part, i) =>
    JONES[to.polarization].forEach(({ re, im }, j) => {
      sum = add(sum, scale(mul(part, complex(re, -im)), dot(sent[i], taken[j])))
    })
  )
  const share = powerOf(sum)
  // Rounding leaves crossed antennas a trace, which would read as a level.
  return share < 1e-20 ? 0 : share
}
