import { RAD_PER_DEG } from '../maths/constants'
import type { Antenna, Point } from '../scenario/schema'
import { directionOf, ELEMENT, type Shape } from './shapes'

interface Lobe {
  readonly direction: Point
  readonly gain: number
}

/** The sum of `count` unit phasors 2·`half` apart, centred so that it is real. */
function arrayFactor(count: number, half: number): number {
  const sine = Math.sin(half)
  return Math.abs(sine) < 1e-7
    ? (count * Math.cos(count * half)) / Math.cos(half)
    : Math.sin(count * half) / sine
}

/** The sine beyond which a grating lobe has no flank left in real space. */
const OUT_OF_SIGHT = 1.3

const COMPASS = [
  [1, 0],
  [-1, 0],
  [0, 1],
  [0, -1]
] as const

/** Climbs from a direction to the top of its lobe, which the element pulls towards broadside. */
function climb(amplitude: Shape['amplitude'], left: number, up: number, firstStep: number): Lobe {
  let azimuth = Math.atan2(left, Math.sqrt(Math.max(0, 1 - left ** 2 - up ** 2)))
  let elevation = Math.asin(Math.max(-1, Math.min(1, up)))
  let gain = amplitude(...directionOf(azimuth, elevation)) ** 2
  for (let step = firstStep; step > 1e-7;) {
    const before = gain
    for (const [across, upward] of COMPASS) {
      const tried =
        amplitude(...directionOf(azimuth + across * step, elevation + upward * step)) ** 2
      if (tried <= gain) continue
      gain = tried
      azimuth += across * step
      elevation += upward * step
    }
    if (gain === before) step /= 2
  }
  return { direction: directionOf(azimuth, elevation), gain }
}

/** [antenna-panel]: 3GPP elements fed evenly, and phased towards the steering direction. */
export function panelShape(antenna: Extract<Antenna, { type: 'panel' }>): Shape {
  const { rows, columns, spacingWavelengths: spacing } = antenna
  const [, steerLeft, steerUp] = directionOf(
    antenna.steerAzimuthDeg * RAD_PER_DEG,
    -antenna.steerDowntiltDeg * RAD_PER_DEG
  )
  const feed = 1 / Math.sqrt(rows * columns)
  const amplitude = (ahead: number, left: number, up: number): number =>
    feed *
    ELEMENT.amplitude(ahead, left, up) *
    arrayFactor(columns, Math.PI * spacing * (left - steerLeft)) *
    arrayFactor(rows, Math.PI * spacing * (up - steerUp))

  const width = Math.min(ELEMENT.narrowestBeamwidthRad, 0.886 / (Math.max(rows, columns) * spacing))
  const lobe = (across: number, upward: number): Lobe =>
    climb(amplitude, steerLeft + across / spacing, steerUp + upward / spacing, width / 8)
  // A grating lobe nearer to broadside can be stronger than the steered one.
  const ordersAround = (steer: number): number[] =>
    [-1, 0, 1].filter((order) => Math.abs(steer + order / spacing) < OUT_OF_SIGHT)
  const gains = ordersAround(steerLeft).flatMap((across) =>
    ordersAround(steerUp).map((upward) => lobe(across, upward).gain)
  )
  return {
    amplitude,
    peakGain: Math.max(...gains),
    boresight: lobe(0, 0).direction,
    narrowestBeamwidthRad: width
  }
}
