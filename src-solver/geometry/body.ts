/**
 * The shape of an obstacle or of a dust region, as a scenario gives it. Code outside this folder asks about
 * a body through the functions of this folder, and only the forms that edit one read its fields:
 *
 *   parts.ts     the convex shapes that it is made of, with paths.ts
 *   shell.ts     the same for what lies outside the hall's outline, roof or galleries
 *   bounds.ts    how far a body reaches
 *   outlines.ts  how it looks in a plane
 *   figures.ts   how it is drawn, with hall-figure.ts
 *   probes.ts    where points lie against it
 *   changes.ts   moved, turned and resized copies, with corners.ts
 *   extents.ts   the form in which the solver takes it
 */
import type { Hall, Obstacle, Point } from '../scenario/schema'

/** A box whose edges lie along the axes, unless it is turned. */
export interface Box {
  readonly minM: Point
  readonly maxM: Point
  readonly rotationDeg?: number
}

type Shaped<Name> = Omit<Extract<Obstacle, { shape: Name }>, 'name' | 'group' | 'material'>

export type Cylinder = Shaped<'cylinder'>
export type Prism = Shaped<'prism'>
export type Wall = Shaped<'wall'>
export type Slab = Shaped<'slab'>
export type Opening = NonNullable<Wall['openings']>[number]

export type Body = Box | Cylinder | Prism | Wall | Slab

export const isBody = (thing: object): thing is Body => 'minM' in thing || 'shape' in thing

export const isBox = (body: Body): body is Box => !('shape' in body)

export const isPlainBox = (body: Body): body is Box & { rotationDeg?: 0 } =>
  isBox(body) && !body.rotationDeg

/** Whether a body has a level foot and a level top, and the same outline at every height between. */
export const isUpright = (body: Body): boolean =>
  !('fromM' in body) ||
  (body.shape === 'cylinder' && [0, 1].every((n) => body.fromM[n] === body.toM[n]))

/** The smallest box that holds one or more points, such as two opposite corners in any order. */
export function boxAround(points: readonly Point[]): Box {
  const extreme = (pick: (a: number, b: number) => number): Point =>
    points.reduce((a, b) => [pick(a[0], b[0]), pick(a[1], b[1]), pick(a[2], b[2])])
  return { minM: extreme(Math.min), maxM: extreme(Math.max) }
}

export const bodyOfHall = ({ sizeM }: Pick<Hall, 'sizeM'>): Box => ({
  minM: [0, 0, 0],
  maxM: sizeM
})

/** The points by which a body is given, which must lie in the hall. A turned box is given by its centre line. */
export function pointsOfBody(body: Body): Point[] {
  if (isBox(body)) {
    const { minM, maxM, rotationDeg } = body
    const [x, y] = [0, 1].map((axis) => (minM[axis] + maxM[axis]) / 2)
    return rotationDeg
      ? [
          [x, y, minM[2]],
          [x, y, maxM[2]]
        ]
      : [minM, maxM]
  }
  if ('fromM' in body) return [body.fromM, body.toM]
  const spots = body.shape === 'prism' ? body.outlineM : body.pathM
  return [body.bottomM, body.topM].flatMap((z) => spots.map(([x, y]): Point => [x, y, z]))
}
