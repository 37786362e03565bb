import { silhouettesOf } from '../../../src-solver/geometry/outlines'
import { floorOutlineOf } from '../../../src-solver/geometry/shell'
import { doorsAmong } from '../../../src-solver/previews/plan/doors'
import { cornersOf, cutTo } from '../../../src-solver/previews/plan/lines'
import {
  metresPerUnitOf,
  toMetresIn,
  type TraceChoices
} from '../../../src-solver/previews/plan/trace'
import type { PlanPreview, Point2 } from '../../../src-solver/previews/previews'
import { pointsOf } from '../../../src-solver/scenario/receivers'
import type { Scenario } from '../../../src-solver/scenario/schema'
import { colourAt, type Palette } from '../../ui/theme/palette'
import type { Drawing } from './paint-drawing'

const MOST_LABELS = 30

type Layout = Pick<Scenario, 'hall' | 'obstacles' | 'transmitters' | 'receivers'>

/** A hall from above, with its corner at `originM`. */
export function layoutDrawing(layout: Layout, palette: Palette, originM: Point2 = [0, 0]): Drawing {
  const { hall, obstacles, transmitters, receivers } = layout
  const placed = ([x, y]: readonly number[]): Point2 => [x + originM[0], y + originM[1]]
  return {
    hall: floorOutlineOf(hall).map(placed),
    bodies: obstacles
      .flatMap((obstacle) => silhouettesOf(obstacle, 'horizontal'))
      .map((outline) => ({ outline: outline.map(placed), colour: palette.metal })),
    dots: [
      ...receivers
        .flatMap(pointsOf)
        .map((point) => ({ at: placed(point), colour: palette.receiver, radiusPx: 2.5 })),
      ...transmitters.map(({ name, positionM }) => ({
        at: placed(positionM),
        colour: palette.transmitter,
        radiusPx: 4.5,
        label: transmitters.length <= MOST_LABELS ? name : undefined
      }))
    ]
  }
}

type Lines = NonNullable<Drawing['lines']>

/** The lines of a DXF, scaled and turned: those that are taken in their layer's colour, the rest faint. */
export function planLines(preview: PlanPreview, choices: TraceChoices, palette: Palette): Lines {
  const [{ layers, region }, toMetres] = [choices, toMetresIn(choices)]
  const all = preview.layers.flatMap(({ outlines }) => outlines)
  const taken = preview.layers.flatMap(({ name, outlines }, index) => {
    const choice = layers.find((layer) => layer.name === name)
    if (!choice) return []
    const doors = doorsAmong(choice.as === 'partitions' ? outlines : [], metresPerUnitOf(choices))
    const paths = outlines
      .filter((outline) => !doors.has(outline))
      .flatMap(({ points }) => (region ? cutTo(points, region, 0) : [points]))
      .map((line) => line.map(toMetres))
    return paths.length > 0 ? { colour: colourAt(palette, index), paths } : []
  })
  const paths = all.map(({ points }) => points.map(toMetres))
  return [{ colour: palette.axis, faint: true, paths }, ...taken]
}

export function regionLine(choices: TraceChoices, palette: Palette): Lines {
  if (!choices.region) return []
  const corners = cornersOf(choices.region).map(toMetresIn(choices))
  return [{ colour: palette.text, faint: true, paths: [[...corners, corners[0]]] }]
}
