/** Builds a traced plan in a scenario. */
import { parseScenario } from '../../checks/parse'
import type { Body } from '../../geometry/body'
import { isBox } from '../../geometry/body'
import type { Pair } from '../../geometry/planes'
import { refusal } from '../../scenario/error'
import { LONGEST_HALL_M } from '../../scenario/hall-schema'
import { MAX_OBSTACLES } from '../../scenario/obstacle-schema'
import type { Obstacle, Scenario } from '../../scenario/schema'
import { counted, figure, listOf, shown } from '../../scenario/wording'
import { namer } from '../names'
import type { Applied, Extent, PlanPreview, Point2 } from '../previews'
import { toMillimetre } from './areas'
import { bodiesOn, wallBodiesOf } from './bodies'
import { isInOutline } from './buildings'
import { fittedHall, inTheOpen } from './fit-hall'
import { isOfRacks, type LayerChoice, ownNameOf, PLAN_DEFAULTS } from './layer-names'
import { type Line, segmentsOf, shareOf, sidesOf } from './lines'
import { type TraceChoices, type TracedPlan, tracePlan, wrongSize } from './trace'
import { resizedClutterOf } from '../../media/hall-presets'
import { withSpan } from '../../geometry/changes'
import { spanOf } from '../../geometry/bounds'

export interface PlanChoices extends TraceChoices {
  readonly layers: readonly LayerChoice[]
  /** Keeps the hall and the drawing's origin, where the hall is otherwise fitted to the layers. */
  readonly keepHall?: boolean
  /** Removes the scenario's obstacles first. */
  readonly replace?: boolean
}

export function planSizeMOf({ extent }: TracedPlan): Point2 {
  const [x, y] = sidesOf(extent).map(toMillimetre)
  return [x, y]
}

function checkChoices({ layers }: PlanChoices): void {
  for (const metres of layers.flatMap((layer) => [layer.heightM, layer.thicknessM])) {
    if (metres !== undefined && !(metres >= 0.01 && metres <= LONGEST_HALL_M))
      throw refusal(
        `Heights and thicknesses must be from 0.01 to ${figure(LONGEST_HALL_M)} m, but one is ${metres}.`
      )
  }
}

function tallyOf(bodies: readonly Body[]): string {
  const shapes = bodies.map((body) => (isBox(body) ? 'box' : body.shape))
  const counts = [...new Set(shapes)].map((shape) =>
    counted(shapes.filter((each) => each === shape).length, shape).replace('boxs', 'boxes')
  )
  return listOf(counts, 'and') || 'nothing'
}

/** `originM` is where the hall's corner lies in the drawing, once that is scaled and turned. */
export function applyPlan(
  preview: PlanPreview,
  choices: PlanChoices,
  given: Scenario,
  traced: TracedPlan = tracePlan(preview, choices)
): Applied & { readonly originM: Point2 } {
  checkChoices(choices)
  const planM = planSizeMOf(traced)
  if (!choices.keepHall && Math.max(...planM) < 1) throw wrongSize(planM, choices)
  const scenario = choices.replace ? { ...given, obstacles: [] } : given
  const notes: string[] = []
  const originM: Point2 = choices.keepHall ? [0, 0] : traced.extent.min
  const moved = (line: Line): Line => line.map(([x, y]): Pair => [x - originM[0], y - originM[1]])
  const building = choices.keepHall ? undefined : traced.outline
  const hall = choices.keepHall
    ? scenario.hall
    : fittedHall(scenario, planM, building && moved(building), notes)
  if (!choices.keepHall)
    notes.push(`The hall's corner is the plan's point ${shown(originM.map(toMillimetre))} m.`)
  const [lengthM, widthM, ceilingM] = hall.sizeM
  const floor: Extent = { min: [0, 0], max: [lengthM, widthM] }
  const isIndoors = (line: Line): boolean =>
    !building ||
    line.some((at) => isInOutline(building, at)) ||
    shareOf(segmentsOf(line), (at) => isInOutline(building, at)) > 0

  const freeName = namer(scenario.obstacles)
  let lost = 0
  const added = choices.layers.flatMap((layer, index) => {
    const { material, heightM = ceilingM, thicknessM = PLAN_DEFAULTS.thicknessM } = layer
    if (heightM > ceilingM)
      notes.push(`Layer ${shown(layer.name)} was cut off at the ceiling, ${ceilingM} m up.`)
    const topM = Math.min(heightM, ceilingM)
    const group = ownNameOf(layer.name).slice(0, 200)
    const named = (bodies: Body[], name = group): Obstacle[] => {
      if (bodies.length === 0) lost++
      return bodies.map((body) => ({ name: freeName(ownNameOf(name)), group, ...body, material }))
    }
    const { walls, footprints } = traced.layers[index]
    return [
      ...walls.flatMap(({ path, thicknessM: drawnM }) =>
        named(isIndoors(path) ? wallBodiesOf(moved(path), drawnM || thicknessM, topM, floor) : [])
      ),
      ...footprints.flatMap(({ polygon, name }) =>
        named(isIndoors(polygon) ? bodiesOn(moved(polygon), topM, floor) : [], name)
      )
    ]
  })
  const obstacles = [...scenario.obstacles, ...added]
  if (obstacles.length > MAX_OBSTACLES)
    throw refusal(
      `The plan gives ${figure(obstacles.length, 9)} obstacles, but a scenario holds at most ${figure(MAX_OBSTACLES)}. Pick fewer layers, or a part of the sheet.`
    )

  notes.unshift(`Added: ${tallyOf(added)}.`)
  for (const { name } of choices.layers.filter(({ name }) => isOfRacks(name)))
    notes.push(
      `The racks of ${shown(ownNameOf(name))} are built solid. If waves get through them, make that group goods with a loss per metre afterwards.`
    )
  if (traced.doorCount > 0)
    notes.push(
      `Left out as the swings of doors, with their leaves: ${counted(traced.doorCount, 'arc')}.`
    )
  if (lost > 0)
    notes.push(`Left out as outside the hall or without area: ${counted(lost, 'outline')}.`)
  const unpicked = preview.layers.filter(
    ({ name }) => !choices.layers.some((layer) => layer.name === name)
  )
  if (unpicked.length > 0)
    notes.push(`Layers left out: ${unpicked.map(({ name }) => shown(ownNameOf(name))).join(', ')}.`)

  const clutter = resizedClutterOf(scenario, hall)?.map((each) => {
    if (!each.region) return each
    const [footM, topM] = spanOf(each.region, 2)
    return { ...each, region: withSpan(each.region, 2, [footM, Math.min(topM, hall.sizeM[2])]) }
  })
  const layout = { ...scenario, hall, obstacles, ...(clutter && { clutter }) }
  const transmitters = scenario.transmitters.map((each) => inTheOpen(each, layout, notes))
  return { scenario: parseScenario({ ...layout, transmitters }), notes, originM }
}
