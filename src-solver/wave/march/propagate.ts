/** Applies an operator of the spectrum to a sheet, among the side faces of a cross-section. */
import type { Rect, Span } from '../../maths/span'
import {
  areaOf,
  covers,
  hull,
  intersect,
  intersectRects,
  isEmpty,
  lengthOf,
  overlaps,
  rectsOverlap
} from '../../maths/span'
import type { LineFilter } from '../engine/engine'
import { complexArray, SOLO } from '../engine/engine'
import { sineOfEntry } from '../filters/continuation'
import type { Grid } from '../grid/grid'
import { aligned, BumpArena } from '../memory/arena'
import type { Sheet } from '../memory/field-window'
import { fieldIn, fieldSamples, sheetIn, SIDES, windowOf } from '../memory/field-window'
import { shareOut } from '../memory/share-out'
import type { Operator } from '../memory/tables'
import type { Bench, Workspace } from '../memory/workspace'
import type { Filter } from '../obstacles/factors'
import { originOf } from '../obstacles/legs'
import type { Section } from '../obstacles/sections'
import type { Patch } from '../obstacles/strips'

const samplesOf = ({ rect }: Patch): number =>
  aligned(fieldSamples(lengthOf(rect[0]), lengthOf(rect[1])))

export class Propagation {
  constructor(
    private readonly grid: Grid,
    private readonly space: Workspace,
    readonly bench: Bench
  ) {}

  apply(sheet: Sheet, operator: Operator, section: Section): void {
    const { engine } = this.space
    const { team, tables } = this.bench
    const { columns, rows } = sheet.field
    const patches = section.patches.filter(
      (patch) => rectsOverlap(patch.source, sheet.rect) && rectsOverlap(patch.targets, sheet.rect)
    )
    const before = sheetIn(this.bench.before, sheet.rect)
    this.condition(sheet, section)
    this.eachOn(sheet, section.sources, (rect) =>
      engine.copy(windowOf(before, rect), windowOf(sheet, rect), SOLO)
    )

    tables.makeRoom(columns, rows)
    engine.filter(sheet.field, tables.table(operator, columns, rows), team)
    for (let done = 0; done < patches.length;)
      done += this.correct(sheet, before, operator, patches, done)

    this.eachOn(sheet, section.blocked, (rect) => engine.clear(windowOf(sheet, rect), SOLO))
    this.reweight(sheet, section, 1)
    this.reweight(sheet, section, 0)
  }

  /** Turns a physical field into the one that is carried, which differs beside side faces [conditioner]. */
  condition(sheet: Sheet, section: Section): void {
    this.reweight(sheet, section, 0)
    this.reweight(sheet, section, 1)
  }

  private eachOn(sheet: Sheet, rects: readonly Rect[], work: (rect: Rect) => void): void {
    const parts = rects
      .map((rect) => intersectRects(rect, sheet.rect))
      .filter((rect) => !isEmpty(rect))
    shareOut(this.bench.team, parts, areaOf, work)
  }

  private reweight(sheet: Sheet, section: Section, s: number): void {
    const { engine, own } = this.space
    const present = section.reweightings[s].filter(
      ({ rect }) => covers(sheet.rect[s], rect[s]) && overlaps(sheet.rect[1 - s], rect[1 - s])
    )
    shareOut(
      this.bench.team,
      present,
      ({ rect }) => areaOf(rect),
      ({ rect, stencils }) => {
        const field = windowOf(sheet, intersectRects(rect, sheet.rect))
        const copy = fieldIn(this.space.patch, field.columns, field.rows)
        engine.copy(copy, field, SOLO)
        engine.mapLines(
          field,
          copy,
          own.lineMap(stencils, SIDES[s], stencils.length, () => stencils),
          SOLO
        )
      }
    )
  }

  /**
   * Steps as many patches from `first` on as the staging space holds, and says how many that was. Each
   * thread then adds all of them to its own rows, in order, so that the sums do not depend on the team.
   */
  private correct(
    sheet: Sheet,
    before: Sheet,
    operator: Operator,
    patches: Patch[],
    first: number
  ): number {
    const { team, staging } = this.bench
    const arena = new BumpArena(staging)
    const batch: { patch: Patch; stepped: Sheet }[] = []
    for (let i = first; i < patches.length && samplesOf(patches[i]) <= arena.left; i++) {
      batch.push({
        patch: patches[i],
        stepped: sheetIn(arena.slot(samplesOf(patches[i])), patches[i].rect)
      })
      if (team.size === 1) break
    }
    if (batch.length === 0) throw new Error('A patch overruns the staging space')
    shareOut(
      team,
      batch,
      ({ patch }) => areaOf(patch.rect),
      ({ patch, stepped }) => this.step(patch, stepped, before, operator)
    )

    const [from, to] = intersect(
      batch.map(({ patch }) => patch.targets[1]).reduce(hull),
      sheet.rect[1]
    )
    const edge = (rank: number): number => from + Math.round(((to - from) * rank) / team.size)
    const mine: Rect = [sheet.rect[0], [edge(team.rank), edge(team.rank + 1)]]
    for (const { patch, stepped } of batch) this.addImages(patch, stepped, sheet, mine)
    team.barrier()
    return batch.length
  }

  private step(patch: Patch, stepped: Sheet, before: Sheet, operator: Operator): void {
    const { engine, own } = this.space
    const { columns, rows } = stepped.field
    const source = intersectRects(patch.source, before.rect)
    const local = ([from, to]: Span): Span => [from - patch.rect[1][0], to - patch.rect[1][0]]
    engine.clear(stepped.field, SOLO)
    engine.copy(windowOf(stepped, source), windowOf(before, source), SOLO)
    own.makeRoom(columns, rows)
    engine.filter(stepped.field, own.table(operator, columns, rows), SOLO, {
      columns: this.lineFilter(patch.images[0][0].filter, 0, columns),
      rows: this.lineFilter(patch.images[1][0].filter, 1, rows),
      rowsIn: local(source[1]),
      rowsOut: local(patch.images[1].map((image) => originOf(image, image.target)).reduce(hull))
    })
  }

  private addImages(patch: Patch, stepped: Sheet, sheet: Sheet, within: Rect): void {
    if (!rectsOverlap(patch.targets, within)) return
    for (const row of patch.images[1]) {
      for (const column of patch.images[0]) {
        const target = intersectRects([column.target, row.target], within)
        if (isEmpty(target)) continue
        const origin = windowOf(stepped, [originOf(column, target[0]), originOf(row, target[1])])
        const transfer = {
          scale: column.scale * row.scale,
          flipColumns: column.flipped,
          flipRows: row.flipped
        }
        this.space.engine.add(windowOf(sheet, target), origin, transfer, SOLO)
      }
    }
  }

  private lineFilter(filter: Filter | null, s: number, size: number): LineFilter | undefined {
    if (!filter) return undefined
    return this.space.own.lineFilter(filter.key, SIDES[s], size, () => {
      const values = complexArray(size)
      for (let i = 0; i < size; i++) {
        ;({ re: values.re[i], im: values.im[i] } = filter.response(
          sineOfEntry(i, size, this.grid.sides[s])
        ))
      }
      return values
    })
  }
}
