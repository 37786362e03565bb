import { patternOf } from '../../../src-solver/antennas/pattern'
import { aimedAntennaOf, type AimedAntenna } from '../../../src-solver/antennas/receiver'
import { toDb } from '../../../src-solver/maths/decibels'
import { along, cross, minus, norm, times } from '../../../src-solver/maths/vectors'
import type {
  Antenna,
  Hall,
  Point,
  Receiver,
  Transmitter
} from '../../../src-solver/scenario/schema'
import { lobeRadiusOf } from '../lobe-radius'
import type { Palette } from '../palette'
import { facetsDrawn, markersDrawn, pathsDrawn, rgbOf } from './drawing'
import type { Drawing, Facet, Marker } from './drawing'

/** Samples to either side of the boresight. More would show finer side lobes, at a cost for each antenna. */
const STEPS = { azimuth: 18, elevation: 12 }
export const MOST_NAMED_TRANSMITTERS = 30
/** Vendors' omnidirectional patterns ripple by a few dB. A larger value would take a weak patch antenna for one. */
const MOST_RIPPLE_DB = 6
const BEARINGS = 72

const omnidirectional = new WeakMap<Antenna, boolean>()

/** Whether an antenna sends about as much to every side, whatever its type, so that it has no aim to show. */
export function isOmnidirectional(antenna: Antenna): boolean {
  const known = omnidirectional.get(antenna)
  if (known !== undefined) return known
  const {
    gain,
    boresight: [x, y, z]
  } = patternOf({ antenna, azimuthDeg: 0, downtiltDeg: 0 })
  const level = Math.hypot(x, y)
  // The gain is taken round the cone that holds the peak, since a tilted beam may have a null at the horizon.
  const gains = Array.from({ length: BEARINGS }, (_, n) => {
    const bearing = Math.atan2(y, x) + (2 * Math.PI * n) / BEARINGS
    return gain(level * Math.cos(bearing), level * Math.sin(bearing), z)
  })
  const isEven = toDb(Math.max(...gains) / Math.min(...gains)) <= MOST_RIPPLE_DB
  omnidirectional.set(antenna, isEven)
  return isEven
}

/** Angles from one end to the other, which crowd round the boresight's, or a pencil beam would fall between them. */
const anglesAbout = (middle: number, from: number, to: number, steps: number): number[] =>
  Array.from({ length: 2 * steps + 1 }, (_, i) => {
    const share = (i - steps) / steps
    return middle + share ** 2 * ((share < 0 ? from : to) - middle)
  })

/** The surface of a pattern round a point, with its peak at a distance of `radiusM`. */
export function lobeOf(aimed: AimedAntenna, atM: Point, radiusM: number): Omit<Facet, 'colour'>[] {
  const pattern = patternOf(aimed)
  const [x, y, z] = pattern.boresight
  const [ahead, up] = [Math.atan2(y, x), Math.atan2(z, Math.hypot(x, y))]
  const azimuths = anglesAbout(ahead, ahead - Math.PI, ahead + Math.PI, STEPS.azimuth)
  const rings = anglesAbout(up, -Math.PI / 2, Math.PI / 2, STEPS.elevation).map((elevation) =>
    azimuths.map((azimuth) => {
      const level = Math.cos(elevation)
      const way: Point = [level * Math.cos(azimuth), level * Math.sin(azimuth), Math.sin(elevation)]
      return along(atM, radiusM * lobeRadiusOf(pattern, way), way)
    })
  )
  return rings.slice(1).flatMap((upper, row) =>
    upper.slice(1).flatMap((_, i) => {
      const corners = [rings[row][i], rings[row][i + 1], upper[i + 1], upper[i]]
      const across = cross(minus(corners[2], corners[0]), minus(corners[3], corners[1]))
      return norm(across) > 0 ? { corners, normal: times(across, 1 / norm(across)) } : []
    })
  )
}

/** Large enough to be seen in the whole hall, and small enough to stay mostly within it. */
const radiusIn = ({ sizeM: [x, y, z] }: Hall): number => Math.min(Math.max(x, y) / 16, 0.7 * z)

export function transmittersDrawn(
  transmitters: readonly Transmitter[],
  hall: Hall,
  palette: Palette
): Drawing[] {
  const colour = rgbOf(palette.transmitter)
  const lobes = transmitters.flatMap((each, owner) =>
    lobeOf(each, each.positionM, radiusIn(hall)).map((facet) => ({ ...facet, colour, owner }))
  )
  // Without a line down to the floor, a higher place could not be told from a farther one.
  const plumbLines = transmitters.map(({ positionM: [x, y, z] }): Point[] => [
    [x, y, z],
    [x, y, 0]
  ])
  return [
    facetsDrawn(lobes, 0.5),
    pathsDrawn(plumbLines, palette.transmitter),
    markersDrawn(
      transmitters.map(({ positionM, name }) => ({
        atM: positionM,
        dot: { colour: palette.transmitter, radiusPx: 4 },
        name: transmitters.length <= MOST_NAMED_TRANSMITTERS ? name : undefined
      }))
    )
  ]
}

/** The points that place a receiver: the ends of a route, or all of a set. */
export const anchorsOf = (receiver: Receiver): Point[] =>
  'pointsM' in receiver ? receiver.pointsM : [receiver.fromM, receiver.toM]

export function receiversDrawn(
  receivers: readonly Receiver[],
  hall: Hall,
  palette: Palette
): Drawing[] {
  const colour = rgbOf(palette.receiver)
  // All of a receiver's points have the same aim, so one lobe is drawn.
  const lobes = receivers.flatMap((each, owner) =>
    each.antenna
      ? lobeOf(aimedAntennaOf(each), anchorsOf(each)[0], 0.7 * radiusIn(hall)).map((facet) => ({
          ...facet,
          colour,
          owner
        }))
      : []
  )
  const routes = receivers.filter((each) => 'count' in each).map(anchorsOf)
  const dot: Marker['dot'] = { colour: palette.receiver, radiusPx: 2.5 }
  return [
    facetsDrawn(lobes, 0.5),
    pathsDrawn(routes, palette.receiver, { widthPx: 2 }),
    markersDrawn(receivers.flatMap(anchorsOf).map((atM) => ({ atM, dot })))
  ]
}
