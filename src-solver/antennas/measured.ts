/** A 3-D pattern from a horizontal and a vertical cut. docs/importing.md explains the method. */
import { RAD_PER_DEG } from '../maths/constants'
import type { MeasuredAntenna } from '../scenario/schema'
import {
  amplitudeOfLoss,
  beamwidthDegOf,
  type Cut,
  curveOf,
  mirrorOf,
  peakOf,
  signedDeg
} from './cut'
import type { Shape } from './shapes'
import { directionOf } from './shapes'

/** Levels that differ by less are taken as the same. */
const AGREEMENT_DB = 0.3
/** A cut that comes this close to 0 dB goes through the antenna's peak. */
const AT_PEAK_DB = 0.5
/** A steeper cone would squeeze the horizontal cut into the pole. */
const STEEPEST_CONE_DEG = 70
/** Under this a cut is the less trusted one, and gives way to the other where they cross. */
const FAINT_DB = 20
/** How far from a crossing a cut is bent to meet the other. */
const MENDING_DEG = 3
/** A direction this many times weaker in amplitude than those above or below it lies in a null. */
const NULL_DEPTH = 4

/** Where the cuts cross in front: the vertical cut's bearing, and the horizontal cut's downtilt. */
export interface Crossing {
  readonly clockwiseDeg: number
  readonly downDeg: number
  /** How far the two cuts differ there. */
  readonly mismatchDb: number
}

const lossOf = (amplitude: number): number => -20 * Math.log10(amplitude)

const horizontalOf = ({ horizontalLossDb, mirrored }: MeasuredAntenna): Cut =>
  mirrored ? mirrorOf(horizontalLossDb) : horizontalLossDb

/** Vendors cut either along the antenna's own planes or through its peak, and do not say which. */
export function crossingOf(antenna: MeasuredAntenna): Crossing {
  const cuts = [horizontalOf(antenna), antenna.verticalLossDb]
  const [across, down] = cuts.map(curveOf)
  const peaks = [peakOf(cuts[0], 90), peakOf(cuts[1], STEEPEST_CONE_DEG)]
  const [bearing, tilt] = peaks.map(({ angleDeg, lossDb }, i) =>
    cuts[i][0] - lossDb <= AGREEMENT_DB ? 0 : angleDeg
  )
  const at = (clockwiseDeg: number, downDeg: number): Crossing => ({
    clockwiseDeg,
    downDeg,
    mismatchDb: Math.abs(lossOf(across(clockwiseDeg) / down(downDeg)))
  })
  if (peaks.every(({ lossDb }) => lossDb <= AT_PEAK_DB)) return at(bearing, tilt)
  return [at(0, 0), at(0, tilt), at(bearing, 0), at(bearing, tilt)].reduce((best, next) =>
    next.mismatchDb < best.mismatchDb - AGREEMENT_DB ? next : best
  )
}

type Curve = (angleDeg: number) => number

/** Two values cannot both hold in one direction: each cut is bent, close by only, to meet the other. */
function mended(curves: Curve[], crossings: number[][]): Curve[] {
  return curves.map((curve, i) => {
    const [front, back] = crossings.map((angles) => {
      const losses = curves.map((each, j) => lossOf(each(angles[j])))
      const metDb =
        Math.max(...losses) > FAINT_DB ? Math.min(...losses) : (losses[0] + losses[1]) / 2
      const nepers = Math.log(amplitudeOfLoss(metDb - losses[i]))
      return (angleDeg: number): number => {
        const off = signedDeg(angleDeg - angles[i]) / MENDING_DEG
        return Math.abs(off) > 4 ? 1 : Math.exp(nepers * Math.exp(-off * off))
      }
    })
    return (angleDeg) => curve(angleDeg) * front(angleDeg) * back(angleDeg)
  })
}

export function measuredShape(antenna: MeasuredAntenna): Shape {
  const cuts = [horizontalOf(antenna), antenna.verticalLossDb]
  const { clockwiseDeg, downDeg } = crossingOf(antenna)
  const [across, down] = mended(cuts.map(curveOf), [
    [clockwiseDeg, downDeg],
    [clockwiseDeg + 180, 180 - downDeg]
  ])
  const [frontOnCone, backOnCone] = [down(downDeg), down(180 - downDeg)]
  const [acrossPeak, downPeak] = cuts.map((cut) => peakOf(cut))
  const highest = amplitudeOfLoss(Math.min(0, acrossPeak.lossDb, downPeak.lossDb))
  const scale = amplitudeOfLoss(-antenna.gainDbi)

  const amplitude = (ahead: number, left: number, up: number): number => {
    const bearing = Math.atan2(-left, ahead) / RAD_PER_DEG
    const dip = -Math.asin(Math.max(-1, Math.min(1, up))) / RAD_PER_DEG
    const front = (1 + Math.cos((bearing - clockwiseDeg) * RAD_PER_DEG)) / 2
    const blend = front * down(dip) + (1 - front) * down(180 - dip)
    const onCone = front * frontOnCone + (1 - front) * backOnCone
    // Where the horizontal cut runs through a null, its ripple says nothing of the lobes above and below.
    const excess = (Math.max(0, blend / onCone - 1) / NULL_DEPTH) ** 2
    const cushion = (blend * excess) / (1 + excess)
    const correction = (across(bearing) + cushion) / (onCone + cushion)
    const towardPole = (dip - downDeg) / ((dip > downDeg ? 90 : -90) - downDeg)
    const weight = (1 + Math.cos(Math.PI * towardPole)) / 2
    return scale * Math.min(highest, blend * correction ** weight)
  }

  const bearing = acrossPeak.angleDeg * RAD_PER_DEG
  const dip = Math.asin(Math.sin(downPeak.angleDeg * RAD_PER_DEG))
  return {
    amplitude,
    peakGain: (scale * highest) ** 2,
    boresight: directionOf(-bearing, -dip),
    narrowestBeamwidthRad: Math.max(0.2, Math.min(180, ...cuts.map(beamwidthDegOf))) * RAD_PER_DEG
  }
}
