/** The half-open range [from, to). */
export type Span = readonly [from: number, to: number]

/** A span of columns and a span of rows. */
export type Rect = readonly [Span, Span]

export const lengthOf = (span: Span): number => span[1] - span[0]

export const intersect = (a: Span, b: Span): Span => [Math.max(a[0], b[0]), Math.min(a[1], b[1])]

export const hull = (a: Span, b: Span): Span => [Math.min(a[0], b[0]), Math.max(a[1], b[1])]

/** From the lesser of two numbers to the greater. */
export const spanBetween = (a: number, b: number): Span => [Math.min(a, b), Math.max(a, b)]
export const widen = (span: Span, margin: number): Span => [span[0] - margin, span[1] + margin]

export const overlaps = (a: Span, b: Span): boolean => a[0] < b[1] && b[0] < a[1]

export const covers = (outer: Span, inner: Span): boolean =>
  outer[0] <= inner[0] && inner[1] <= outer[1]

export const intersectRects = (a: Rect, b: Rect): Rect => [
  intersect(a[0], b[0]),
  intersect(a[1], b[1])
]

export const rectsOverlap = (a: Rect, b: Rect): boolean =>
  overlaps(a[0], b[0]) && overlaps(a[1], b[1])

export const isEmpty = (rect: Rect): boolean => lengthOf(rect[0]) <= 0 || lengthOf(rect[1]) <= 0

export const areaOf = (rect: Rect): number =>
  isEmpty(rect) ? 0 : lengthOf(rect[0]) * lengthOf(rect[1])

/** The rectangle that has `along` on the given side (0 for columns) and `across` on the other. */
export const orient = (side: number, along: Span, across: Span): Rect =>
  side === 0 ? [along, across] : [across, along]

/** Cuts a span into equal pieces of at most `most`. */
export function pieces(span: Span, most: number): Span[] {
  const count = Math.ceil(lengthOf(span) / most)
  const edge = (i: number): number => span[0] + Math.round((i * lengthOf(span)) / count)
  return Array.from({ length: Math.max(0, count) }, (_, i) => [edge(i), edge(i + 1)])
}

/** The index of the last of the ascending `edges` that is at most `value`, or −1. */
export function lastAtMost(edges: ArrayLike<number>, value: number): number {
  let low = -1
  let high = edges.length
  while (high - low > 1) {
    const middle = (low + high) >> 1
    if (edges[middle] <= value) low = middle
    else high = middle
  }
  return low
}

export const hullOfRects = (a: Rect, b: Rect): Rect => [hull(a[0], b[0]), hull(a[1], b[1])]
