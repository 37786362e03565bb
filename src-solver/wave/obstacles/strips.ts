/**
 * Cuts the corrections of the side faces into strips: small rectangles beside a face, each of which is
 * stepped freely by itself. A strip has a side along the rows and one along the columns, which many share.
 */
import type { Rect, Span } from '../../maths/span'
import { covers, hull, intersect, lengthOf, overlaps, pieces, widen } from '../../maths/span'
import type { EngineName } from '../engine/engine'
import { fitSize } from '../engine/sizes'
import type { Grid } from '../grid/grid'
import { TILE_CELLS } from '../memory/field-window'
import { MOST_FACTORS } from './factors'
import type { MemoryTally } from './memory-tally'
import { BYTES } from './memory-tally'
import type { Correction, Image } from './side-faces'
import { originOf } from './side-faces'

/** The images of a correction that have one filter, and the cells of the small grid that they need. */
interface StripSide {
  readonly source: Span
  readonly span: Span
  readonly images: readonly Image[]
  readonly targets: Span
}

/** One free step of `source` on a small grid, parts of which are added to the field. */
export class Strip {
  constructor(
    private readonly column: StripSide,
    private readonly row: StripSide
  ) {}

  get source(): Rect {
    return [this.column.source, this.row.source]
  }

  get rect(): Rect {
    return [this.column.span, this.row.span]
  }

  /**
   * Those along a row (0) and those along a column (1). Each list has one filter, and every pair of them is
   * added.
   */
  get images(): readonly [readonly Image[], readonly Image[]] {
    return [this.column.images, this.row.images]
  }

  get targets(): Rect {
    return [this.column.targets, this.row.targets]
  }
}

/** A correction, and the neighbouring lines that all have it. */
export type CorrectionRun = readonly [correction: Correction, lines: Span]

const factorsOf = ({ images }: StripSide): number => images[0].filter?.factors ?? 0

function byFilter(images: readonly Image[]): Image[][] {
  const groups = new Map<string | undefined, Image[]>()
  for (const image of images)
    groups.set(image.filter?.key, groups.get(image.filter?.key)?.concat(image) ?? [image])
  return [...groups.values()]
}

/** The cells that a correction's images reach. */
export const targetsOf = ({ images }: Pick<Correction, 'images'>): Span =>
  images.length > 0 ? images.map((image) => image.target).reduce(hull) : [0, 0]

export class StripCutter {
  private readonly known = new Map<string, readonly StripSide[]>()

  constructor(
    private readonly engine: EngineName,
    private readonly grid: Grid,
    private readonly tally: MemoryTally
  ) {}

  /** For a correction along side `s`, while the field moves freely along the other side. */
  alongFace(s: number, [correction, lines]: CorrectionRun): Strip[] {
    const { sides } = this.grid
    const reach = sides[1 - s].reach + correction.reach - sides[s].reach
    const stripSides = this.stripSidesOf(s, correction, correction.source, targetsOf(correction))
    return pieces(lines, TILE_CELLS).flatMap((tile) => {
      const wide = widen(tile, reach)
      return s === 0
        ? this.stripsOf(stripSides, this.freeStripSides(tile, wide, reach))
        : this.stripsOf(this.freeStripSides(wide, tile, reach), stripSides)
    })
  }

  /** In a corner, what a face has moved along the rows runs into another along the columns. */
  inCorner([first, firstLines]: CorrectionRun, [second, lines]: CorrectionRun): Strip[] {
    if (!overlaps(firstLines, second.source)) return []
    if (!first.images.some((image) => overlaps(image.target, lines))) return []
    return this.stripsOf(
      this.stripSidesOf(0, first, first.source, intersect(lines, targetsOf(first))),
      this.stripSidesOf(1, second, intersect(second.source, firstLines), targetsOf(second))
    )
  }

  private stripsOf(columns: readonly StripSide[], rows: readonly StripSide[]): Strip[] {
    const strips: Strip[] = []
    for (const column of columns) {
      for (const row of rows)
        if (factorsOf(column) + factorsOf(row) <= MOST_FACTORS) strips.push(new Strip(column, row))
    }
    this.tally.add(BYTES.strip * strips.length)
    return strips
  }

  private freeStripSides(source: Span, target: Span, reach: number): readonly StripSide[] {
    return this.remembered(`${source} ${target} ${reach}`, () => [
      this.stripSideOf(
        source,
        [{ target, flipped: false, offset: 0, scale: 1, filter: null }],
        reach
      )
    ])
  }

  /** For the part of a correction that leads from `source` to the cells `within`. */
  private stripSidesOf(
    s: number,
    correction: Correction,
    source: Span,
    within: Span
  ): readonly StripSide[] {
    const key = [s, correction.id, source[0], source[1], within[0], within[1]].join()
    return this.remembered(key, () => {
      const images = correction.images
        .filter(({ target }) => overlaps(target, within))
        .map((image) =>
          covers(within, image.target)
            ? image
            : { ...image, target: intersect(image.target, within) }
        )
      return byFilter(images).map((group) => this.stripSideOf(source, group, correction.reach))
    })
  }

  private remembered(key: string, make: () => StripSide[]): readonly StripSide[] {
    const known = this.known.get(key)
    if (known) return known
    const stripSides = make()
    this.known.set(key, stripSides)
    this.tally.add(BYTES.line + stripSides.length * BYTES.stripSide)
    return stripSides
  }

  private stripSideOf(source: Span, images: readonly Image[], reach: number): StripSide {
    const wanted = images.map((image) => originOf(image, image.target)).reduce(hull)
    const both = hull(source, wanted)
    const farthest = Math.max(wanted[1] - source[0], source[1] - wanted[0])
    const size = fitSize(this.engine, Math.max(lengthOf(both), farthest + reach))
    const targets = targetsOf({ images })
    return { source, span: [both[0], both[0] + size], images, targets }
  }
}
