/**
 * The shape of an obstacle or of a dust region. Code outside this folder asks about a body through
 * the functions of this folder and never reads its fields, so a new shape is added here alone:
 *
 *   bounds.ts    how far a body reaches
 *   outlines.ts  how it looks in a plane
 *   probes.ts    where points and lines lie against it
 *   changes.ts   moved and resized copies
 *   extents.ts   the form in which the solver takes it
 */
import type { Hall, Point } from '../scenario/schema'

/** A box whose edges lie along the axes. */
export interface Box {
  readonly minM: Point
  readonly maxM: Point
}

export type Body = Box

export const isBody = (thing: object): thing is Body => 'minM' in thing

/** The shape alone, without the name and the material that an obstacle has beside it. */
export const shapeOf = ({ minM, maxM }: Body): Body => ({ minM, maxM })

/** The smallest box that holds one or more points, such as two opposite corners in any order. */
export function boxAround(points: readonly Point[]): Box {
  const extreme = (pick: (a: number, b: number) => number): Point =>
    points.reduce((a, b) => [pick(a[0], b[0]), pick(a[1], b[1]), pick(a[2], b[2])])
  return { minM: extreme(Math.min), maxM: extreme(Math.max) }
}

export const bodyOfHall = ({ sizeM }: Pick<Hall, 'sizeM'>): Body => ({
  minM: [0, 0, 0],
  maxM: sizeM
})
