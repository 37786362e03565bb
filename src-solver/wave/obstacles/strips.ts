/** Cuts moves into patches. A patch is a strip along each side, and many patches share one strip. */
import type { EngineName } from '../engine/engine'
import { fitSize } from '../engine/sizes'
import type { Rect, Span } from '../../maths/span'
import { covers, hull, intersect, lengthOf, overlaps, pieces, widen } from '../../maths/span'
import type { Grid } from '../grid/grid'
import { TILE_CELLS } from '../memory/field-window'
import { MOST_FACTORS } from './factors'
import type { Footprint } from './footprint'
import { BYTES } from './footprint'
import type { Image, Move } from './legs'
import { originOf } from './legs'

/** The images of a move that have one filter, and the cells of the small grid that they need. */
interface Strip {
  readonly source: Span
  readonly span: Span
  readonly images: readonly Image[]
  readonly targets: Span
}

/** One free step of `source` on a small grid, parts of which are added to the field. */
export class Patch {
  constructor(
    private readonly column: Strip,
    private readonly row: Strip
  ) {}

  get source(): Rect {
    return [this.column.source, this.row.source]
  }

  get rect(): Rect {
    return [this.column.span, this.row.span]
  }

  /** Along the columns and along the rows. Each list has one filter, and every pair of them is added. */
  get images(): readonly [readonly Image[], readonly Image[]] {
    return [this.column.images, this.row.images]
  }

  get targets(): Rect {
    return [this.column.targets, this.row.targets]
  }
}

/** A move, and the neighbouring lines that all have it. */
export type MoveRun = readonly [move: Move, lines: Span]

const factorsOf = ({ images }: Strip): number => images[0].filter?.factors ?? 0

function byFilter(images: readonly Image[]): Image[][] {
  const groups = new Map<string | undefined, Image[]>()
  for (const image of images)
    groups.set(image.filter?.key, groups.get(image.filter?.key)?.concat(image) ?? [image])
  return [...groups.values()]
}

/** The cells that a move's images reach. */
export const targetsOf = ({ images }: Pick<Move, 'images'>): Span =>
  images.length > 0 ? images.map((image) => image.target).reduce(hull) : [0, 0]

export class PatchCutter {
  private readonly known = new Map<string, readonly Strip[]>()

  constructor(
    private readonly engine: EngineName,
    private readonly grid: Grid,
    private readonly footprint: Footprint
  ) {}

  /** For a move along side `s`, while the field moves freely along the other side. */
  alongFace(s: number, [move, lines]: MoveRun): Patch[] {
    const { sides } = this.grid
    const reach = sides[1 - s].reach + move.reach - sides[s].reach
    const strips = this.stripsOf(s, move, move.source, targetsOf(move))
    return pieces(lines, TILE_CELLS).flatMap((tile) => {
      const wide = widen(tile, reach)
      return s === 0
        ? this.patchesOf(strips, this.freeStrips(tile, wide, reach))
        : this.patchesOf(this.freeStrips(wide, tile, reach), strips)
    })
  }

  /** In a corner, what a face has moved along the rows runs into another along the columns. */
  inCorner([first, firstLines]: MoveRun, [second, lines]: MoveRun): Patch[] {
    if (!overlaps(firstLines, second.source)) return []
    if (!first.images.some((image) => overlaps(image.target, lines))) return []
    return this.patchesOf(
      this.stripsOf(0, first, first.source, intersect(lines, targetsOf(first))),
      this.stripsOf(1, second, intersect(second.source, firstLines), targetsOf(second))
    )
  }

  private patchesOf(columns: readonly Strip[], rows: readonly Strip[]): Patch[] {
    const patches: Patch[] = []
    for (const column of columns) {
      for (const row of rows)
        if (factorsOf(column) + factorsOf(row) <= MOST_FACTORS) patches.push(new Patch(column, row))
    }
    this.footprint.add(BYTES.patch * patches.length)
    return patches
  }

  private freeStrips(source: Span, target: Span, reach: number): readonly Strip[] {
    return this.remembered(`${source} ${target} ${reach}`, () => [
      this.stripOf(source, [{ target, flipped: false, offset: 0, scale: 1, filter: null }], reach)
    ])
  }

  /** For the part of a move that leads from `source` to the cells `within`. */
  private stripsOf(s: number, move: Move, source: Span, within: Span): readonly Strip[] {
    const key = [s, move.id, source[0], source[1], within[0], within[1]].join()
    return this.remembered(key, () => {
      const images = move.images
        .filter(({ target }) => overlaps(target, within))
        .map((image) =>
          covers(within, image.target)
            ? image
            : { ...image, target: intersect(image.target, within) }
        )
      return byFilter(images).map((group) => this.stripOf(source, group, move.reach))
    })
  }

  private remembered(key: string, make: () => Strip[]): readonly Strip[] {
    const known = this.known.get(key)
    if (known) return known
    const strips = make()
    this.known.set(key, strips)
    this.footprint.add(BYTES.line + strips.length * BYTES.strip)
    return strips
  }

  private stripOf(source: Span, images: readonly Image[], reach: number): Strip {
    const wanted = images.map((image) => originOf(image, image.target)).reduce(hull)
    const both = hull(source, wanted)
    const farthest = Math.max(wanted[1] - source[0], source[1] - wanted[0])
    const size = fitSize(this.engine, Math.max(lengthOf(both), farthest + reach))
    const targets = targetsOf({ images })
    return { source, span: [both[0], both[0] + size], images, targets }
  }
}
