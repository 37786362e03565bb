/** Turns drawings into three's objects, each of which the graphics card draws in one call. */
import {
  BufferAttribute,
  BufferGeometry,
  CanvasTexture,
  DoubleSide,
  LinearFilter,
  LineBasicMaterial,
  LineSegments,
  Mesh,
  MeshBasicMaterial,
  NearestFilter,
  Points,
  PointsMaterial,
  type MaterialParameters
} from 'three'
import { LineMaterial } from 'three/addons/lines/LineMaterial.js'
import { LineSegments2 } from 'three/addons/lines/LineSegments2.js'
import { LineSegmentsGeometry } from 'three/addons/lines/LineSegmentsGeometry.js'
import type { Depth, Drawing, Markers, Sheet } from '../../../src-main/graphics/space/drawing'
import { canvasOf } from '../../state/maps/map-image'

export type Solid = Exclude<Drawing, Markers>
export type Shape = Mesh | LineSegments | Points

/** Everything counts as transparent, so that three keeps to the drawings' ranks and sorts nothing itself. */
const blending = ({ opacity, depth }: { opacity: number; depth?: Depth }): MaterialParameters => ({
  opacity,
  visible: opacity > 0,
  transparent: true,
  depthTest: !depth,
  depthWrite: !depth && opacity === 1
})

/** Surfaces are set back, so that the lines on them show, and faces more than maps. */
const setBack = (steps: number): MaterialParameters => ({
  polygonOffset: true,
  polygonOffsetFactor: steps,
  polygonOffsetUnits: 4 * steps
})

/** From a canvas, which three scales down if the graphics card cannot take its size. */
function textureOf({ pixels, columns, isStepped }: Sheet): CanvasTexture {
  const filter = isStepped ? NearestFilter : LinearFilter
  return Object.assign(new CanvasTexture(canvasOf(pixels, columns)), {
    magFilter: filter,
    minFilter: filter,
    generateMipmaps: false
  })
}

export function shapeOf(drawing: Solid): Shape {
  const geometry = new BufferGeometry()
  geometry.setAttribute('position', new BufferAttribute(drawing.positionsM, 3))
  switch (drawing.kind) {
    case 'faces':
      geometry.setAttribute('color', new BufferAttribute(drawing.colours, 3, true))
      return new Mesh(
        geometry,
        new MeshBasicMaterial({ vertexColors: true, ...blending(drawing), ...setBack(1.5) })
      )
    case 'sheet':
      geometry.setAttribute('uv', new BufferAttribute(drawing.places, 2))
      return new Mesh(
        geometry,
        new MeshBasicMaterial({
          map: textureOf(drawing),
          side: DoubleSide,
          forceSinglePass: true,
          alphaTest: drawing.opacity / 2,
          ...blending(drawing),
          ...setBack(1)
        })
      )
    case 'grains':
      return new Points(
        geometry,
        new PointsMaterial({
          color: drawing.colour,
          size: drawing.widthPx,
          sizeAttenuation: false,
          ...blending({ opacity: 1 })
        })
      )
    case 'lines': {
      const look = { color: drawing.colour, ...blending(drawing) }
      // WebGL's own lines are one pixel wide, and far cheaper than those made of triangles.
      return drawing.widthPx <= 1
        ? new LineSegments(geometry, new LineBasicMaterial(look))
        : new LineSegments2(
            new LineSegmentsGeometry().setPositions(drawing.positionsM),
            new LineMaterial({ ...look, linewidth: drawing.widthPx })
          )
    }
  }
}

export function release({ geometry, material }: Shape): void {
  geometry.dispose()
  for (const each of [material].flat()) {
    if (each instanceof MeshBasicMaterial) each.map?.dispose()
    each.dispose()
  }
}
