import type { Box } from '../../../src-solver/geometry/body'
import { along, minus, norm } from '../../../src-solver/maths/vectors'
import { isFloorWide } from '../../../src-solver/media/hall-presets'
import type { Clutter, Hall, Point } from '../../../src-solver/scenario/schema'
import type { Palette } from '../palette'
import { edgesOfBody, facetsOfBody } from './bodies'
import { facetsDrawn, pathsDrawn, rgbOf, type Drawing } from './drawing'

/** Along the hall's longer side. More would look like the plan's dots, but blur in the report. */
const DASHES = 70

function dashedEdgesOf(region: Box, pitchM: number): Point[][] {
  return edgesOfBody(region).flatMap(([from, to]) => {
    const way = minus(to, from)
    // Dashes and gaps take turns, with a dash at both ends so that the corners show.
    const dashes = Math.min(DASHES, Math.max(2, Math.round(norm(way) / pitchM)))
    const at = (step: number): Point => along(from, step / (2 * dashes - 1), way)
    return Array.from({ length: dashes }, (_, n) => [at(2 * n), at(2 * n + 1)])
  })
}

/** A region of clutter has dashed edges. It is tinted too, unless that would falsify a map's colours or veil the whole floor. */
export function clutterDrawn(
  clutter: readonly Clutter[],
  hall: Hall,
  palette: Palette,
  isOverMap: boolean
): Drawing[] {
  const colour = rgbOf(palette.goods)
  const pitchM = Math.max(hall.sizeM[0], hall.sizeM[1]) / DASHES
  return [
    facetsDrawn(
      clutter.flatMap(({ region }, index) =>
        region && !isFloorWide(region, hall) ? facetsOfBody(region, index, colour) : []
      ),
      isOverMap ? 0 : 0.4
    ),
    pathsDrawn(
      clutter.flatMap(({ region }) => (region ? dashedEdgesOf(region, pitchM) : [])),
      palette.wall,
      { widthPx: 1.5 }
    )
  ]
}
