/** Solid obstacles on a march's grid, with their mirror images in the pads. */
import { ONE } from '../../maths/complex'
import { clamp } from '../../maths/ramps'
import type { Rect, Span } from '../../maths/span'
import { hull, lastAtMost, lengthOf, overlaps } from '../../maths/span'
import type { Layer, Permittivity } from '../../media/layers'
import type { Problem } from '../../problem/problem'
import type { GridSide } from '../grid/grid'
import { positionOn } from '../grid/grid'
import type { MarchOutline } from '../grid/outline'
import type { Planes } from '../grid/planes'
import { TOLERANCE } from '../grid/planes'

export interface Block {
  readonly id: number
  readonly permittivity: Permittivity
  /** The cells whose centres it holds. A thin sheet holds none: it lies between two. */
  readonly cells: Rect
  /** Where its faces truly are, in cells. */
  readonly exact: Rect
  /** Along the march: its extent in metres, and the planes that stand for that. */
  readonly along: Span
  readonly planes: Span
}

interface Extent {
  readonly cells: Span
  readonly exact: Span
}

const mirrored = (span: Span, face: number): Span => [2 * face - span[1], 2 * face - span[0]]

/** An extent and its images, as far as the pads reach. Those that touch become one. */
function extentsOn(side: GridSide, span: Span): Extent[] {
  const exact: Span = [positionOn(side, span[0]), positionOn(side, span[1])]
  const all: Extent[] = [{ exact, cells: [Math.round(exact[0]), Math.round(exact[1])] }]
  const faces = [side.origin, side.origin + side.hallCells]
  const padded: Span = [faces[0] - side.pads[0].cells, faces[1] + side.pads[1].cells]
  for (const first of [0, 1]) {
    let image = all[0]
    for (let order = 0; side.pads[(first + order) % 2].wall; order++) {
      const face = faces[first] + (first ? order : -order) * side.hallCells
      image = { exact: mirrored(image.exact, face), cells: mirrored(image.cells, face) }
      if (!overlaps(image.exact, padded)) break
      all.push(image)
    }
  }
  const joined: Extent[] = []
  for (const extent of all.sort((a, b) => a.exact[0] - b.exact[0])) {
    const last = joined.at(-1)
    if (!last || extent.exact[0] > last.exact[1] + TOLERANCE) joined.push(extent)
    else
      joined.splice(-1, 1, {
        exact: hull(last.exact, extent.exact),
        cells: hull(last.cells, extent.cells)
      })
  }
  // What fills a pad goes on to the edge of the grid, which leaves no gap for the field to creep round.
  return joined.map(({ exact, cells }) => ({
    exact,
    cells: [
      cells[0] <= padded[0] ? 0 : clamp(cells[0], 0, side.size),
      cells[1] >= padded[1] ? side.size : clamp(cells[1], 0, side.size)
    ]
  }))
}

export function blocksOf(problem: Problem, { axis, grid }: MarchOutline, planes: Planes): Block[] {
  const blocks: Block[] = []
  for (const { box, permittivity } of problem.solids) {
    const along = box[axis]
    const [columns, rows] = grid.sides.map((side) => extentsOn(side, box[side.axis]))
    for (const column of columns) {
      for (const row of rows) {
        blocks.push({
          id: blocks.length,
          permittivity,
          cells: [column.cells, row.cells],
          exact: [column.exact, row.exact],
          along,
          planes: [
            planes.ofFace.get(along[0]) ?? 0,
            planes.ofFace.get(along[1]) ?? planes.coordinates.length - 1
          ]
        })
      }
    }
  }
  return blocks
}

/**
 * The layers that a line through these blocks meets, from low to high; `spanOf` is in metres. Where
 * blocks overlap a conductor counts, or else the one listed last. A gap is a layer of air.
 */
export function layersOf(blocks: readonly Block[], spanOf: (block: Block) => Span): Layer[] {
  const edges = [...new Set(blocks.flatMap((block) => spanOf(block)))].sort((a, b) => a - b)
  const byRank = [...blocks].sort(
    (a, b) =>
      Number(b.permittivity === 'conductor') - Number(a.permittivity === 'conductor') || b.id - a.id
  )
  const owners = new Array<Block | undefined>(edges.length)
  const takenUpTo = new Array<number>(edges.length)
  for (const block of byRank) {
    const [from, to] = spanOf(block)
    const end = lastAtMost(edges, to)
    for (let i = lastAtMost(edges, from), next: number; i < end; i = next) {
      next = owners[i] ? takenUpTo[i] : i + 1
      owners[i] ??= block
      takenUpTo[i] = Math.max(next, end)
    }
  }
  const layers: Layer[] = []
  for (let i = 1; i < edges.length; i++) {
    const span: Span = [edges[i - 1], edges[i]]
    const owner = owners[i - 1]
    if (!owner && lengthOf(span) < TOLERANCE) continue
    layers.push({ permittivity: owner?.permittivity ?? ONE, thickness: lengthOf(span) })
  }
  return layers
}

/** Names what the layers do to a wave, which nothing behind a conductor changes. */
export function keyOfLayers(layers: readonly Layer[]): string {
  const parts: string[] = []
  for (const { permittivity, thickness } of layers) {
    if (permittivity === 'conductor') return [...parts, permittivity].join()
    parts.push(`${permittivity.re}/${permittivity.im}/${thickness.toFixed(7)}`)
  }
  return parts.join()
}
