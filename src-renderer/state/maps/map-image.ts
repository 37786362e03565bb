import { bled, pixelsOf } from '../../../src-main/graphics/map-pixels'
import type { FieldMap } from './field-map'

const images = new WeakMap<FieldMap, HTMLCanvasElement>()

export function canvasOf(pixels: ImageDataArray, columns: number): HTMLCanvasElement {
  const image = new ImageData(pixels, columns)
  const canvas = document.createElement('canvas')
  Object.assign(canvas, { width: image.width, height: image.height })
  canvas.getContext('2d')?.putImageData(image, 0, 0)
  return canvas
}

/** Returns the map as an image with one pixel for each cell. */
export function imageOf(map: FieldMap): HTMLCanvasElement {
  const known = images.get(map)
  if (known) return known
  const { columns } = map.raster
  const canvas = canvasOf(
    pixelsOf(bled(map.values, columns), columns, map.scale, map.unknown),
    columns
  )
  images.set(map, canvas)
  return canvas
}
