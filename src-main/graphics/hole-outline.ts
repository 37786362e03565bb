import type { Raster } from '../../src-solver/planning/servers'

/** The edge of a mask as SVG path data in metres: closed loops, so it can be filled or stroked. */
export function outlineOf({ columns, rows, cellM }: Raster, missed: Uint8Array): string {
  const isSet = (column: number, row: number): boolean =>
    column >= 0 && column < columns && row >= 0 && row < rows && !!missed[row * columns + column]
  const corner = (column: number, row: number): number => row * (columns + 1) + column
  /** From each corner, the edges that have the mask on their left. */
  const edges = new Map<number, number[]>()
  const add = (from: number, to: number): void =>
    void edges.set(from, [...(edges.get(from) ?? []), to])
  missed.forEach((value, cell) => {
    if (!value) return
    const [c, r] = [cell % columns, Math.floor(cell / columns)]
    if (!isSet(c, r - 1)) add(corner(c, r), corner(c + 1, r))
    if (!isSet(c + 1, r)) add(corner(c + 1, r), corner(c + 1, r + 1))
    if (!isSet(c, r + 1)) add(corner(c + 1, r + 1), corner(c, r + 1))
    if (!isSet(c - 1, r)) add(corner(c, r + 1), corner(c, r))
  })
  const place = (at: number): string =>
    [at % (columns + 1), Math.floor(at / (columns + 1))]
      .map((count, axis) => Number((count * cellM[axis]).toFixed(3)))
      .join(' ')
  let path = ''
  for (const [start, leaving] of edges) {
    while (leaving.length > 0) {
      const loop = [start]
      for (let at = leaving.pop(); at !== undefined && at !== start; at = edges.get(at)?.pop())
        loop.push(at)
      const turns = loop.filter((at, n) => at - loop[n - 1] !== loop[n + 1] - at)
      path += `M${turns.map(place).join('L')}Z`
    }
  }
  return path
}
