/** Where along its axis a march stops: at even steps from the source, and on the obstacles' faces. */
import type { Axis } from '../../geometry/axes'
import { otherAxes } from '../../geometry/axes'
import { lastAtMost } from '../../maths/span'
import type { Problem } from '../../problem/problem'
import { extentOf } from '../../problem/problem'

/** Coordinates closer than this, in metres, are one. */
export const TOLERANCE = 1e-7

export interface Planes {
  readonly coordinates: readonly number[]
  /** The plane that stands for a face, by the face's coordinate. */
  readonly ofFace: ReadonlyMap<number, number>
}

interface Cluster {
  readonly faces: number[]
  readonly coordinate: number
  readonly area: number
}

function regularPlanes(problem: Problem, axis: Axis, step: number): number[] {
  const planes = [0]
  for (const coordinate of [problem.source.positionM[axis], problem.size[axis]]) {
    const from = planes[planes.length - 1]
    if (coordinate - from < TOLERANCE) continue
    const steps = Math.max(1, Math.ceil((coordinate - from) / step - 1e-6))
    for (let i = 1; i < steps; i++) planes.push(from + ((coordinate - from) * i) / steps)
    planes.push(coordinate)
  }
  return planes
}

function facesAlong(problem: Problem, axis: Axis): Cluster[] {
  const areas = new Map<number, number>()
  for (const { box, permittivity } of problem.solids) {
    const [a, b] = otherAxes(axis).map((i) => extentOf(problem, { box }, i))
    for (const face of box[axis]) {
      // Nothing reaches the face of a conductor that is sealed to the hall.
      const margin = permittivity === 'conductor' ? TOLERANCE : 0
      if (face >= margin && face <= problem.size[axis] - margin)
        areas.set(face, (areas.get(face) ?? 0) + a * b)
    }
  }
  return [...areas]
    .map(([coordinate, area]) => ({ faces: [coordinate], coordinate, area }))
    .sort((a, b) => a.coordinate - b.coordinate)
}

/** Joins the neighbours whose joining moves the least area the least, until `most` are left. */
function merged(faces: Cluster[], most: number): Cluster[] {
  const clusters = [...faces]
  const cost = (i: number): number =>
    (clusters[i + 1].coordinate - clusters[i].coordinate) *
    Math.min(clusters[i].area, clusters[i + 1].area)
  while (clusters.length > most) {
    let best = 0
    for (let i = 1; i < clusters.length - 1; i++) if (cost(i) < cost(best)) best = i
    const [a, b] = clusters.slice(best, best + 2)
    const { coordinate } = a.area >= b.area ? a : b
    clusters.splice(best, 2, { faces: [...a.faces, ...b.faces], coordinate, area: a.area + b.area })
  }
  return clusters
}

/**
 * A face never shares a regular plane, so that the source stays on its own side of it.
 * With at most `facePlanes` in each regular step, the count of obstacles cannot run up the steps.
 */
export function planesOf(problem: Problem, axis: Axis, step: number, facePlanes: number): Planes {
  const regular = regularPlanes(problem, axis, step)
  const byStep = regular.map((): Cluster[] => [])
  for (const face of facesAlong(problem, axis)) {
    byStep[Math.min(lastAtMost(regular, face.coordinate), regular.length - 2)].push(face)
  }
  const coordinates: number[] = []
  const ofFace = new Map<number, number>()
  regular.forEach((coordinate, i) => {
    coordinates.push(coordinate)
    for (const cluster of merged(byStep[i], facePlanes)) {
      for (const face of cluster.faces) ofFace.set(face, coordinates.length)
      coordinates.push(cluster.coordinate)
    }
  })
  return { coordinates, ofFace }
}

/** The first plane at a coordinate that is known to have one. */
export const planeAt = (planes: Planes, coordinate: number): number =>
  lastAtMost(planes.coordinates, coordinate - TOLERANCE) + 1
