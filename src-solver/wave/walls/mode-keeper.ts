/** Carries out the steps of `guide.ts` on the field, before and after a fold [guide]. */
import type { Span } from '../../maths/span'
import { lastAtMost, lengthOf, orient } from '../../maths/span'
import type { Field, Stencil } from '../engine/engine'
import { SOLO } from '../engine/engine'
import { BumpArena } from '../memory/arena'
import type { FieldWindow } from '../memory/field-window'
import { fieldIn, fieldOn, fieldSamples, scaledBy, SIDES } from '../memory/field-window'
import type { Workspace } from '../memory/workspace'
import type { LineGroups } from '../obstacles/obstructions'
import type { Guide } from './guide'

/** The runs of lines that meet no obstacle. The modes are the empty guide's, and hold on those alone. */
function clearRuns([from, to]: Span, { edges, obstructions }: LineGroups): Span[] {
  const runs: Span[] = []
  for (let start = from, group = lastAtMost(edges, from); start < to; group++) {
    const end = Math.min(to, edges.at(group + 1) ?? to)
    if (!obstructions[group]?.length) runs.push([start, end])
    start = end
  }
  return runs
}

export class ModeKeeper {
  constructor(
    private readonly guide: Guide,
    private readonly s: number,
    private readonly space: Workspace
  ) {}

  /** Runs `fold` on these lines, which have gone `distance` since the last one. */
  around(
    fold: () => void,
    window: FieldWindow,
    lines: Span,
    lineGroups: LineGroups,
    distance: number
  ): void {
    const { engine } = this.space
    const { cells, amplitudes, shapes, grazing, damping } = this.guide
    const arena = new BumpArena(this.space.guide)
    const [before, after, damped] = [amplitudes, amplitudes, grazing].map(
      ({ length }): FieldWindow => {
        const rect = orient(this.s, [0, length], lines)
        const [columns, rows] = rect.map(lengthOf)
        const field = fieldIn(arena.slot(fieldSamples(columns, rows)), columns, rows)
        engine.clear(field, SOLO)
        return { field, rect }
      }
    )
    const runs = clearRuns(lines, lineGroups).map((run) => ({
      field: fieldOn(window, orient(this.s, cells, run)),
      partOf: (whole: FieldWindow) => fieldOn(whole, orient(this.s, whole.rect[this.s], run))
    }))

    for (const { field, partOf } of runs) {
      this.addMapped(partOf(before), field, amplitudes)
      this.addMapped(partOf(damped), field, grazing)
      engine.add(field, partOf(damped), scaledBy(Math.expm1(-damping * distance)), SOLO)
    }
    fold()
    for (const { field, partOf } of runs) {
      this.addMapped(partOf(after), field, amplitudes)
      engine.add(partOf(before), partOf(after), scaledBy(-1), SOLO)
      this.addMapped(field, partOf(before), shapes)
    }
  }

  private addMapped(target: Field, source: Field, stencils: readonly Stencil[]): void {
    const side = SIDES[this.s]
    const map = this.space.own.lineMap(stencils, side, source[side], () => stencils)
    this.space.engine.mapLines(target, source, map, SOLO)
  }
}
