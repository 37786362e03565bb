/**
 * What a 3-D picture is made of, as plain data in metres. The app draws it with WebGL and the report without.
 * Light is part of the colours, so both look the same and a map keeps the colours of its legend.
 */
import { sum } from 'd3-array'
import { dot, unit } from '../../../src-solver/maths/vectors'
import type { Point } from '../../../src-solver/scenario/schema'

export type Rgb = readonly [number, number, number]

/** A triangle is seen only from the side on which its corners run counter-clockwise. */
export interface Faces {
  readonly kind: 'faces'
  /** x, y and z of three corners for each triangle. */
  readonly positionsM: Float32Array
  /** Red, green and blue for each corner. */
  readonly colours: Uint8Array
  /** For each triangle, the index of the object that it belongs to. */
  readonly owners: Uint32Array
  readonly opacity: number
  readonly depth?: Depth
}

export interface Lines {
  readonly kind: 'lines'
  /** x, y and z of both ends of each segment. */
  readonly positionsM: Float32Array
  readonly colour: string
  readonly widthPx: number
  readonly opacity: number
  readonly depth?: Depth
}

/** Specks of one size on the screen. */
export interface Grains {
  readonly kind: 'grains'
  readonly positionsM: Float32Array
  readonly colour: string
  readonly widthPx: number
}

/** An image on triangles, seen from both sides. */
export interface Sheet {
  readonly kind: 'sheet'
  readonly positionsM: Float32Array
  /** For each corner, its place in the image from the lower left, as shares of the width and the height. */
  readonly places: Float32Array
  /** As `pixelsOf` gives them. */
  readonly pixels: Uint8ClampedArray<ArrayBuffer>
  readonly columns: number
  /** Its values are classes, between which nothing may be blended. */
  readonly isStepped: boolean
  readonly opacity: number
}

/** A dot, a name or both, which nothing hides. */
export interface Marker {
  readonly atM: Point
  readonly dot?: { readonly colour: string; readonly radiusPx: number }
  readonly name?: string
}

export interface Markers {
  readonly kind: 'markers'
  readonly markers: readonly Marker[]
}

/** Drawn behind or before all else, wherever it lies. */
export type Depth = 'behind' | 'before'

export type Drawing = Faces | Lines | Grains | Sheet | Markers

/** A flat convex polygon, whose normal points to the side from which it is seen. */
export interface Facet {
  readonly corners: readonly Point[]
  readonly normal: Point
  readonly colour: Rgb
  readonly owner?: number
}

/** From above and off both axes, so that the faces of a box all differ. */
const TO_LIGHT = unit([-0.25, -0.55, 0.8])

export function rgbOf(hex: string): Rgb {
  const value = parseInt(hex.slice(1, 7), 16)
  return [value >> 16, (value >> 8) & 255, value & 255]
}

export function mixed(first: string, second: string, share: number): Rgb {
  const [a, b] = [rgbOf(first), rgbOf(second)]
  const part = (n: number): number => Math.round(a[n] + share * (b[n] - a[n]))
  return [part(0), part(1), part(2)]
}

/** The corners of the triangles that fill a convex polygon. */
export const fanOf = <Corner>(corners: readonly Corner[]): Corner[] =>
  corners.slice(2).flatMap((corner, i) => [corners[0], corners[i + 1], corner])

export function facetsDrawn(facets: readonly Facet[], opacity = 1, depth?: Depth): Faces {
  const count = sum(facets, ({ corners }) => corners.length - 2)
  const [positionsM, colours] = [new Float32Array(9 * count), new Uint8Array(9 * count)]
  const owners = new Uint32Array(count)
  let at = 0
  for (const { corners, normal, colour, owner = 0 } of facets) {
    const light = 0.8 + 0.22 * dot(normal, TO_LIGHT)
    for (let i = 2; i < corners.length; i++) {
      owners[at / 9] = owner
      for (const corner of [corners[0], corners[i - 1], corners[i]]) {
        for (let n = 0; n < 3; n++, at++) {
          positionsM[at] = corner[n]
          colours[at] = Math.min(255, colour[n] * light)
        }
      }
    }
  }
  return { kind: 'faces', positionsM, colours, owners, opacity, depth }
}

/** Each path is a list of points, which straight lines join. */
export function pathsDrawn(
  paths: readonly (readonly Point[])[],
  colour: string,
  { widthPx = 1, opacity = 1, depth }: Partial<Pick<Lines, 'widthPx' | 'opacity' | 'depth'>> = {}
): Lines {
  const count = sum(paths, (path) => Math.max(0, path.length - 1))
  const positionsM = new Float32Array(6 * count)
  let at = 0
  for (const path of paths) {
    for (let i = 1; i < path.length; i++, at += 6) {
      positionsM.set(path[i - 1], at)
      positionsM.set(path[i], at + 3)
    }
  }
  return { kind: 'lines', positionsM, colour, widthPx, opacity, depth }
}

export const markersDrawn = (markers: readonly Marker[]): Markers => ({ kind: 'markers', markers })

export const markersIn = (drawings: readonly Drawing[]): Marker[] =>
  drawings.flatMap((drawing) => (drawing.kind === 'markers' ? drawing.markers : []))

/** Drawings are painted in rising order of this, so that what can be seen through comes after what shows through it. */
export function rankOf(drawing: Drawing): number {
  if ('depth' in drawing && drawing.depth) return drawing.depth === 'behind' ? 0 : 3
  return 'opacity' in drawing && drawing.opacity < 1 ? 2 : 1
}
