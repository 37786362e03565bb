import type { Problem } from '../../../problem/problem'
import { ACCURACY } from '../../grid/accuracy'
import type { MarchOutline } from '../../grid/outline'
import type { Planes } from '../../grid/planes'
import { planesOf } from '../../grid/planes'

/** As many planes as the march will have. Faces share them in equal groups, which is quick to work out. */
export function roughPlanesOf(problem: Problem, { axis, grid }: MarchOutline): Planes {
  const { facePlanes } = ACCURACY[problem.settings.quality]
  const all = planesOf(problem, axis, grid.longestStep, Infinity)
  const onFaces = new Set(all.ofFace.values())
  const coordinates: number[] = []
  const ofFace = new Map<number, number>()
  for (let regular = 0, next: number; regular < all.coordinates.length; regular = next) {
    coordinates.push(all.coordinates[regular])
    for (next = regular + 1; onFaces.has(next);) next++
    const faces = all.coordinates.slice(regular + 1, next)
    const size = Math.ceil(faces.length / facePlanes)
    for (let first = 0; first < faces.length; first += size) {
      const group = faces.slice(first, first + size)
      for (const face of group) ofFace.set(face, coordinates.length)
      coordinates.push(group[group.length >> 1])
    }
  }
  return { coordinates, ofFace }
}
