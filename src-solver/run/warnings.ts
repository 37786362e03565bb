/** What to know about a receiver's levels. The method, the materials and the dust have their own warnings. */
import { patternOf } from '../antennas/pattern'
import { aimedAntennaOf } from '../antennas/receiver'
import { nameOfCase } from '../problem/method'
import type { Receiver } from '../scenario/schema'
import type { Warning } from '../scenario/warning'
import { toDb } from '../maths/decibels'
import { shown } from '../scenario/wording'
import type { Solved } from './links'
import type { Link } from './result'

/** Closer to an antenna than this, its own build decides the field, and its far-field pattern does not. */
const NEAR_WAVELENGTHS = 5
/** The floor is an error that adds to the field. This far above it, that is at most a tenth of the amplitude. */
const FLOOR_MARGIN_DB = 20

const pointsIn = (count: number, link: Link): string =>
  `${count === 1 ? '1 point' : `${count} points`} of receiver ${shown(link.receiver)} ${count === 1 ? 'is' : 'are'}`

export function linkWarnings(
  solved: Solved,
  link: Link,
  indices: readonly number[],
  receiver: Receiver
): Warning[] {
  const { levels, cleanField } = solved
  const gainDbi = receiver.gainDbi + toDb(patternOf(aimedAntennaOf(receiver)).peakGain)
  const nearM = (NEAR_WAVELENGTHS * 2 * Math.PI) / solved.clean.wavenumber
  let [near, faint] = [0, 0]
  link.pointsM.forEach((point, i) => {
    if (indices[i] < 0 || Number.isNaN(cleanField.points.mean[indices[i]])) return
    const distance = levels.distanceTo(point)
    const floorDbm = levels.fedDbm + gainDbi + toDb(levels.floorAt(distance, true))
    if (distance < nearM) near++
    else if (
      floorDbm > -Infinity &&
      (link.localMeanDbm[i] ?? -Infinity) < floorDbm + FLOOR_MARGIN_DB
    )
      faint++
  })
  const warnings: Warning[] = []
  if (near > 0) {
    warnings.push({
      code: 'near-field',
      message:
        `${pointsIn(near, link)} within ${NEAR_WAVELENGTHS} wavelengths (${nearM.toPrecision(2)} m) of ${nameOfCase(solved)}, ` +
        "where the antenna's own build decides the field. Move them further off, or disregard their levels."
    })
  }
  if (faint > 0) {
    warnings.push({
      code: 'numerical-floor',
      message:
        `For ${nameOfCase(solved)}, ${pointsIn(faint, link)} within ${FLOOR_MARGIN_DB} dB of the numerical floor, or under it ` +
        'and given no level. Take them as "no signal by this model", or check them at a finer quality.'
    })
  }
  return warnings
}
