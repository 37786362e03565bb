import type { Pair } from '../../../ui/canvas/viewport'

/** The steps in which a handle that does not snap to places changes a length or an angle. */
export interface Steps {
  readonly lengthM: number
  readonly angleDeg: number
}

export const FINE_STEPS: Steps = { lengthM: 0.01, angleDeg: 1 }

/** A grip by which a thing is reshaped. */
export interface Handle<Thing> {
  readonly atPx: Pair
  readonly cursor: string
  /** It is drawn as a square if this is left out. */
  readonly look?: 'round' | 'diamond'
  /** A line is drawn from here to it. */
  readonly stalkPx?: Pair
  /** It is given the pointer's own place, and keeps to the steps by itself. */
  readonly stepped?: boolean
  /** For a corner of a line: the line's other corners, which it snaps to. */
  readonly fellowsM?: readonly Pair[]
  dragTo(atM: Pair, steps: Steps): Thing
  /** What to write beside the selection during the drag, in place of its size. */
  captionAt?(atM: Pair, steps: Steps): string
}

export const inSteps = (value: number, step: number): number => Math.round(value / step) * step

/** The same handles, for the whole that the thing is part of. */
export const handlesWithin = <Part, Whole>(
  handles: readonly Handle<Part>[],
  wholeWith: (part: Part) => Whole
): Handle<Whole>[] =>
  handles.map((handle) => ({
    ...handle,
    dragTo: (atM, steps) => wholeWith(handle.dragTo(atM, steps))
  }))
