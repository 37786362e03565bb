/** The entities of a drawing as lines in the plane, with its blocks put in their places. */
import entityToPolyline from 'dxf/src/entityToPolyline'
import parseString, { type Block, type Entity } from 'dxf/src/parseString'
import type { Outline, Point2 } from '../../src-solver/previews/previews'
import { apart } from '../../src-solver/previews/plan/lines'
import { RAD_PER_DEG } from '../../src-solver/maths/constants'
import { figure, shown } from '../../src-solver/scenario/wording'
import { refused } from '../contract/failure'
import { type CheckedDrawing, NAME_MARK } from './dxf-check'
import { layerChooser } from './dxf-layers'

const MAX_POINTS = 2_000_000
const MAX_DEPTH = 32
const SWING_DEG = [10, 135]
const SPLINE_STEPS = 4
/** The library takes a point every 5° of a curve. */
const CURVE_POINTS = 73

const SORTS: [RegExp, string][] = [
  [/^(M?TEXT|ATTRIB|ATTDEF)$/, 'texts'],
  [/DIMENSION|LEADER|TOLERANCE/, 'dimensions and leaders'],
  [/^(HATCH|SOLID|TRACE|WIPEOUT)$/, 'hatches and fills'],
  [/^POINT$/, 'points']
]

type Place = (point: Point2) => Point2

interface Context {
  readonly place: Place
  readonly layer: string
  /** The layers that the entities of the block at hand are drawn on. */
  readonly siblings: readonly string[]
  readonly block?: Outline['block']
}

const unmarked = (name: string | undefined): string => name?.slice(NAME_MARK.length) || '0'

/**
 * Mirroring in CAD leaves an entity with its normal pointing down, so that it is seen from below.
 */
const isFlipped = ({ extrusionZ = 1 }: Entity): boolean => extrusionZ < 0

const gridOf = (insert: Entity): number[] =>
  [insert.columnCount, insert.rowCount].map((count) => Math.max(1, count ?? 1))

function weightOf({ type, vertices, controlPoints }: Entity): number {
  if (vertices) return vertices.reduce((sum, { bulge }) => sum + (bulge ? CURVE_POINTS : 1), 1)
  if (controlPoints) return 1 + (SPLINE_STEPS + 1) * controlPoints.length
  return type === 'LINE' || type === 'POINT' ? 2 : CURVE_POINTS
}

/** Works out how large the drawing would be with every block expanded, without expanding any. */
function checkSwelling(entities: Entity[], blockOf: (insert: Entity) => Block | undefined): void {
  const weights = new Map<Block, number>()
  const weigh = (some: Entity[], trail: Block[]): number =>
    some.reduce((sum, entity) => {
      const block = blockOf(entity)
      if (!block) return sum + weightOf(entity)
      const name = shown(unmarked(block.name))
      if (trail.includes(block)) throw refused(`Block ${name} contains itself.`)
      if (trail.length >= MAX_DEPTH)
        throw refused(`Block ${name} is nested more than ${MAX_DEPTH} deep.`)
      const weight = weights.get(block) ?? 1 + weigh(block.entities ?? [], [...trail, block])
      weights.set(block, weight)
      const [columns, rows] = gridOf(entity)
      return sum + weight * columns * rows
    }, 0)
  if (weigh(entities, []) > MAX_POINTS)
    throw refused(
      `With its blocks unfolded the drawing has more than the ${figure(MAX_POINTS)} points that a plan may have. Export only the layers that you need.`
    )
}

function pointsOf(entity: Entity): Point2[] {
  const { type, vertices, closed } = entity
  const ring = vertices && closed ? [...vertices, ...vertices.slice(0, 1)] : vertices
  // An ellipse's centre is in world coordinates, so from below only its direction of turning changes.
  const turned = type === 'ELLIPSE' &&
    isFlipped(entity) && {
      startAngle: -(entity.endAngle ?? 0),
      endAngle: -(entity.startAngle ?? 0)
    }
  const points = ring
    ? ring.flatMap((from, i): Point2[] =>
        from.bulge && ring[i + 1]
          ? entityToPolyline({ type, vertices: [from, ring[i + 1]] }).slice(0, -1)
          : [[from.x, from.y]]
      )
    : entityToPolyline(
        { ...entity, ...turned, extrusionZ: 1 },
        { interpolationsPerSplineSegment: SPLINE_STEPS }
      )
  const isMirrored = isFlipped(entity) && /POLYLINE|ARC|CIRCLE/.test(type)
  return isMirrored ? points.map(([x, y]) => [-x, y]) : points
}

/** A polyline is cut wherever its width changes. */
function piecesOf(entity: Entity, widths: readonly number[] = []): [Entity, width: number][] {
  const { vertices = [], closed } = entity
  const used = closed ? widths : widths.slice(0, -1)
  if (used.every((width) => width === used[0])) return [[entity, used[0] ?? 0]]
  const ring = [...vertices, vertices[0]]
  const starts = used.flatMap((width, i) => (width === used[i - 1] ? [] : i))
  return starts.map((start, i) => [
    { ...entity, closed: false, vertices: ring.slice(start, (starts[i + 1] ?? used.length) + 1) },
    used[start]
  ])
}

/** `undefined` for an entity that lacks what its shape needs, such as a spline without control points. */
function outlineOf(entity: Entity, width: number, { place, block }: Context): Outline | undefined {
  let points: Point2[]
  try {
    points = pointsOf(entity).map(place)
  } catch {
    return undefined
  }
  const isPoint = points.every(([x, y]) => x === points[0][0] && y === points[0][1])
  if (isPoint || !points.every(([x, y]) => Number.isFinite(x + y))) return undefined
  const { type, startAngle = 0, endAngle = 0, r = 0, x = 0, y = 0, vertices } = entity
  const side = isFlipped(entity) ? -1 : 1
  if (width > 0 && vertices) {
    // A block may be stretched along one axis only, so the width is taken across the line.
    const turn = Math.atan2(vertices[1].y - vertices[0].y, side * (vertices[1].x - vertices[0].x))
    const across = place([-Math.sin(turn), Math.cos(turn)])
    return { points, block, width: width * apart(place([0, 0]), across) }
  }
  const sweepDeg = ((endAngle - startAngle) / RAD_PER_DEG + 360) % 360
  if (type !== 'ARC' || sweepDeg < SWING_DEG[0] || sweepDeg > SWING_DEG[1]) return { points, block }
  const swing = { hinge: place([side * x, y]), radius: apart(place([0, 0]), place([r, 0])) }
  return { points, block, swing }
}

function placeOf(insert: Entity, block: Block, column: number, row: number, outer: Place): Place {
  const {
    x = 0,
    y = 0,
    scaleX = 1,
    scaleY = 1,
    rotation = 0,
    columnSpacing = 0,
    rowSpacing = 0
  } = insert
  const [cos, sin] = [Math.cos(rotation * RAD_PER_DEG), Math.sin(rotation * RAD_PER_DEG)]
  const side = isFlipped(insert) ? -1 : 1
  return (point) => {
    const u = (point[0] - (block.x ?? 0)) * scaleX + column * columnSpacing
    const v = (point[1] - (block.y ?? 0)) * scaleY + row * rowSpacing
    return outer([side * (x + u * cos - v * sin), y + u * sin + v * cos])
  }
}

function reasonToSkip(entity: Entity): string | undefined {
  const { type, handle = type } = entity
  if (entity.paperSpace) return 'entities on layout sheets'
  if (entity.visible === false) return 'invisible entities'
  if (type === 'POINT')
    return SORTS.find(([pattern]) => pattern.test(handle))?.[1] ?? `${handle.slice(0, 40)} entities`
  if (entity.polygonMesh || entity.polyfaceMesh) return '3-D meshes'
  const isTilted = type !== 'LINE' && Math.abs(entity.extrusionZ ?? 1) < 0.999
  return isTilted ? 'entities outside the plane of the floor' : undefined
}

export function outlinesOf(checked: CheckedDrawing): {
  layers: Map<string, Outline[]>
  leftOut: Map<string, number>
} {
  const drawing = parseString(checked.text)
  const blocks = new Map(drawing.blocks.map((block) => [block.name?.toUpperCase(), block]))
  const blockOf = (entity: Entity): Block | undefined =>
    entity.type === 'INSERT' && !reasonToSkip(entity)
      ? blocks.get(entity.block?.toUpperCase())
      : undefined
  checkSwelling(drawing.entities, blockOf)

  const layers = new Map<string, Outline[]>()
  const spellings = new Map<string, string>()
  const leftOut = new Map<string, number>()
  const skip = (sort: string): void => void leftOut.set(sort, (leftOut.get(sort) ?? 0) + 1)
  const layerOf = layerChooser(checked)
  const drawnOn = new Map(
    drawing.blocks.map((block) => [
      block,
      [...new Set(block.entities?.map(({ layer }) => unmarked(layer)))]
    ])
  )
  let placed = 0

  const visit = (entity: Entity, outer: Context): void => {
    const reason = reasonToSkip(entity)
    if (reason) return skip(reason)
    const own = unmarked(entity.layer)
    if (!spellings.has(own.toUpperCase())) spellings.set(own.toUpperCase(), own)
    const layer = layerOf(spellings.get(own.toUpperCase()) ?? own, outer.layer, outer.siblings)
    const context = { ...outer, layer, block: layer === outer.layer ? outer.block : undefined }
    if (entity.type !== 'INSERT') {
      const outlines = piecesOf(entity, checked.widths[Number(entity.handle)]).flatMap(
        ([piece, width]) => outlineOf(piece, width, context) ?? []
      )
      if (outlines.length === 0) return skip('entities without a shape')
      if (!layers.has(layer)) layers.set(layer, [])
      return outlines.forEach((outline) => layers.get(layer)?.push(outline))
    }
    const block = blockOf(entity)
    if (!block?.entities?.length) return skip('empty, missing or external blocks')
    const [columns, rows] = gridOf(entity)
    // A block that only places others is an array or a group, whose members are machines of their own.
    const isGroup = block.entities.every(({ type }) => type === 'INSERT' || type === 'POINT')
    for (let i = 0; i < columns * rows; i++) {
      const inner = {
        place: placeOf(entity, block, i % columns, Math.floor(i / columns), outer.place),
        layer,
        siblings: drawnOn.get(block) ?? [],
        block: context.block ?? (isGroup ? undefined : { id: placed++, name: unmarked(block.name) })
      }
      for (const each of block.entities) visit(each, inner)
    }
  }
  for (const entity of drawing.entities)
    visit(entity, { place: (point) => point, layer: '0', siblings: [] })
  return { layers, leftOut }
}
