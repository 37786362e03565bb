/**
 * Takes one step, or applies any other multiplier of the spectrum, among the side faces of a cross-section:
 *
 *   1. Condition the cells beside the faces, and keep a copy of those from which strips start.
 *   2. Step the whole window as if it were empty.
 *   3. Step each strip of the copy by itself, and add its images: see `obstacles/side-faces.ts`.
 *   4. Clear the cells inside obstacles, and condition again.
 */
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
import type { FieldWindow } from '../memory/field-window'
import { fieldIn, fieldOn, fieldSamples, SIDES, windowIn } from '../memory/field-window'
import { shareOut } from '../memory/share-out'
import type { Operator } from '../memory/tables'
import type { StepSpace, Workspace } from '../memory/workspace'
import type { Filter } from '../obstacles/factors'
import type { Section } from '../obstacles/sections'
import { originOf } from '../obstacles/side-faces'
import type { Strip } from '../obstacles/strips'

const samplesOf = ({ rect }: Strip): number =>
  aligned(fieldSamples(lengthOf(rect[0]), lengthOf(rect[1])))

export class Propagation {
  constructor(
    private readonly grid: Grid,
    private readonly space: Workspace,
    readonly stepSpace: StepSpace
  ) {}

  apply(window: FieldWindow, operator: Operator, section: Section): void {
    const { engine } = this.space
    const { team, tables } = this.stepSpace
    const { columns, rows } = window.field
    const strips = section.strips.filter(
      (strip) => rectsOverlap(strip.source, window.rect) && rectsOverlap(strip.targets, window.rect)
    )
    const before = windowIn(this.stepSpace.before, window.rect)
    this.condition(window, section)
    this.eachOn(window, section.sources, (rect) =>
      engine.copy(fieldOn(before, rect), fieldOn(window, rect), SOLO)
    )

    tables.makeRoom(columns, rows)
    engine.filter(window.field, tables.table(operator, columns, rows), team)
    for (let done = 0; done < strips.length;)
      done += this.correct(window, before, operator, strips, done)

    this.eachOn(window, section.blocked, (rect) => engine.clear(fieldOn(window, rect), SOLO))
    this.reweight(window, section, 1)
    this.reweight(window, section, 0)
  }

  /**
   * Multiplies the cells beside side faces by G^(−½) [conditioner]. A launched field needs that once. So
   * does a reading, whose own images then supply the missing G.
   */
  condition(window: FieldWindow, section: Section): void {
    this.reweight(window, section, 0)
    this.reweight(window, section, 1)
  }

  private eachOn(window: FieldWindow, rects: readonly Rect[], work: (rect: Rect) => void): void {
    const parts = rects
      .map((rect) => intersectRects(rect, window.rect))
      .filter((rect) => !isEmpty(rect))
    shareOut(this.stepSpace.team, parts, areaOf, work)
  }

  private reweight(window: FieldWindow, section: Section, s: number): void {
    const { engine, own } = this.space
    const present = section.reweightings[s].filter(
      ({ rect }) => covers(window.rect[s], rect[s]) && overlaps(window.rect[1 - s], rect[1 - s])
    )
    shareOut(
      this.stepSpace.team,
      present,
      ({ rect }) => areaOf(rect),
      ({ rect, stencils }) => {
        const field = fieldOn(window, intersectRects(rect, window.rect))
        const copy = fieldIn(this.space.small, field.columns, field.rows)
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
   * Steps as many strips from `first` on as the staging space holds, and says how many that was. Each
   * thread then adds all of them to its own rows, in order, so that the sums do not depend on the team.
   */
  private correct(
    window: FieldWindow,
    before: FieldWindow,
    operator: Operator,
    strips: Strip[],
    first: number
  ): number {
    const { team, staging } = this.stepSpace
    const arena = new BumpArena(staging)
    const batch: { strip: Strip; stepped: FieldWindow }[] = []
    for (let i = first; i < strips.length && samplesOf(strips[i]) <= arena.left; i++) {
      batch.push({
        strip: strips[i],
        stepped: windowIn(arena.slot(samplesOf(strips[i])), strips[i].rect)
      })
      if (team.size === 1) break
    }
    if (batch.length === 0) throw new Error('A strip overruns the staging space')
    shareOut(
      team,
      batch,
      ({ strip }) => areaOf(strip.rect),
      ({ strip, stepped }) => this.step(strip, stepped, before, operator)
    )

    const [from, to] = intersect(
      batch.map(({ strip }) => strip.targets[1]).reduce(hull),
      window.rect[1]
    )
    const edge = (rank: number): number => from + Math.round(((to - from) * rank) / team.size)
    const mine: Rect = [window.rect[0], [edge(team.rank), edge(team.rank + 1)]]
    for (const { strip, stepped } of batch) this.addImages(strip, stepped, window, mine)
    team.barrier()
    return batch.length
  }

  private step(strip: Strip, stepped: FieldWindow, before: FieldWindow, operator: Operator): void {
    const { engine, own } = this.space
    const { columns, rows } = stepped.field
    const source = intersectRects(strip.source, before.rect)
    const local = ([from, to]: Span): Span => [from - strip.rect[1][0], to - strip.rect[1][0]]
    engine.clear(stepped.field, SOLO)
    engine.copy(fieldOn(stepped, source), fieldOn(before, source), SOLO)
    own.makeRoom(columns, rows)
    engine.filter(stepped.field, own.table(operator, columns, rows), SOLO, {
      columns: this.lineFilter(strip.images[0][0].filter, 0, columns),
      rows: this.lineFilter(strip.images[1][0].filter, 1, rows),
      rowsIn: local(source[1]),
      rowsOut: local(strip.images[1].map((image) => originOf(image, image.target)).reduce(hull))
    })
  }

  private addImages(strip: Strip, stepped: FieldWindow, window: FieldWindow, within: Rect): void {
    if (!rectsOverlap(strip.targets, within)) return
    for (const row of strip.images[1]) {
      for (const column of strip.images[0]) {
        const target = intersectRects([column.target, row.target], within)
        if (isEmpty(target)) continue
        const origin = fieldOn(stepped, [originOf(column, target[0]), originOf(row, target[1])])
        const transfer = {
          scale: column.scale * row.scale,
          flipColumns: column.flipped,
          flipRows: row.flipped
        }
        this.space.engine.add(fieldOn(window, target), origin, transfer, SOLO)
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
