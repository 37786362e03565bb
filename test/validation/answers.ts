/** Turns a formula for one point into the answer of a case. */
import { meanDb } from '../solver/scenes'
import type { Finder } from './case'
import { imageSumDbm, wavenumber } from './images'
import { vectorImageSumDbm } from './vector-images'

/** `valueAt` is given each point of the first receiver, the scenario and the point's index. */
export const atEachPoint =
  (valueAt): Finder =>
  (scenario) =>
    scenario.receivers[0].pointsM.map((point, i) => valueAt(point, scenario, i))

/**
 * The mean power over the receiver's level square round each point, which must lie clear of walls
 * and obstacles. The power's finest ripple is half a wavelength, so samples are 0.4 of one apart.
 */
export const overEachSquare = (levelAt): Finder =>
  atEachPoint(([x, y, z], scenario) => {
    const sideM = scenario.receivers[0].averagingM ?? 1
    const count = Math.ceil((sideM * wavenumber(scenario.frequenciesGHz[0])) / (0.8 * Math.PI))
    const offsets = Array.from({ length: count }, (_, i) => ((i + 0.5) / count - 0.5) * sideM)
    return meanDb(
      offsets.flatMap((dx) => offsets.map((dy) => levelAt([x + dx, y + dy, z], scenario)))
    )
  })

export const scalarImages = (options = {}) =>
  atEachPoint((point, scenario) => imageSumDbm(scenario, point, options))

export const vectorImages = (options = {}) =>
  atEachPoint((point, scenario) => vectorImageSumDbm(scenario, point, options))
