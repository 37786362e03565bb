/** Writes the receivers' points into the tracer's memory, in clusters that share their sequences of planes. */
import { group } from 'd3-array'
import { AXES } from '../../geometry/axes'
import type { Convex } from '../../geometry/convex'
import { clearanceOf } from '../../geometry/convex-probes'
import { shapesTouching } from '../../geometry/extents'
import type { Span } from '../../maths/span'
import { hull, spanBetween } from '../../maths/span'
import type { Problem } from '../../problem/problem'
import type { Point as Place } from '../../scenario/schema'
import { Cluster, Header, Point } from '../kernel/layout'
import type { Scene } from '../scene/scene'
import { setBounds, treeOver } from '../scene/tree'

/** In metres. A larger cluster gathers fewer sequences in all, but each of its points must try more. */
const CLUSTER_SIDE = 2

/**
 * A point is moved by these shares of the hall's diagonal before its paths are found. In a scene of round
 * numbers, paths would otherwise run exactly into corners, where rounding counts them twice or not at all.
 */
const NUDGES = [1.31e-5, 2.17e-5, 1.73e-5]

function nudged(positionM: Place, { size, obstacles }: Problem): Place {
  const diagonal = Math.hypot(...size)
  for (let signs = 0; signs < 8; signs++) {
    const [x, y, z] = AXES.map(
      (axis) => positionM[axis] + ((signs >> axis) & 1 ? -1 : 1) * NUDGES[axis] * diagonal
    )
    const [a, b, c] = [x, y, z].map((at, axis) => spanBetween(at, positionM[axis]))
    const isInHall = [x, y, z].every((at, axis) => at > 0 && at < size[axis])
    const isClearOf = (shape: Convex): boolean =>
      !!shape.faces &&
      clearanceOf(shape, [x, y, z]) >= Math.min(clearanceOf(shape, positionM), NUDGES[0] * diagonal)
    if (isInHall && shapesTouching([a, b, c], obstacles).every(isClearOf)) return [x, y, z]
  }
  return positionM
}

export interface Clusters {
  readonly count: number
  /** The record of each of the problem's points. */
  readonly points: Int32Array
  /** The number of each point's cluster, counted from 1 as in a key. */
  readonly numbers: Int32Array
}

export function writeClusters({ heap, header, problem, antennas }: Scene): Clusters {
  const members = group(problem.points.keys(), (index) =>
    problem.points[index].positionM.map((at) => Math.floor(at / CLUSTER_SIDE)).join()
  )
  const points = new Int32Array(problem.points.length)
  const numbers = points.slice()
  const first = heap.take(members.size * Cluster.Bytes)
  let [cluster, point] = [first, heap.take(points.length * Point.Bytes)]
  for (const indices of members.values()) {
    const [x, y, z] = AXES.map((axis) =>
      indices
        .map((index): Span => [
          problem.points[index].positionM[axis],
          problem.points[index].positionM[axis]
        ])
        .reduce(hull)
    )
    setBounds(heap, cluster, [x, y, z])
    heap.setWords(cluster + Cluster.FirstPoint, [point])
    heap.setWords(cluster + Cluster.Points, [indices.length])
    cluster += Cluster.Bytes
    for (const index of indices) {
      const probe = problem.points[index]
      heap.setDoubles(point + Point.Position, probe.positionM)
      heap.setDoubles(point + Point.Aim, nudged(probe.positionM, problem))
      heap.setWords(point + Point.Antenna, [antennas.of(probe)])
      points[index] = point
      numbers[index] = (cluster - first) / Cluster.Bytes
      point += Point.Bytes
    }
  }
  heap.setWords(header + Header.FirstCluster, [first])
  heap.setWords(header + Header.Clusters, [treeOver(heap, first, members.size, Cluster.Bytes)])
  return { count: members.size, points, numbers }
}
