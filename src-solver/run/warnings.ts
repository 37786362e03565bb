/** Where a run has stretched the solver. The materials and the dust have their own warnings. */
import { patternOf } from '../antennas/pattern'
import { aimedAntennaOf } from '../antennas/receiver'
import type { Axis } from '../geometry/axes'
import { otherAxes } from '../geometry/axes'
import { RAD_PER_DEG } from '../maths/constants'
import type { Wall } from '../media/layers'
import { grazingScale, stackOfWall } from '../media/reflection'
import type { Receiver } from '../scenario/schema'
import type { Warning } from '../scenario/warning'
import { ACCURACY } from '../wave/grid/accuracy'
import { hasLongRun } from '../wave/grid/grid'
import type { Field } from '../wave/solve'
import { isGuiding } from '../wave/walls/guide'
import { toDb } from './levels'
import type { Solved } from './links'
import { isCrossPolar } from './links'
import type { Link, MarchReport } from './result'

const NEAR_WAVELENGTHS = 5
const FLOOR_MARGIN_DB = 20
/** The sine at which the narrow-angle propagator has a beam's direction wrong by some 3%. */
const NARROW_SINE = 0.25
/** Between two surfaces closer than this, few modes are left, and those depend on the polarisation. */
const NARROW_HALL_WAVELENGTHS = 6

/** Γ of a surface has finer detail than this at grazing incidence once |ε| is over some 150. */
const LEAST_TUNNEL_DETAIL = 0.08

const quoted = (name: string): string => JSON.stringify(name)

const subjectOf = ({ transmitter, frequencyGHz }: Solved): string =>
  `${quoted(transmitter.name)} at ${frequencyGHz} GHz`

const pointsIn = (count: number, link: Link): string =>
  `${count === 1 ? '1 point' : `${count} points`} of receiver ${quoted(link.receiver)} ${count === 1 ? 'is' : 'are'}`

export function fieldWarnings(solved: Solved, field: Field): Warning[] {
  const { settings, size, solids, walls, wavenumber } = solved.clean
  const accuracy = ACCURACY[settings.quality]
  const warnings: Warning[] = []
  const leftDb = toDb(field.powerLeft)
  if (leftDb > accuracy.powerLeftDb + 1) {
    warnings.push({
      code: 'reflections-cut-off',
      message:
        `The reflections of ${subjectOf(solved)} were cut off after ${accuracy.mostPasses} passes, with ` +
        `${Number((100 * field.powerLeft).toPrecision(2))}% of the power (${leftDb.toFixed(1)} dB) still under way, so the ` +
        'levels are too low where echoes prevail. Give the hall its real losses (a concrete floor, doors, ' +
        'goods, roughness), or choose a finer quality for more passes.'
    })
  }
  const widest = Math.max(
    ...field.marches.flatMap((march) =>
      march.cellM.map((cell) => Math.PI / (wavenumber * cell * accuracy.oversampling))
    )
  )
  // The band reaches to the pattern's cut, some four times as far as the main lobe.
  if (settings.propagator === 'narrowAngle' && widest > 2 * NARROW_SINE) {
    warnings.push({
      code: 'narrow-angle',
      message:
        `The narrow-angle propagator holds within about 15° of an axis of the hall, and ${subjectOf(solved)} ` +
        'sends power at wider angles. Choose the exact propagator.'
    })
  }
  const narrowest = Math.min(...size.filter((_, axis) => walls[axis].every(Boolean)))
  if (narrowest * wavenumber < NARROW_HALL_WAVELENGTHS * 2 * Math.PI) {
    warnings.push({
      code: 'narrow-hall',
      message:
        `The hall is less than ${NARROW_HALL_WAVELENGTHS} wavelengths across (${narrowest} m) for ${subjectOf(solved)}, ` +
        'and levels may be off by some dB. Allow a margin for that, or check with a full-wave solver.'
    })
  }
  if (solids.length > 0 && widest < Math.sin((accuracy.scatterConeDeg + 5) * RAD_PER_DEG)) {
    warnings.push({
      code: 'narrow-scatter',
      message:
        `For the narrow beam of ${subjectOf(solved)}, what edges bend by more than ${accuracy.scatterConeDeg}° is left out, ` +
        'so levels close behind obstacles are too low. Choose a finer quality if those matter.'
    })
  }
  return [...warnings, ...field.marches.flatMap((march) => tunnelWarnings(solved, march))]
}

/** Where the modes of a tunnel are not kept true [guide], its loss can be off by a share of itself. */
function tunnelWarnings(solved: Solved, march: MarchReport): Warning[] {
  const { solids, size, walls, wavenumber } = solved.clean
  const axis = 'xyz'.indexOf(march.axis) as Axis
  const sides = otherAxes(axis).filter((side) => isGuiding(solved.clean, axis, side))
  const isUnresolved = (wall: Wall | null): boolean =>
    wall !== null && grazingScale(stackOfWall(wall, wavenumber)) < LEAST_TUNNEL_DETAIL
  const causes = [
    sides.length > 0 &&
      hasLongRun(solids, size, axis, march.stepM) &&
      'beside an obstacle that runs along it',
    sides.some((side) => walls[side].some(isUnresolved)) &&
      'between surfaces that nearly conduct, or are very thin'
  ].filter(Boolean)
  if (causes.length === 0) return []
  const message =
    `For ${subjectOf(solved)} the hall is a tunnel along ${march.axis}. Its loss with distance can be off by ` +
    `up to 15 dB in each 100 dB ${causes.join(', and ')}. Allow a margin for that far from the antenna.`
  return [{ code: 'tunnel-loss', message }]
}

export function linkWarnings(
  solved: Solved,
  link: Link,
  indices: readonly number[],
  receiver: Receiver
): Warning[] {
  const { levels, transmitter } = solved
  if (isCrossPolar(receiver, transmitter)) {
    const message =
      `Receiver ${quoted(receiver.name)} is polarised across ${subjectOf(solved)}, and is given no level: the ` +
      'march carries one polarisation only. Give both the same, and allow for the loss in the fade margin.'
    return [{ code: 'cross-polar', message }]
  }
  const gainDbi = receiver.gainDbi + toDb(patternOf(aimedAntennaOf(receiver)).peakGain)
  const nearM = (NEAR_WAVELENGTHS * 2 * Math.PI) / solved.clean.wavenumber
  let [near, faint] = [0, 0]
  link.pointsM.forEach((point, i) => {
    if (indices[i] < 0) return
    const distance = levels.distanceTo(point)
    const floorDbm = levels.fedDbm + gainDbi + toDb(levels.floorAt(distance, true))
    if (distance < nearM) near++
    else if ((link.localMeanDbm[i] ?? -Infinity) < floorDbm + FLOOR_MARGIN_DB) faint++
  })
  const warnings: Warning[] = []
  if (near > 0) {
    warnings.push({
      code: 'near-field',
      message:
        `${pointsIn(near, link)} within ${NEAR_WAVELENGTHS} wavelengths (${nearM.toPrecision(2)} m) of ${subjectOf(solved)}, ` +
        "where the antenna's own build decides the field. Move them further off, or disregard their levels."
    })
  }
  if (faint > 0) {
    warnings.push({
      code: 'numerical-floor',
      message:
        `For ${subjectOf(solved)}, ${pointsIn(faint, link)} within ${FLOOR_MARGIN_DB} dB of the numerical floor, or under it ` +
        'and given no level. Take them as "no signal by this model", or check them at a finer quality.'
    })
  }
  return warnings
}
