/** The parts of the heap in which one thread of a march works. */
import type { Engine, Team } from '../engine/engine'
import type { Slot } from './field-window'
import { TableCache } from './tables'

/** The continued field, its copy and its sum under an antenna's pattern, and two for mapping lines. */
export const READING_STAGES = 5

/** What a team needs to apply operators to windows up to some size. */
export interface StepSpace {
  readonly team: Team
  readonly tables: TableCache
  /** For the field as it was before the step. */
  readonly before: Slot
  /** For the field with each plane wave weighted by its secant [screen]. */
  readonly oblique: Slot
  /** For strips that have been stepped and wait to be added. */
  readonly staging: Slot
}

export interface Workspace {
  readonly engine: Engine
  readonly team: Team
  readonly field: Slot
  /** For the whole team on the whole cross-section. */
  readonly stepSpace: StepSpace
  /** This thread's alone: a cache, a small field, and a window with the space to step it. */
  readonly own: TableCache
  readonly small: Slot
  /** For three blocks of lines from wall to wall. */
  readonly guide: Slot
  readonly window: Slot
  /** For the stages of one reading. */
  readonly reading: Slot
  readonly windowStepSpace: StepSpace
}
