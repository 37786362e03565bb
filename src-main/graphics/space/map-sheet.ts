import { knownAirOf } from '../../../src-solver/geometry/air'
import { cutThrough, facesOf } from '../../../src-solver/geometry/convex'
import { sectionThrough } from '../../../src-solver/geometry/outlines'
import { normalOf, PLANE_AXES, type Pair, type Plane } from '../../../src-solver/geometry/planes'
import type { SliceResult } from '../../../src-solver/run/result'
import type { Hall, Point } from '../../../src-solver/scenario/schema'
import type { ColourScale } from '../colour-scale'
import { bled, pixelsOf } from '../map-pixels'
import { fanOf, pathsDrawn, type Lines, type Sheet } from './drawing'

interface ColouredMap {
  readonly raster: Pick<SliceResult, 'plane' | 'positionM' | 'columns' | 'rows' | 'cellM'>
  readonly values: Float32Array
  readonly unknown?: Uint8Array
  readonly scale: ColourScale
}

export function pointInPlane(plane: Plane, positionM: number, [u, v]: Pair): Point {
  const [right, up] = PLANE_AXES[plane]
  return [positionM, positionM, positionM].with(right, u).with(up, v) as Point
}

/** A map in its plane, cut to the inside of the building. */
export function mapDrawn(map: ColouredMap, hall: Hall, opacity = 1): Sheet {
  const { plane, positionM, columns, rows, cellM } = map.raster
  const corners = knownAirOf(hall).flatMap((piece) =>
    fanOf(sectionThrough(piece, plane, positionM) ?? [])
  )
  return {
    kind: 'sheet',
    positionsM: Float32Array.from(corners.flatMap((at) => pointInPlane(plane, positionM, at))),
    places: Float32Array.from(
      corners.flatMap(([u, v]) => [u / (columns * cellM[0]), v / (rows * cellM[1])])
    ),
    pixels: pixelsOf(bled(map.values, columns), columns, map.scale, map.unknown),
    columns,
    isStepped: map.scale.classes !== undefined,
    opacity
  }
}

/** The lines in which maps cross. Their colours agree there, so that they would look like one surface without. */
export function crossingsDrawn(maps: readonly ColouredMap[], hall: Hall): Lines {
  const planes = maps.map(({ raster: { plane, positionM } }) => ({
    normal: [0, 0, 0].with(normalOf(plane), 1) as Point,
    offset: positionM
  }))
  const crossings = knownAirOf(hall).flatMap((piece) =>
    planes.flatMap((plane, index) => {
      const section = { ...plane, corners: cutThrough(facesOf(piece), plane) }
      return planes.slice(0, index).map((other) => cutThrough([section], other))
    })
  )
  return pathsDrawn(crossings, '#ffffff', { opacity: 0.8 })
}
