/** The stencils for a row of places along one side, packed into as little work as they allow. */
import type { Span } from '../../maths/span'
import { hull, lengthOf, orient } from '../../maths/span'
import type { Field, Stencil } from '../engine/engine'
import { SOLO } from '../engine/engine'
import { spanOf } from '../filters/taps'
import type { FieldWindow } from '../memory/field-window'
import { fieldOn, scaledBy, SIDES } from '../memory/field-window'
import type { Workspace } from '../memory/workspace'
import type { Readout } from './stencils'

/** Neighbouring outputs that are either copies of neighbouring cells, or one line map. */
interface Run {
  readonly outputs: Span
  readonly inputs: Span
  /** `null` for copies. */
  readonly stencils: readonly Stencil[] | null
  /** Names it in the cache of line maps, which would otherwise keep the stencils alive. */
  readonly key: symbol
}

export interface Mapping {
  readonly inputs: Span
  readonly outputs: number
  readonly runs: readonly Run[]
}

const isCopy = ({ weights: { re, im } }: Stencil): boolean =>
  re.length === 1 && re[0] === 1 && im[0] === 0

function runsOf(stencils: readonly (Stencil | null)[]): Run[] {
  const runs: Run[] = []
  for (let from = 0, to: number; from < stencils.length; from = to) {
    const first = stencils[from]
    to = from + 1
    if (!first) continue
    const copies = isCopy(first)
    const members = [first]
    let inputs = spanOf(first)
    for (; to < stencils.length; to++) {
      const next = stencils[to]
      if (!next || isCopy(next) !== copies || (copies && next.start !== inputs[1])) break
      members.push(next)
      inputs = hull(inputs, spanOf(next))
    }
    runs.push({ outputs: [from, to], inputs, stencils: copies ? null : members, key: Symbol() })
  }
  return runs
}

/**
 * A place's own part and its images in the pads are mapped apart, which skips the zero weights between
 * them.
 */
export function mappingOf(readouts: readonly Readout[]): Mapping {
  const runs = [
    ...runsOf(readouts.map(({ own }) => own)),
    ...runsOf(readouts.map(({ images }) => images))
  ]
  const inputs: Span = runs.length > 0 ? runs.map((run) => run.inputs).reduce(hull) : [0, 0]
  return { inputs, outputs: readouts.length, runs }
}

/** Maps the lines of `source` along side `s` into `target`, which has the mapping's outputs on that side. */
export function applyMapping(
  { engine, own }: Workspace,
  { runs }: Mapping,
  s: number,
  source: FieldWindow,
  target: Field
): void {
  const lines = source.rect[1 - s]
  const whole: FieldWindow = { field: target, rect: orient(s, [0, target[SIDES[s]]], lines) }
  engine.clear(target, SOLO)
  for (const { outputs, inputs, stencils, key } of runs) {
    const to = fieldOn(whole, orient(s, outputs, lines))
    const from = fieldOn(source, orient(s, inputs, lines))
    if (!stencils) engine.add(to, from, scaledBy(1), SOLO)
    else {
      const map = own.lineMap(key, SIDES[s], lengthOf(inputs), () =>
        stencils.map(({ start, weights }) => ({ start: start - inputs[0], weights }))
      )
      engine.mapLines(to, from, map, SOLO)
    }
  }
}
