/** Lines and areas of a plan as rectangles along the axes, in metres. */
import type { Extent, Point2 } from './previews'

export function extentOf(lines: Iterable<readonly Point2[]>): Extent {
  const min: Point2 = [Infinity, Infinity]
  const max: Point2 = [-Infinity, -Infinity]
  for (const line of lines) {
    for (const point of line) {
      for (const axis of [0, 1]) {
        min[axis] = Math.min(min[axis], point[axis])
        max[axis] = Math.max(max[axis], point[axis])
      }
    }
  }
  return { min, max }
}

/** Drops the points that lie within `gap` of the last one kept. */
export function thinned(points: readonly Point2[], gap: number): Point2[] {
  let last = points[0]
  return points.filter((point, i) => {
    const isEnd = i === 0 || i === points.length - 1
    if (!isEnd && Math.hypot(point[0] - last[0], point[1] - last[1]) < gap) return false
    last = point
    return true
  })
}

/** A slanted wall becomes a closed staircase of its own thickness, from end to end. */
export function wallOf(from: Point2, to: Point2, thickness: number, step: number): Extent[] {
  const along = Math.abs(to[0] - from[0]) >= Math.abs(to[1] - from[1]) ? 0 : 1
  const rise = Math.abs(to[1 - along] - from[1 - along])
  const at = (run: number, climb: number): Point2 => {
    const [x, y] = [0, 1].map(
      (axis) => from[axis] + (to[axis] - from[axis]) * (axis === along ? run : climb)
    )
    return [x, y]
  }
  const risers = rise <= thickness / 2 ? 0 : Math.ceil(rise / step)
  const corners = risers === 0 ? [at(0, 0.5), at(1, 0.5)] : [from]
  for (let i = 0; i < risers; i++)
    corners.push(at((i + 0.5) / risers, i / risers), at((i + 0.5) / risers, (i + 1) / risers))
  if (risers > 0) corners.push(to)
  const half = thickness / 2
  return corners.slice(1).map((corner, i) => {
    const { min, max } = extentOf([[corners[i], corner]])
    return { min: [min[0] - half, min[1] - half], max: [max[0] + half, max[1] + half] }
  })
}

/** Corners closer than this in y are level: drawings are never exact. */
const LEVEL_M = 0.005

/** The inside of a closed line, as strips along x. */
export function fillOf(ring: readonly Point2[], step: number): Extent[] {
  const levels = ring.map(([, y]) => y).sort((a, b) => a - b)
  const crossingsAt = (y: number): number[] =>
    ring
      .slice(1)
      .flatMap(([x2, y2], i) => {
        const [x1, y1] = ring[i]
        return y1 <= y === y2 <= y ? [] : x1 + ((x2 - x1) * (y - y1)) / (y2 - y1)
      })
      .sort((a, b) => a - b)
  const strips: Extent[] = []
  let bottom = levels[0]
  for (const top of levels) {
    const height = top - bottom
    if (height < LEVEL_M) continue
    const [low, high] = [0.25, 0.75].map((share) => crossingsAt(bottom + share * height))
    const drift = 2 * Math.max(0, ...low.map((x, i) => Math.abs(x - (high[i] ?? x))))
    const count = Math.max(1, Math.ceil(Math.min(height, drift) / step))
    for (let i = 0; i < count; i++) {
      const [from, to] = [i, i + 1].map((n) => bottom + (height * n) / count)
      const xs = crossingsAt((from + to) / 2)
      for (let k = 0; k + 1 < xs.length; k += 2)
        strips.push({ min: [xs[k], from], max: [xs[k + 1], to] })
    }
    bottom = top
  }
  return strips
}

/** The closed convex line round some points, by Andrew's monotone chain. */
export function hullOf(points: readonly Point2[]): Point2[] {
  const sorted = points.toSorted((a, b) => a[0] - b[0] || a[1] - b[1])
  const chainOf = (ordered: Point2[]): Point2[] => {
    const chain: Point2[] = []
    for (const c of ordered) {
      while (chain.length > 1) {
        const [a, b] = chain.slice(-2)
        if ((b[0] - a[0]) * (c[1] - a[1]) > (b[1] - a[1]) * (c[0] - a[0])) break
        chain.pop()
      }
      chain.push(c)
    }
    return chain
  }
  return [...chainOf(sorted), ...chainOf(sorted.toReversed()).slice(1)]
}

/** Joins rectangles that continue or repeat each other. */
export function merged(rectangles: readonly Extent[]): Extent[] {
  return [0, 1].reduce(
    (current, along) => {
      const side = 1 - along
      const joined: Extent[] = []
      const ordered = current.toSorted(
        (a, b) =>
          a.min[side] - b.min[side] || a.max[side] - b.max[side] || a.min[along] - b.min[along]
      )
      for (const { min, max } of ordered) {
        const last = joined.at(-1)
        if (
          last &&
          last.min[side] === min[side] &&
          last.max[side] === max[side] &&
          min[along] <= last.max[along]
        )
          last.max[along] = Math.max(last.max[along], max[along])
        else joined.push({ min, max: [...max] })
      }
      return joined
    },
    [...rectangles]
  )
}
