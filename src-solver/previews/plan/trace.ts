/** From the lines of a drawing to the walls, the footprints and the outline of a building, in metres. */
import type { Pair } from '../../geometry/planes'
import type { Polygon } from '../../geometry/polygons'
import { RAD_PER_DEG } from '../../maths/constants'
import { refusal } from '../../scenario/error'
import { LONGEST_HALL_M } from '../../scenario/hall-schema'
import { figure } from '../../scenario/wording'
import { pick } from '../apply'
import { type LengthUnit, METRES_PER_UNIT } from '../options'
import type { Extent, Outline, PlanPreview, Point2 } from '../previews'
import { bandOf } from './areas'
import { buildingsOf, isInOutline } from './buildings'
import { doorsAmong } from './doors'
import type { LayerChoice } from './layer-names'
import { apart, cutTo, extentOf, isLoop, type Line, segmentsOf, sidesOf } from './lines'
import { type Solids, solidsOf, solidsOfBlock } from './solids'
import { type WallLine, wallsOf } from './walls'

/** How the drawing's coordinates become metres. */
export interface Frame {
  readonly unit: LengthUnit
  /** The drawing is at 1:`scale`. */
  readonly scale?: number
  /** Counter-clockwise, to bring a building's walls in line with the axes. */
  readonly rotationDeg?: number
}

export interface TraceChoices extends Frame {
  readonly layers: readonly Pick<LayerChoice, 'name' | 'as'>[]
  /** The part of the sheet to take, in the drawing's own coordinates. */
  readonly region?: Extent
}

export interface TracedLayer {
  readonly walls: WallLine[]
  /** One that comes from a block has the block's name. */
  readonly footprints: { readonly polygon: Polygon; readonly name?: string }[]
}

/** One of several buildings or storeys on a sheet. */
export interface PlanView {
  readonly region: Extent
  readonly sizeM: Point2
}

export interface TracedPlan {
  /** In the order of the choices. */
  readonly layers: TracedLayer[]
  /** The outer faces of the building, if the walls enclose just one. */
  readonly outline?: Polygon
  /** Of the building, or else of all that was taken. */
  readonly extent: Extent
  /** Empty unless the walls enclose several buildings. */
  readonly views: PlanView[]
  readonly doorCount: number
}

/** Pairing more lines would take minutes, and give more walls than a scenario holds. */
const MOST_SEGMENTS = 200_000
/** A closed outline among the walls that is no larger is a column. A larger value fills cupboards too. */
const WIDEST_COLUMN_M = 1

export const metresPerUnitOf = ({ unit, scale = 1 }: Frame): number => METRES_PER_UNIT[unit] * scale

function turning(factor: number, degrees: number): (point: Pair) => Point2 {
  const [cos, sin] = [Math.cos, Math.sin].map((part) => factor * part(degrees * RAD_PER_DEG))
  return ([x, y]) => [x * cos - y * sin, x * sin + y * cos]
}

export const toMetresIn = (frame: Frame): ((point: Pair) => Point2) =>
  turning(metresPerUnitOf(frame), frame.rotationDeg ?? 0)

export const toDrawingIn = (frame: Frame): ((point: Pair) => Point2) =>
  turning(1 / metresPerUnitOf(frame), -(frame.rotationDeg ?? 0))

interface Drawn extends Pick<Outline, 'block'> {
  readonly line: Line
  readonly widthM: number
}

/** The lines of each chosen layer in the region, without the doors. */
function drawnOf(
  preview: PlanPreview,
  choices: TraceChoices
): { drawn: Drawn[][]; doorCount: number } {
  const [factor, toMetres, { region }] = [metresPerUnitOf(choices), toMetresIn(choices), choices]
  const inRegion = (line: Line): Line[] => (region ? cutTo(line, region, 0.005 / factor) : [line])
  let doorCount = 0
  const drawn = choices.layers.map(({ name, as }) => {
    const { outlines } = pick(preview.layers, 'layer', name)
    // The rounded corners of a machine are no doors.
    const doors = doorsAmong(as === 'partitions' ? outlines : [], factor)
    doorCount += [...doors].filter(({ swing, points }) => swing && inRegion(points)[0]).length
    return outlines
      .filter((outline) => !doors.has(outline))
      .flatMap(({ points, block, width = 0 }) =>
        inRegion(points).map((line) => ({
          line: line.map(toMetres),
          block,
          widthM: width * factor
        }))
      )
  })
  return { drawn, doorCount }
}

/** A width under 2 cm is that of a pen, not of a wall. */
const isWide = ({ widthM }: Drawn): boolean => widthM >= 0.02
const wallAlong = ({ line, widthM }: Drawn): WallLine => ({ path: line, thicknessM: widthM })

const isColumn = (line: Line): boolean =>
  isLoop(line) && line.every((point) => apart(point, line[0]) <= 1.001 * WIDEST_COLUMN_M)

function partitionsOf(drawn: Drawn[]): TracedLayer {
  const lines = drawn.filter((each) => !isWide(each)).map(({ line }) => line)
  return {
    walls: [
      ...wallsOf(lines.filter((line) => !isColumn(line))),
      ...drawn.filter(isWide).map(wallAlong)
    ],
    footprints: solidsOf(lines.filter(isColumn)).footprints.map((polygon) => ({ polygon }))
  }
}

function machinesOf(drawn: Drawn[]): TracedLayer {
  const isBand = (each: Drawn): boolean => isWide(each) && !isLoop(each.line)
  const groups = new Map<number | undefined, { name?: string; lines: Line[] }>()
  for (const { block, line } of drawn.filter((each) => !isBand(each))) {
    if (!groups.has(block?.id)) groups.set(block?.id, { name: block?.name, lines: [] })
    groups.get(block?.id)?.lines.push(line)
  }
  const solids = [...groups].map(([id, { name, lines }]): Solids & { name?: string } => ({
    // CAD names the blocks of arrays and of dynamic blocks *U1, *U2 and so on.
    name: name?.startsWith('*') ? undefined : name,
    ...(id === undefined ? solidsOf(lines) : solidsOfBlock(lines))
  }))
  return {
    walls: [
      ...wallsOf(solids.flatMap(({ loose }) => loose)),
      ...drawn.filter(isBand).map(wallAlong)
    ],
    footprints: solids.flatMap(({ name, footprints }) =>
      footprints.map((polygon) => ({ polygon, name }))
    )
  }
}

const facesOf = (drawn: Drawn): Line[] =>
  isWide(drawn)
    ? bandOf(drawn.line, drawn.widthM, isLoop(drawn.line)).map((band) => [...band, band[0]])
    : [drawn.line]

/** The region leaves half a metre round the building, and is rounded to numbers that can be typed. */
function viewOf(outline: Polygon, frame: Frame): PlanView {
  const { min, max } = extentOf([outline.map(toDrawingIn(frame))])
  const margin = 0.5 / metresPerUnitOf(frame)
  const decimals = Math.min(20, Math.max(0, Math.ceil(-Math.log10(margin))))
  const moved = ([x, y]: Pair, by: number): Point2 => [
    Number((x + by).toFixed(decimals)) + 0,
    Number((y + by).toFixed(decimals)) + 0
  ]
  return {
    region: { min: moved(min, -margin), max: moved(max, margin) },
    sizeM: sidesOf(extentOf([outline]))
  }
}

export const sizeText = (sizeM: readonly number[]): string =>
  `${sizeM.map((metres) => figure(metres)).join(' × ')} m`

export const wrongSize = (sizeM: Point2, { unit, scale }: Frame): Error =>
  refusal(
    `In ${unit}${scale ? ` at 1:${figure(scale, 6)}` : ''} these layers measure ${sizeText(sizeM)}, which no hall does. Check the unit, the scale and the layers, or take a part of the sheet.`
  )

function checkDrawn(lines: Line[], choices: TraceChoices): void {
  const { layers, region } = choices
  if (layers.length === 0) throw refusal('Pick at least one layer.')
  if (lines.length === 0)
    throw refusal(
      `These layers have nothing to build${region ? ' in that part of the sheet' : ''}.`
    )
  const sizeM = sidesOf(extentOf(lines))
  if (!(Math.max(...sizeM) >= 0.1 && Math.max(...sizeM) <= LONGEST_HALL_M))
    throw wrongSize(sizeM, choices)
  const count = lines.reduce((sum, line) => sum + line.length - 1, 0)
  if (count > MOST_SEGMENTS)
    throw refusal(
      `These layers have ${figure(count, 9)} straight pieces, but may have ${figure(MOST_SEGMENTS)}. Pick fewer layers, or a part of the sheet.`
    )
}

export function tracePlan(preview: PlanPreview, choices: TraceChoices): TracedPlan {
  const { drawn, doorCount } = drawnOf(preview, choices)
  const lines = drawn.flat().flatMap(facesOf)
  checkDrawn(lines, choices)
  const isWalls = (index: number): boolean => choices.layers[index].as === 'partitions'
  const layers = drawn.map((each, index) => (isWalls(index) ? partitionsOf : machinesOf)(each))
  const walls = drawn.filter((_, index) => isWalls(index)).flat()
  const found = buildingsOf(
    walls
      .filter(({ line }) => !isColumn(line))
      .flatMap(facesOf)
      .flatMap(segmentsOf)
  )
  // Where most machines stand outside, the walls are those of cabins in a hall that is not drawn.
  const spots = layers.flatMap(({ footprints }) => footprints.map(({ polygon }) => polygon[0]))
  const housed = spots.filter((at) => found.some((outline) => isInOutline(outline, at)))
  const buildings = housed.length >= spots.length / 2 ? found : []
  const outline = buildings.length === 1 ? buildings[0] : undefined
  const views = (buildings.length > 1 ? buildings : [])
    .map((each) => viewOf(each, choices))
    .sort((a, b) => a.region.min[0] - b.region.min[0] || b.region.min[1] - a.region.min[1])
  return { layers, outline, extent: extentOf(outline ? [outline] : lines), views, doorCount }
}

/** The scale at which the plan is so long along x. */
export function scaleForLength(
  preview: PlanPreview,
  choices: TraceChoices,
  lengthM: number
): number {
  const lines = drawnOf(preview, choices).drawn.flat().flatMap(facesOf)
  const [drawnM] = sidesOf(extentOf(lines))
  if (!(drawnM > 0)) throw refusal('These layers have no length along x.')
  // Doors and the building are known by their sizes, so they are found only once the scale is about right.
  const scale = ((choices.scale ?? 1) * lengthM) / drawnM
  return (scale * lengthM) / sidesOf(tracePlan(preview, { ...choices, scale }).extent)[0]
}
