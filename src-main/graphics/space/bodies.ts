import type { Body } from '../../../src-solver/geometry/body'
import { facesOf } from '../../../src-solver/geometry/convex'
import { creasesOf, type Segment } from '../../../src-solver/geometry/creases'
import { knownPartsOf } from '../../../src-solver/geometry/parts'
import type { Hall, Material, Obstacle, Scenario } from '../../../src-solver/scenario/schema'
import { finishOf, finishOfMaterial } from '../obstacle-look'
import type { Palette } from '../palette'
import { facetsDrawn, pathsDrawn, rgbOf } from './drawing'
import type { Drawing, Facet, Rgb } from './drawing'
import { mean } from 'd3-array'
import { isInBuilding, isWall } from '../../../src-solver/geometry/obstacles'

const known = new WeakMap<Body, readonly Segment[]>()

/** A door has a frame of its own. They are kept, so that an edit of one body among thousands costs little. */
export function edgesOfBody(body: Body): readonly Segment[] {
  const parts = knownPartsOf(body)
  const edges = known.get(body) ?? [
    ...creasesOf(parts.filter(({ material }) => !material)),
    ...parts.flatMap((part) => (part.material ? creasesOf([part]) : []))
  ]
  known.set(body, edges)
  return edges
}

export function facetsOfBody(
  body: Body,
  owner: number,
  colour: Rgb,
  colourOfDoor: (material: Material) => Rgb = () => colour
): Facet[] {
  return knownPartsOf(body).flatMap((part) =>
    facesOf(part).map(({ corners, normal }) => ({
      corners,
      normal,
      owner,
      colour: part.material ? colourOfDoor(part.material) : colour
    }))
  )
}

/** How far before a face it is asked whether that is outdoors. Plans are drawn to the millimetre. */
const OUTDOORS_M = 0.01

/** A wall along the hall's side is cut away as that side is: without its outer face, it is seen only from inside. */
function isOuterFace(hall: Hall, { corners, normal }: Facet): boolean {
  const before = (axis: number): number =>
    (mean(corners, (corner) => corner[axis]) ?? 0) + OUTDOORS_M * normal[axis]
  return Math.abs(normal[2]) < 0.5 && !isInBuilding(hall, [before(0), before(1), before(2)])
}

/** All obstacles are two drawings, however many they are. */
export function obstaclesDrawn(
  { hall, obstacles }: Pick<Scenario, 'hall' | 'obstacles'>,
  palette: Palette,
  isShown: (obstacle: Obstacle) => boolean = () => true
): Drawing[] {
  const colourOf = (obstacle: Obstacle): Rgb => rgbOf(palette[finishOf(obstacle)])
  const door = (material: Material): Rgb => rgbOf(palette[finishOfMaterial(material)])
  return [
    facetsDrawn(
      obstacles.flatMap((each, index) => {
        const facets = isShown(each) ? facetsOfBody(each, index, colourOf(each), door) : []
        return isWall(each) ? facets.filter((facet) => !isOuterFace(hall, facet)) : facets
      })
    ),
    pathsDrawn(obstacles.filter(isShown).flatMap(edgesOfBody), palette.wall, { opacity: 0.55 })
  ]
}

/** Marks bodies in one colour, through whatever stands before them. */
export function highlightsDrawn(bodies: readonly Body[], colour: string): Drawing[] {
  const rgb = rgbOf(colour)
  return [
    facetsDrawn(
      bodies.flatMap((body) => facetsOfBody(body, 0, rgb)),
      0.3,
      'before'
    ),
    pathsDrawn(bodies.flatMap(edgesOfBody), colour, { widthPx: 2, depth: 'before' })
  ]
}
