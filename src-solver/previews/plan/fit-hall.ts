/** Fits a scenario's hall to a plan, and keeps its transmitters in the open. */
import { spanOf } from '../../geometry/bounds'
import { isFree, isInBuilding, obstacleAround } from '../../geometry/obstacles'
import type { Pair } from '../../geometry/planes'
import { areaOf, distanceToEdge, edgesOf, type Polygon } from '../../geometry/polygons'
import { floorOutlineOf } from '../../geometry/shell'
import { clamp } from '../../maths/ramps'
import { pointsOf } from '../../scenario/receivers'
import type { Hall, Point, Scenario, Transmitter } from '../../scenario/schema'
import { counted, shown } from '../../scenario/wording'
import type { Point2 } from '../previews'
import { grown, soundOutlineOf, toMillimetre } from './areas'
import { isFloorWide } from '../../media/hall-presets'
import { apart, samplesOf } from './lines'
import { THICKEST_M } from './strips'
import { sizeText } from './trace'

/** How far along an axis the scenario's own things reach, and so how small its hall may get. */
function reachOf(
  { hall, transmitters, receivers, obstacles, dust, clutter = [], slices }: Scenario,
  axis: number
): number {
  const plane = axis === 0 ? 'crossSection' : 'vertical'
  return [
    ...transmitters.map(({ positionM }) => positionM[axis]),
    ...receivers.flatMap(pointsOf).map((point) => point[axis]),
    ...obstacles.map((obstacle) => spanOf(obstacle, axis)[1]),
    ...dust.map(({ region }) => (region ? spanOf(region, axis)[1] : 0)),
    ...clutter.map(({ region }) =>
      region && !isFloorWide(region, hall) ? spanOf(region, axis)[1] : 0
    ),
    ...slices.map((slice) => (slice.plane === plane ? slice.positionM : 0))
  ].reduce((most, at) => Math.max(most, at), 0.1)
}

/** A building that is a rectangle along the axes needs no outline, and without one both methods suit it. */
export function fittedHall(
  scenario: Scenario,
  planM: Point2,
  building: Polygon | undefined,
  notes: string[]
): Hall {
  const { outline: old, galleries, ...kept } = scenario.hall
  const [x, y] = planM.map((side, axis) => Math.max(side, reachOf(scenario, axis)))
  if (x > planM[0] || y > planM[1])
    notes.push(`The hall is ${sizeText([x, y])}, to hold what the scenario had.`)
  if (old ?? galleries) notes.push(`The plan replaces the hall's ${old ? 'outline' : 'galleries'}.`)
  const hall: Hall = { ...kept, sizeM: [x, y, kept.sizeM[2]] }
  if (!building) notes.push('The walls enclose no single building, so the hall is a rectangle.')
  const corners = building && soundOutlineOf(building)
  if (!corners || planM[0] * planM[1] - areaOf(corners) < 0.005 * (planM[0] + planM[1])) return hall
  const outline = corners.map(([u, v]) => ({
    atM: [clamp(u, 0, x), clamp(v, 0, y)] as Point2
  }))
  const outlined = { ...hall, outline }
  notes.push(`The hall takes the building's outline, of ${outline.length} corners.`)
  const outside = scenario.receivers.flatMap(pointsOf).filter((at) => !isInBuilding(outlined, at))
  if (outside.length > 0)
    notes.push(`Outside it, and so without a level: ${counted(outside.length, 'receiver point')}.`)
  return outlined
}

/** The nearest place that is a metre inside the hall's outline. */
function indoors(hall: Hall, from: Pair): Pair {
  const [nearest] = samplesOf(grown(floorOutlineOf(hall), -1).flatMap(edgesOf), 0.5).sort(
    (a, b) => apart(a.at, from) - apart(b.at, from)
  )
  return nearest?.at ?? from
}

/** A transmitter that the plan has buried or left outdoors goes to the nearest open spot at its height. */
export function inTheOpen(
  transmitter: Transmitter,
  layout: Scenario,
  notes: string[]
): Transmitter {
  const { name, positionM: before } = transmitter
  if (isFree(layout, before)) return transmitter
  const around = obstacleAround(layout, before)
  const spot: Pair = [before[0], before[1]]
  const isInOuterWall =
    !!layout.hall.outline &&
    edgesOf(floorOutlineOf(layout.hall)).some((side) => distanceToEdge(side, spot) < THICKEST_M)
  const [x, y] = around && !isInOuterWall ? spot : indoors(layout.hall, spot)
  for (let reach = 0; reach < Math.max(...layout.hall.sizeM); reach += Math.max(0.1, reach / 10)) {
    for (let eighth = 0; eighth < 8; eighth++) {
      const turn = (eighth * Math.PI) / 4
      const positionM: Point = [
        toMillimetre(x + reach * Math.cos(turn)),
        toMillimetre(y + reach * Math.sin(turn)),
        before[2]
      ]
      if (!isFree(layout, positionM)) continue
      const where = around ? `inside ${shown(around.name)}` : 'outside the building'
      notes.push(`Transmitter ${shown(name)} was ${where}, and was moved to ${shown(positionM)}.`)
      return { ...transmitter, positionM }
    }
  }
  return transmitter
}
