import { AXES } from '../geometry/axes'
import { surfacesOn } from '../geometry/extents'
import { wavenumberOf } from '../maths/constants'
import { refuse } from '../scenario/error'
import { sentFrequenciesOf } from '../scenario/frequencies'
import type { Scenario } from '../scenario/schema'

/** In a narrower duct even the lowest mode is steep, and neither a scalar march nor rays hold. */
const LEAST_WAVELENGTHS = 2

export function refuseNarrowDuct(scenario: Scenario): void {
  const { hall } = scenario
  const frequencyGHz = Math.min(...sentFrequenciesOf(scenario))
  const leastM = (LEAST_WAVELENGTHS * 2 * Math.PI) / wavenumberOf(frequencyGHz * 1e9)
  const axis = AXES.find(
    (axis) => !surfacesOn(hall, axis).includes('open') && hall.sizeM[axis] < leastM
  )
  if (axis === undefined) return
  const message =
    `hall.sizeM[${axis}] is ${hall.sizeM[axis]}, but between two surfaces it must be at least ` +
    `${LEAST_WAVELENGTHS} wavelengths, which is ${leastM.toPrecision(3)} m at ${frequencyGHz} GHz. ` +
    'So narrow a duct needs a waveguide solver.'
  refuse(['hall', 'sizeM', axis], message)
}
