import type { Hall } from './schema'

export const MAX_CANDIDATES = 1000

/** Mounts along x and y, no nearer to a wall than a quarter of their spacing. */
export function gridShapeOf({ sizeM }: Hall, spacingM: number): [number, number] {
  const along = (axis: number): number => Math.max(1, Math.round(sizeM[axis] / spacingM))
  return [along(0), along(1)]
}
