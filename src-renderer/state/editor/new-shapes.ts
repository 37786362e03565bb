/** Bodies other than boxes, and shapes of the hall, as they are when first drawn. */
import { spotsOf } from '../../../src-solver/geometry/corners'
import type { Hall, Obstacle, Point } from '../../../src-solver/scenario/schema'
import { distance } from '../../ui/canvas/viewport'
import { runsAlongX, type Spot } from './new-objects'
import { tidy, toCentimetres } from './objects'

/** The height that is wanted, or a share of the hall's where that is lower. */
const heightIn = (hallM: Point, wantedM: number, share: number): number =>
  tidy(Math.min(wantedM, share * hallM[2]))

export const newWall = (hallM: Point, spots: readonly Spot[]): Obstacle => ({
  name: 'Wall 1',
  shape: 'wall',
  pathM: spotsOf(spots),
  thicknessM: 0.1,
  bottomM: 0,
  topM: hallM[2],
  material: 'concrete'
})

export const newPrism = (hallM: Point, spots: readonly Spot[]): Obstacle => ({
  name: 'Prism 1',
  shape: 'prism',
  outlineM: spotsOf(spots),
  bottomM: 0,
  topM: heightIn(hallM, 2.5, 0.5),
  material: 'metal'
})

export function newSilo(hallM: Point, middle: Spot, rim: Spot): Obstacle {
  return {
    name: 'Silo 1',
    shape: 'cylinder',
    fromM: [...middle, 0],
    toM: [...middle, heightIn(hallM, 20, 0.75)],
    diameterM: Math.max(0.01, toCentimetres(2 * distance(middle, rim))),
    material: 'metal'
  }
}

export function newKiln(hallM: Point, from: Spot, to: Spot): Obstacle {
  const diameterM = heightIn(hallM, 2, 0.5)
  return {
    name: 'Kiln 1',
    shape: 'cylinder',
    fromM: [...from, diameterM],
    toM: [...to, diameterM],
    diameterM,
    material: 'metal'
  }
}

export function newMezzanine(hallM: Point, from: Spot, to: Spot): Obstacle {
  const across = runsAlongX(from, to) ? 1 : 0
  const endAt = (spot: Spot): Point => {
    const end: Point = [...spot, heightIn(hallM, 3, 0.5)]
    end[across] = tidy((from[across] + to[across]) / 2)
    return end
  }
  return {
    name: 'Mezzanine 1',
    shape: 'slab',
    fromM: endAt(from),
    toM: endAt(to),
    widthM: tidy(Math.abs(to[across] - from[across])),
    thicknessM: 0.2,
    material: 'concrete'
  }
}

export const newConveyor = (hallM: Point, from: Spot, to: Spot): Obstacle => ({
  name: 'Conveyor 1',
  shape: 'slab',
  fromM: [...from, heightIn(hallM, 1, 0.25)],
  toM: [...to, heightIn(hallM, 4, 0.75)],
  widthM: 1,
  thicknessM: 0.3,
  material: 'metal'
})

/** An outline takes the place of galleries, since a hall cannot have both. */
export function withDrawnOutline({ galleries, ...hall }: Hall, spots: readonly Spot[]): Hall {
  return { ...hall, outline: spotsOf(spots).map((atM) => ({ atM })) }
}

/** A gallery has the section of the one before it. The first takes the place of an outline and a roof. */
export function withGallery({ outline, roof, ...hall }: Hall, spots: readonly Spot[]): Hall {
  const { galleries = [], sizeM } = hall
  const section = galleries.at(-1) ?? {
    widthM: Math.min(5, sizeM[0], sizeM[1]),
    wallHeightM: tidy(sizeM[2] / 2)
  }
  return { ...hall, galleries: [...galleries, { ...section, pathM: spotsOf(spots) }] }
}
