/** Where a source's rays are likely to be wanted, before any has been traced [guiding]. */
import { patternOf } from '../../antennas/pattern'
import { AXES, onAxis } from '../../geometry/axes'
import type { Problem } from '../../problem/problem'
import type { Point } from '../../scenario/schema'
import { Sectors } from './sectors'

/** Of the rays: by the antenna alone, and along the hall. The last hundredth goes evenly everywhere. */
const SHARES = { antenna: 0.64, hall: 0.35 }

export function sectorsOf({ source, size }: Problem): Sectors {
  const pattern = patternOf(source)
  // The amplitude serves an antenna's side lobes better than its gain would.
  const amplitudeAt = ([x, y, z]: Point): number => Math.abs(pattern.amplitude(x, y, z))
  // The few rays that run along a tunnel, or level through a low hall, are all that its far parts get.
  const runAlong = ([x, y, z]: Point): number =>
    Math.min(size[0] / Math.abs(x), size[1] / Math.abs(y), size[2] / Math.abs(z))
  const axes = AXES.flatMap((axis) => [-1, 1].map((sign) => onAxis(axis, sign)))
  return new Sectors([
    { share: SHARES.antenna, densityAt: amplitudeAt, peaks: [pattern.boresight] },
    {
      share: SHARES.hall,
      densityAt: (direction) => amplitudeAt(direction) * runAlong(direction) ** 2,
      peaks: [pattern.boresight, ...axes]
    }
  ])
}
