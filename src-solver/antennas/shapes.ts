import { RAD_PER_DEG } from '../maths/constants'
import { fromDb } from '../maths/decibels'
import type { Antenna, Point } from '../scenario/schema'

/** A pattern in the antenna's own frame, whose axes point ahead, to the left and up. */
export interface Shape {
  amplitude(ahead: number, left: number, up: number): number
  readonly peakGain: number
  readonly boresight: Point
  readonly narrowestBeamwidthRad: number
}

export const directionOf = (azimuth: number, elevation: number): Point => [
  Math.cos(elevation) * Math.cos(azimuth),
  Math.cos(elevation) * Math.sin(azimuth),
  Math.sin(elevation)
]

const AHEAD: Point = [1, 0, 0]

export const ISOTROPIC: Shape = {
  amplitude: () => 1,
  peakGain: 1,
  boresight: AHEAD,
  narrowestBeamwidthRad: Math.PI
}

const DIPOLE_GAIN = 1.640922
const DIPOLE_AMPLITUDE = Math.sqrt(DIPOLE_GAIN)

/** [antenna-dipole] */
export const DIPOLE: Shape = {
  amplitude(ahead: number, left: number, up: number): number {
    const sine = Math.sqrt(ahead * ahead + left * left)
    return sine < 1e-7 ? 0 : (DIPOLE_AMPLITUDE * Math.cos((Math.PI / 2) * up)) / sine
  },
  peakGain: DIPOLE_GAIN,
  boresight: AHEAD,
  narrowestBeamwidthRad: 78 * RAD_PER_DEG
}

const ELEMENT_GAIN_DBI = 8
const ELEMENT_BEAMWIDTH_RAD = 65 * RAD_PER_DEG
const ELEMENT_FLOOR_DB = 30

/** [antenna-element]. The limits on each cut never bind before the one on their sum. */
export const ELEMENT: Shape = {
  amplitude(ahead: number, left: number, up: number): number {
    const elevation = Math.asin(Math.max(-1, Math.min(1, up)))
    const azimuth = Math.atan2(left, ahead)
    const downDb = (12 * (elevation ** 2 + azimuth ** 2)) / ELEMENT_BEAMWIDTH_RAD ** 2
    return Math.exp((Math.LN10 / 20) * (ELEMENT_GAIN_DBI - Math.min(downDb, ELEMENT_FLOOR_DB)))
  },
  peakGain: fromDb(ELEMENT_GAIN_DBI),
  boresight: AHEAD,
  narrowestBeamwidthRad: ELEMENT_BEAMWIDTH_RAD
}

/** Simpson's rule from 0 to `end`. */
function integrate(integrand: (at: number) => number, end: number): number {
  const intervals = 64
  let sum = integrand(0) + integrand(end)
  for (let i = 1; i < intervals; i++) sum += (i % 2 ? 4 : 2) * integrand((end * i) / intervals)
  return (sum * end) / (3 * intervals)
}

/** 4π over the integral of exp(−a·left² − b·up²) on the front half of the sphere. */
function gaussianDirectivity(a: number, b: number): number {
  const reach = (rate: number): number => Math.asin(Math.min(1, Math.sqrt(30 / rate)))
  // With left = sin α and up = cos α·sin β, the solid angle is cos α·dα·dβ.
  const quarter = integrate((alpha) => {
    const rate = b * Math.cos(alpha) ** 2
    const strip = integrate((beta) => Math.exp(-rate * Math.sin(beta) ** 2), reach(rate))
    return Math.exp(-a * Math.sin(alpha) ** 2) * Math.cos(alpha) * strip
  }, reach(a))
  return Math.PI / quarter
}

/** [antenna-gaussian] */
export function gaussianShape(antenna: Extract<Antenna, { type: 'gaussian' }>): Shape {
  const { beamwidthDeg, verticalBeamwidthDeg = beamwidthDeg, gainDbi } = antenna
  const rateOf = (widthDeg: number): number =>
    Math.LN2 / Math.sin((widthDeg / 2) * RAD_PER_DEG) ** 2
  const a = rateOf(beamwidthDeg)
  const b = rateOf(verticalBeamwidthDeg)
  const peakGain =
    gainDbi === undefined ? gaussianDirectivity(Math.max(a, b), Math.min(a, b)) : fromDb(gainDbi)
  const peak = Math.sqrt(peakGain)
  return {
    amplitude: (ahead, left, up) =>
      ahead > 0 ? peak * Math.exp(-0.5 * (a * left * left + b * up * up)) : 0,
    peakGain,
    boresight: AHEAD,
    narrowestBeamwidthRad: Math.min(beamwidthDeg, verticalBeamwidthDeg) * RAD_PER_DEG
  }
}
