/** Cuts the inside of a polygon into convex pieces, by upright lines through its corners. */
import type { Edge, Polygon } from './polygons'

/** What lies between two edges, from one x to another. */
interface Trapezoid {
  readonly xs: [number, number]
  /** Indices of the edges. */
  readonly lower: number
  readonly upper: number
  /** How many edges lie under it, less one. It is inside the polygon where this is even. */
  readonly depth: number
}

/** Corners whose x differ by less share a line, so that no sliver is cut off. */
const SAME_X = 1e-6

const yAt = ([from, to]: Edge, x: number): number =>
  from[1] + ((to[1] - from[1]) * (x - from[0])) / (to[0] - from[0])

/** The edges may not cross. A trapezoid goes on for as long as it lies between the same two. */
export function trapezoidsOf(edges: readonly Edge[]): Polygon[] {
  const sorted = edges.flatMap(([from, to]) => [from[0], to[0]]).sort((a, b) => a - b)
  const xs = sorted.filter((x, i) => i === 0 || x - sorted[i - 1] > SAME_X)
  const trapezoids: Trapezoid[] = []
  let open = new Map<string, Trapezoid>()
  for (let i = 1; i < xs.length; i++) {
    const middle = (xs[i - 1] + xs[i]) / 2
    const crossed = edges
      .flatMap(([from, to], index) => (from[0] < middle !== to[0] < middle ? index : []))
      .sort((a, b) => yAt(edges[a], middle) - yAt(edges[b], middle))
    const before = open
    open = new Map()
    for (let depth = 0; depth + 1 < crossed.length; depth++) {
      const [lower, upper] = [crossed[depth], crossed[depth + 1]]
      const key = `${lower} ${upper}`
      const trapezoid = before.get(key) ?? { xs: [xs[i - 1], xs[i]], lower, upper, depth }
      if (!before.has(key)) trapezoids.push(trapezoid)
      trapezoid.xs[1] = xs[i]
      open.set(key, trapezoid)
    }
  }
  return trapezoids.filter(({ depth }) => depth % 2 === 0).map((each) => outlineOf(each, edges))
}

function outlineOf(
  { xs: [left, right], lower, upper }: Trapezoid,
  edges: readonly Edge[]
): Polygon {
  const [bottom, top] = [edges[lower], edges[upper]]
  return [
    [left, yAt(bottom, left)],
    [right, yAt(bottom, right)],
    [right, Math.max(yAt(bottom, right), yAt(top, right))],
    [left, Math.max(yAt(bottom, left), yAt(top, left))]
  ]
}
