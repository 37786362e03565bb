import { mean } from 'd3-array'
import { rgbOf } from '../../../../src-main/graphics/space/drawing'
import { toPixels } from '../../../ui/canvas/viewport'
import type { Painter } from './scene'

/** A picture's paper is judged from a copy with this many pixels each way. */
const SAMPLE_PX = 16
/** Of 255. A drawing on white paper is lighter than this on average, and a photograph is not. */
const LEAST_PAPER_LEVEL = 190

const negatives = new WeakMap<ImageBitmap, ImageBitmap>()

function copyOf(
  image: ImageBitmap,
  width: number,
  height: number,
  filter = 'none'
): OffscreenCanvas {
  const canvas = new OffscreenCanvas(width, height)
  const pen = canvas.getContext('2d', { willReadFrequently: true })
  if (!pen) return canvas
  pen.filter = filter
  // What is transparent counts as white paper.
  pen.fillStyle = '#ffffff'
  pen.fillRect(0, 0, width, height)
  pen.drawImage(image, 0, 0, width, height)
  return canvas
}

function isOnPaper(image: ImageBitmap): boolean {
  const pen = copyOf(image, SAMPLE_PX, SAMPLE_PX).getContext('2d')
  const greens = pen?.getImageData(0, 0, SAMPLE_PX, SAMPLE_PX).data.filter((_, n) => n % 4 === 1)
  return (mean(greens ?? []) ?? 0) > LEAST_PAPER_LEVEL
}

/** The dark theme's pale lines would vanish on white paper, so there a drawing is shown light on dark. */
function darkened(image: ImageBitmap): ImageBitmap {
  const shown =
    negatives.get(image) ??
    (isOnPaper(image)
      ? copyOf(
          image,
          image.width,
          image.height,
          'invert(0.9) hue-rotate(180deg)'
        ).transferToImageBitmap()
      : image)
  negatives.set(image, shown)
  return shown
}

export const paintPicture: Painter = (pen, { picture, view, palette }) => {
  if (!picture || view.plane !== 'horizontal') return
  const { originM, widthM, opacity } = picture.placement
  const [left, bottom] = toPixels(view, originM)
  const width = widthM * view.pixelsPerM
  const height = (width * picture.image.height) / picture.image.width
  const isDark = rgbOf(palette.floor)[1] < rgbOf(palette.wall)[1]
  pen.globalAlpha = opacity
  // The thin lines of a large drawing break up otherwise.
  pen.imageSmoothingQuality = 'high'
  pen.drawImage(
    isDark ? darkened(picture.image) : picture.image,
    left,
    bottom - height,
    width,
    height
  )
}
