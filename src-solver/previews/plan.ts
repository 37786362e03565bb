import { boxAround } from '../geometry/body'
import { spanOf } from '../geometry/bounds'
import { RAD_PER_DEG } from '../maths/constants'
import { obstacleAround } from '../geometry/obstacles'
import { parseScenario } from '../checks/parse'
import { refusal } from '../scenario/error'
import { pointsOf } from '../scenario/receivers'
import type { Material, Obstacle, Point, Scenario, Transmitter } from '../scenario/schema'
import { counted, figure, shown } from '../scenario/wording'
import { pick } from './apply'
import { extentOf, fillOf, hullOf, merged, thinned, wallOf } from './footprints'
import { namer } from './names'
import { type LengthUnit, METRES_PER_UNIT } from './options'
import type { Applied, Extent, Outline, PlanLayer, PlanPreview, Point2 } from './previews'

export interface LayerChoice {
  readonly name: string
  /** Partitions follow the lines. Machines fill closed outlines and blocks. */
  readonly as: 'partitions' | 'machines'
  readonly material: Material
  /** Up to the ceiling if left out. */
  readonly heightM?: number
  readonly thicknessM?: number
}

export interface PlanChoices {
  readonly unit: LengthUnit
  readonly layers: readonly LayerChoice[]
  /** Counter-clockwise, to bring a building's walls in line with the axes. */
  readonly rotationDeg?: number
  /** The height of a step of a slanted wall. */
  readonly stepM?: number
  /** Keeps the hall's size and the drawing's origin, where the hall is otherwise fitted to the layers. */
  readonly keepHall?: boolean
  /** Removes the scenario's obstacles first. */
  readonly replace?: boolean
}

export const PLAN_DEFAULTS = { thicknessM: 0.1, stepM: 0.25, machineHeightM: 2 } as const
/** An arc whose radius lies in this range is taken for the swing of a door. */
const DOOR_WIDTH_M = [0.3, 1.5]
/** The schema allows a scenario this many obstacles. */
const MAX_OBSTACLES = 5000
/**
 * This limits the rectangles before they are merged, so that a plan in the wrong unit is refused at
 * once and not after minutes.
 */
const MAX_PIECES = 200_000
const LONGEST_HALL_M = 10_000

const MACHINE_LAYER = /mach|masch|equip|eqpm|furn|rack|shelf|column|cols|tank|robot/i
const ANNOTATION_LAYER =
  /dim|text|note|anno|defpoints|title|border|frame|grid|axis|axes|hatch|viewport/i

/** A first guess from a layer's name; nothing for hidden layers and annotation. */
export function suggestedChoiceOf({ name, hidden }: PlanLayer): LayerChoice | undefined {
  if (hidden || ANNOTATION_LAYER.test(name)) return undefined
  return MACHINE_LAYER.test(name)
    ? { name, as: 'machines', material: 'metal', heightM: PLAN_DEFAULTS.machineHeightM }
    : { name, as: 'partitions', material: 'brick' }
}

export function isDoorSwing({ swingRadius = 0 }: Outline, unit: LengthUnit): boolean {
  const radiusM = swingRadius * METRES_PER_UNIT[unit]
  return radiusM >= DOOR_WIDTH_M[0] && radiusM <= DOOR_WIDTH_M[1]
}

const toMillimetre = (metres: number): number => Math.round(1000 * metres) / 1000 + 0

/** The chosen layers' outlines in metres, turned but not yet moved, and without the swings of doors. */
function drawnOf(
  preview: PlanPreview,
  choices: PlanChoices
): { layers: Outline[][]; swings: number } {
  const scale = METRES_PER_UNIT[choices.unit]
  const turn = (choices.rotationDeg ?? 0) * RAD_PER_DEG
  const [cos, sin] = [scale * Math.cos(turn), scale * Math.sin(turn)]
  let swings = 0
  const layers = choices.layers.map(({ name }) => {
    const { outlines } = pick(preview.layers, 'layer', name)
    const kept = outlines.filter((outline) => !isDoorSwing(outline, choices.unit))
    swings += outlines.length - kept.length
    return kept.map(({ points, block }) => ({
      block,
      points: points.map(([x, y]): Point2 => [x * cos - y * sin, x * sin + y * cos])
    }))
  })
  return { layers, swings }
}

const extentOfLayers = (layers: Outline[][]): Extent =>
  extentOf(layers.flat().map(({ points }) => points))

/** The length and width of the chosen layers, for the user to confirm. */
export function planSizeMOf(preview: PlanPreview, choices: PlanChoices): Point2 {
  const { min, max } = extentOfLayers(drawnOf(preview, choices).layers)
  return [toMillimetre(Math.max(0, max[0] - min[0])), toMillimetre(Math.max(0, max[1] - min[1]))]
}

function* piecesOf(
  outlines: Outline[],
  layer: LayerChoice,
  stepM: number
): Generator<[name: string, Extent[]]> {
  const { name, as, thicknessM = PLAN_DEFAULTS.thicknessM } = layer
  const blocks = new Map<number, { name: string; lines: Point2[][] }>()
  for (const { points, block } of outlines) {
    const [first, last] = [points[0], points[points.length - 1]]
    const isClosed = points.length > 3 && Math.hypot(first[0] - last[0], first[1] - last[1]) < 1e-3
    const line = thinned(points, thicknessM / 2)
    if (as === 'machines' && block) {
      if (!blocks.has(block.id)) blocks.set(block.id, { name: block.name, lines: [] })
      blocks.get(block.id)?.lines.push(points)
    } else if (as === 'machines' && isClosed && line.length > 3) yield [name, fillOf(line, stepM)]
    else
      for (let i = 1; i < line.length; i++)
        yield [name, wallOf(line[i - 1], line[i], thicknessM, stepM)]
  }
  for (const block of blocks.values()) {
    const hull = thinned(hullOf(block.lines.flat()), thicknessM / 2)
    yield [
      block.name,
      hull.length > 3 ? fillOf(hull, stepM) : wallOf(hull[0], hull[1], thicknessM, stepM)
    ]
  }
}

/** How far along an axis the scenario's own things reach, and so how small its hall may get. */
function reachOf(
  { transmitters, receivers, obstacles, dust, slices }: Scenario,
  axis: number
): number {
  const plane = axis === 0 ? 'crossSection' : 'vertical'
  return [
    ...transmitters.map(({ positionM }) => positionM[axis]),
    ...receivers.flatMap(pointsOf).map((point) => point[axis]),
    ...obstacles.map((obstacle) => spanOf(obstacle, axis)[1]),
    ...dust.map(({ region }) => (region ? spanOf(region, axis)[1] : 0)),
    ...slices.map((slice) => (slice.plane === plane ? slice.positionM : 0))
  ].reduce((most, at) => Math.max(most, at), 0.1)
}

/** A transmitter that a new wall has buried goes to the nearest open spot at its height. */
function dugOut(transmitter: Transmitter, layout: Scenario, notes: string[]): Transmitter {
  const around = obstacleAround(layout, transmitter.positionM)
  if (!around) return transmitter
  const [x, y, z] = transmitter.positionM
  for (let reach = 0.1; reach < 5; reach += 0.1) {
    for (let eighth = 0; eighth < 8; eighth++) {
      const turn = (eighth * Math.PI) / 4
      const positionM: Point = [
        toMillimetre(x + reach * Math.cos(turn)),
        toMillimetre(y + reach * Math.sin(turn)),
        z
      ]
      const isInHall = positionM.every((at, axis) => at >= 0 && at <= layout.hall.sizeM[axis])
      if (!isInHall || obstacleAround(layout, positionM)) continue
      notes.push(
        `Transmitter ${shown(transmitter.name)} was inside ${shown(around.name)}, and was moved to ${shown(positionM)}.`
      )
      return { ...transmitter, positionM }
    }
  }
  return transmitter
}

const tooMany = (count: string): Error =>
  refusal(
    `The plan gives ${count} boxes, but a scenario holds at most ${figure(MAX_OBSTACLES)}. Check the unit, pick fewer layers, or take larger steps.`
  )

function checkChoices({ layers, stepM }: PlanChoices): void {
  if (layers.length === 0) throw refusal('Pick at least one layer.')
  for (const metres of [stepM, ...layers.flatMap((layer) => [layer.heightM, layer.thicknessM])]) {
    if (metres !== undefined && !(metres >= 0.01 && metres <= LONGEST_HALL_M))
      throw refusal(
        `Heights, thicknesses and steps must be from 0.01 to ${figure(LONGEST_HALL_M)} m, but one is ${metres}.`
      )
  }
}

/** `originM` is where the hall's corner lies in the drawing, once that is scaled and turned. */
export function applyPlan(
  preview: PlanPreview,
  choices: PlanChoices,
  given: Scenario
): Applied & { readonly originM: Point2 } {
  checkChoices(choices)
  const scenario = choices.replace ? { ...given, obstacles: [] } : given
  const { layers, swings } = drawnOf(preview, choices)
  const { min, max } = extentOfLayers(layers)
  const planM = [0, 1].map((axis) => toMillimetre(Math.max(0, max[axis] - min[axis])))
  const planText = `${figure(planM[0])} × ${figure(planM[1])} m`
  if (!(Math.max(...planM) >= 0.1 && Math.max(...planM) <= LONGEST_HALL_M))
    throw refusal(
      `In ${choices.unit} these layers measure ${planText}, which no hall does. Check the unit and the layers.`
    )

  const notes: string[] = []
  const originM: Point2 = choices.keepHall ? [0, 0] : min
  const sizeM: Point = [...scenario.hall.sizeM]
  if (!choices.keepHall) {
    for (const axis of [0, 1]) sizeM[axis] = Math.max(planM[axis], reachOf(scenario, axis))
    const isLarger = sizeM[0] > planM[0] || sizeM[1] > planM[1]
    notes.push(
      `The plan measures ${planText}, and the hall's corner is its point ${shown(min.map(toMillimetre))} m.` +
        (isLarger
          ? ` The hall is ${figure(sizeM[0])} × ${figure(sizeM[1])} m, to hold what the scenario had.`
          : '')
    )
  }
  const placed = (point: Point2): Point2 => {
    const [x, y] = point.map((at, axis) =>
      toMillimetre(Math.max(0, Math.min(sizeM[axis], at - originM[axis])))
    )
    return [Math.min(x, sizeM[0]), Math.min(y, sizeM[1])]
  }

  const freeName = namer(scenario.obstacles)
  let [pieces, lost] = [0, 0]
  const boxes = choices.layers.flatMap((layer, index) => {
    const { material, heightM = sizeM[2] } = layer
    if (heightM > sizeM[2])
      notes.push(`Layer ${shown(layer.name)} was cut off at the ceiling, ${sizeM[2]} m up.`)
    const byName = new Map<string, Extent[]>()
    for (const [name, extents] of piecesOf(
      layers[index],
      layer,
      choices.stepM ?? PLAN_DEFAULTS.stepM
    )) {
      if ((pieces += extents.length) > MAX_PIECES) throw tooMany(`over ${figure(MAX_PIECES)}`)
      const inside = extents
        .map((each) => ({ min: placed(each.min), max: placed(each.max) }))
        .filter((each) => each.max[0] > each.min[0] && each.max[1] > each.min[1])
      if (inside.length === 0) lost++
      if (!byName.has(name)) byName.set(name, [])
      for (const each of inside) byName.get(name)?.push(each)
    }
    return [...byName].flatMap(([name, extents]) =>
      merged(extents).map((each): Obstacle => ({
        name: freeName(name),
        ...boxAround([
          [...each.min, 0],
          [...each.max, Math.min(heightM, sizeM[2])]
        ]),
        material
      }))
    )
  })
  const obstacles = [...scenario.obstacles, ...boxes]
  if (obstacles.length > MAX_OBSTACLES) throw tooMany(figure(obstacles.length, 9))

  notes.push(`Boxes added: ${figure(boxes.length, 9)}.`)
  if (swings > 0) notes.push(`Left out as the swings of doors: ${counted(swings, 'arc')}.`)
  if (lost > 0)
    notes.push(`Left out as outside the hall or without area: ${counted(lost, 'outline')}.`)
  const unpicked = preview.layers.filter(
    ({ name }) => !choices.layers.some((layer) => layer.name === name)
  )
  if (unpicked.length > 0)
    notes.push(`Layers left out: ${unpicked.map(({ name }) => shown(name)).join(', ')}.`)

  const layout = { ...scenario, hall: { ...scenario.hall, sizeM }, obstacles }
  const transmitters = scenario.transmitters.map((each) => dugOut(each, layout, notes))
  return { scenario: parseScenario({ ...layout, transmitters }), notes, originM }
}
