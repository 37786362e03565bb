/** Where a case has stretched the march. */
import type { Axis } from '../geometry/axes'
import { otherAxes } from '../geometry/axes'
import { RAD_PER_DEG } from '../maths/constants'
import { toDb } from '../maths/decibels'
import type { Wall } from '../media/layers'
import { grazingScaleOfWall } from '../media/reflection'
import type { Case } from '../problem/method'
import { nameOfCase } from '../problem/method'
import type { MarchReport, Solution } from '../problem/solution'
import type { Scenario } from '../scenario/schema'
import type { Warning } from '../scenario/warning'
import { ACCURACY } from './grid/accuracy'
import { hasLongRun } from './grid/grid'
import { isCoPolar } from './readout/gains'
import { isGuiding } from './walls/guide'

/** The sine at which the narrow-angle propagator has a beam's direction wrong by some 3%. */
const NARROW_SINE = 0.25

/** Between two surfaces closer than this, few modes are left, and those depend on the polarisation. */
const NARROW_HALL_WAVELENGTHS = 6

/** Γ of a surface has finer detail than this at grazing incidence once |ε| is over some 150. */
const LEAST_TUNNEL_DETAIL = 0.08

export function marchWarnings(scenario: Scenario, item: Case, field: Solution): Warning[] {
  const { settings, size, solids, walls, wavenumber } = item.clean
  const accuracy = ACCURACY[settings.quality]
  const warnings: Warning[] = []
  const leftDb = toDb(field.powerLeft)
  if (leftDb > accuracy.powerLeftDb + 1) {
    warnings.push({
      code: 'reflections-cut-off',
      message:
        `The reflections of ${nameOfCase(item)} were cut off after ${accuracy.mostPasses} passes, with ` +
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
        `The narrow-angle propagator holds within about 15° of an axis of the hall, and ${nameOfCase(item)} ` +
        'sends power at wider angles. Choose the exact propagator.'
    })
  }
  const narrowest = Math.min(...size.filter((_, axis) => walls[axis].every(Boolean)))
  if (narrowest * wavenumber < NARROW_HALL_WAVELENGTHS * 2 * Math.PI) {
    warnings.push({
      code: 'narrow-hall',
      message:
        `The hall is less than ${NARROW_HALL_WAVELENGTHS} wavelengths across (${narrowest} m) for ${nameOfCase(item)}, ` +
        'and levels may be off by some dB. Allow a margin for that, or check with a full-wave solver.'
    })
  }
  if (solids.length > 0 && widest < Math.sin((accuracy.scatterConeDeg + 5) * RAD_PER_DEG)) {
    warnings.push({
      code: 'narrow-scatter',
      message:
        `For the narrow beam of ${nameOfCase(item)}, what edges bend by more than ${accuracy.scatterConeDeg}° is left out, ` +
        'so levels close behind obstacles are too low. Choose a finer quality if those matter.'
    })
  }
  scenario.receivers.forEach(({ name }, index) => {
    if (isCoPolar(item.clean, item.clean.receivers[index])) return
    const message =
      `Receiver ${JSON.stringify(name)} is polarised unlike ${nameOfCase(item)}, and is given no level: the ` +
      'march carries one polarisation only. Give both the same, or choose rays as the method.'
    warnings.push({ code: 'cross-polar', message })
  })
  return [...warnings, ...field.marches.flatMap((march) => tunnelWarnings(item, march))]
}

/** Where the modes of a tunnel are not kept true [guide], its loss can be off by a share of itself. */
function tunnelWarnings(item: Case, march: MarchReport): Warning[] {
  const { solids, size, walls, wavenumber } = item.clean
  const axis = 'xyz'.indexOf(march.axis) as Axis
  const sides = otherAxes(axis).filter((side) => isGuiding(item.clean, axis, side))
  const hasFineDetail = (wall: Wall | null): boolean =>
    wall !== null && grazingScaleOfWall(wall, wavenumber) < LEAST_TUNNEL_DETAIL
  const causes = [
    sides.length > 0 &&
      hasLongRun(solids, size, axis, march.stepM) &&
      'beside an obstacle that runs along it',
    sides.some((side) => walls[side].some(hasFineDetail)) &&
      'between surfaces that nearly conduct, or are very thin'
  ].filter(Boolean)
  if (causes.length === 0) return []
  const message =
    `For ${nameOfCase(item)} the hall is a tunnel along ${march.axis}. Its loss with distance can be off by ` +
    `up to 15 dB in each 100 dB ${causes.join(', and ')}. Allow a margin for that far from the antenna.`
  return [{ code: 'tunnel-loss', message }]
}
