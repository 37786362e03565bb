import type { SweepAxis } from '../../src-solver/compare/sweep-axes'
import type { InputDifference, KeyFigure, Standing } from '../../src-solver/compare/types'
import type { Estimate } from '../../src-solver/problem/method'
import type { Convergence } from '../../src-solver/run/convergence'
import type { RunResult } from '../../src-solver/run/result'
import type { DustProfile, MethodName, Quality, Scenario } from '../../src-solver/scenario/schema'

export const ITEM_KINDS = ['scenario', 'dustProfile', 'run', 'sweep'] as const
export type ItemKind = (typeof ITEM_KINDS)[number]

/** What everything in a project has. Times are ISO 8601 in UTC. */
export interface Item {
  readonly id: string
  readonly name: string
  readonly tags: string[]
  readonly notes: string
  readonly createdAt: string
  readonly updatedAt: string
  readonly deleted: boolean
}

export interface ScenarioRecord extends Item {
  readonly scenario: Scenario
}

export interface PicturePlacement {
  /** The lower left corner. */
  readonly originM: [number, number]
  readonly widthM: number
  readonly opacity: number
}

/** A picture under a scenario's plan. It is no input to the solver. */
export interface FloorPicture {
  readonly bytes: Uint8Array
  readonly placement: PicturePlacement
}

export interface DustProfileRecord extends Item {
  readonly profile: DustProfile
}

export type RunStatus = 'queued' | 'running' | 'done' | 'failed' | 'cancelled' | 'interrupted'

export type { Convergence }

export interface RunSummary extends Item {
  /** `null` once the scenario is gone for good. */
  readonly scenarioId: string | null
  /** The scenario has been edited since, in more than its name, planning and channels. */
  readonly scenarioChanged: boolean
  readonly status: RunStatus
  readonly quality: Quality
  /** `null` until the run is done. */
  readonly method: MethodName | null
  readonly seconds: number | null
  /** Why it failed. */
  readonly error: string | null
  readonly warningCount: number
  readonly sweepId: string | null
  /** The run that this one checks, at a finer quality or by the other method. */
  readonly refinesRunId: string | null
  /** Set on both runs of a finished convergence check. */
  readonly convergence: Convergence | null
}

export interface RunRecord extends RunSummary {
  /** The scenario as it was when the run was started. */
  readonly scenario: Scenario
  readonly figures: KeyFigure[]
  /** It is `null` until the run is done, and for a run of the first release. */
  readonly standing: Standing | null
}

/** A result without its maps. */
export type RunHead = Omit<RunResult, 'slices'> & { readonly sliceCount: number }

export interface RunComparison {
  readonly runs: RunRecord[]
  /** For each run, its verdict by the planning that its scenario has now, where that is another. */
  readonly presentVerdicts: Standing['verdict'][]
  /** Only the inputs that differ, with a value for each run. */
  readonly inputs: InputDifference[]
}

export interface SweepSummary extends Item {
  readonly scenarioId: string | null
  readonly axes: SweepAxis[]
  readonly total: number
  readonly done: number
  /** A `stopped` sweep has points left, and `sweep.resume` goes on with them. */
  readonly status: 'running' | 'done' | 'stopped'
}

export interface SweepPoint {
  /** The last axis varies fastest. */
  readonly index: number
  /** The value of each axis at this point. */
  readonly values: number[]
  readonly runId: string | null
  readonly status: RunStatus | 'pending'
  readonly method: MethodName | null
  readonly error: string | null
  readonly warningCount: number
  readonly figures: KeyFigure[]
  readonly standing: Standing | null
}

export interface SweepRecord extends SweepSummary {
  readonly scenario: Scenario
  readonly points: SweepPoint[]
}

export type SearchKind = 'dustMargin' | 'placement' | 'hallFit'

/** The id of a job that works on a run's dust margin, or on a scenario's placement or hall. */
export const searchJobId = (kind: SearchKind, id: string): string => `${kind}/${id}`

export interface Job {
  /** A run's job has the run's id, and a sweep's the sweep's. */
  readonly id: string
  readonly kind: 'run' | 'sweep' | 'channel' | SearchKind
  readonly name: string
  readonly state: 'queued' | 'running'
  /** From 0 to 1. */
  readonly fraction: number
  /** What is being done now. */
  readonly label: string
  readonly secondsLeft: number | null
}

export interface RunEstimate extends Estimate {
  readonly method: MethodName
  /** Why Automatic takes the method. */
  readonly reason?: string
  readonly threads: number
}

export interface ProjectEntry {
  readonly id: string
  readonly name: string
  /** This path is only displayed. No request accepts a path. */
  readonly location: string
}

export interface ProjectInfo extends ProjectEntry {
  readonly readOnly: boolean
  /** Something to tell the user once, such as why the last project could not be opened. */
  readonly notice: string | null
}

export interface AppInfo {
  readonly version: string
  readonly host: 'desktop' | 'browser'
  readonly threads: number
  readonly versions: Record<string, string>
}

export interface SavedFile {
  /** This path is only displayed. */
  readonly location: string
}

export interface FileData {
  readonly name: string
  readonly bytes: Uint8Array
}
