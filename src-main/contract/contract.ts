import { z } from 'zod'
import { sweepAxesSchema } from '../../src-solver/compare/sweep-axes'
import type { DustMargin } from '../../src-solver/planning/dust-margin'
import type { Placement } from '../../src-solver/planning/placement'
import type { Preview } from '../../src-solver/planning/preview'
import { SHARPNESS } from '../../src-solver/planning/preview'
import { readOptionsSchema } from '../../src-solver/previews/options-schema'
import type { Reading } from '../../src-solver/previews/previews'
import type { RunResult, SliceResult } from '../../src-solver/run/result'
import { MAX_SURVEYS } from '../../src-solver/scenario/survey-schema'
import type { HallFit } from '../../src-solver/survey/hall/fit'
import { ITEM_KINDS } from './records'
import type * as R from './records'
import type { ChannelResult } from '../../src-solver/multipath/link'
import { MOST_PATHS } from '../../src-solver/multipath/taps'

export type * from './records'

const none = z.strictObject({})
const id = z.string().min(1).max(100)
const byId = z.strictObject({ id })
const name = z.string().trim().min(1).max(200)
const item = z.strictObject({ kind: z.enum(ITEM_KINDS), id })
const document = z.strictObject({ kind: z.enum(['scenario', 'dustProfile']), id })
const bytes = z.custom<Uint8Array>((value) => value instanceof Uint8Array, 'Expected bytes')
const file = z.strictObject({ name: z.string().min(1).max(255), bytes })
const placement = z.strictObject({
  originM: z.tuple([z.number(), z.number()]),
  widthM: z.number().positive(),
  opacity: z.number().min(0).max(1)
})
const picture = z.strictObject({
  bytes: bytes.refine(({ length }) => length <= 20 * 2 ** 20, 'A picture may have at most 20 MB'),
  placement
})
/** `search` looks in names, tags and notes. `deleted` lists the bin instead. */
const listing = z.strictObject({
  search: z.string().max(200).default(''),
  deleted: z.boolean().default(false)
})
/** A run, with a scenario whose link budget, requirement and channels it is to be judged by. */
const judgedRun = z.strictObject({ runId: id, scenario: z.unknown() })
const channel = z.strictObject({
  scenario: z.unknown(),
  transmitter: z.string().max(200).optional(),
  frequencyGHz: z.number().optional(),
  withDust: z.boolean().optional()
})

/**
 * Scenarios and dust profiles are `unknown` here, because their own parsers give better error
 * messages.
 */
export const requestSchemas = {
  'app.info': none,

  'project.current': none,
  'project.recent': none,
  /** The desktop asks where to put it; a server keeps it in its own folder. */
  'project.create': z.strictObject({ name }),
  /** Desktop only: asks for a file. In a browser, use `project.upload`. */
  'project.open': none,
  'project.openRecent': byId,
  /** Desktop only: asks where. In a browser, use `project.download`. */
  'project.saveCopy': none,
  'project.upload': file,
  'project.download': none,
  'project.emptyBin': none,

  'example.list': none,

  'scenario.list': listing,
  'scenario.get': byId,
  'scenario.create': z.strictObject({ scenario: z.unknown() }),
  'scenario.save': z.strictObject({ id, scenario: z.unknown() }),
  'scenario.estimate': z.strictObject({ scenario: z.unknown() }),
  /** A rough map and verdict by rays, at once and beside the queue. Nothing is stored. */
  'scenario.preview': z.strictObject({
    scenario: z.unknown(),
    sharpness: z
      .int()
      .min(0)
      .max(SHARPNESS.length - 1),
    frequencyGHz: z.number(),
    slice: z.string().max(200)
  }),

  'picture.get': z.strictObject({ scenarioId: id }),
  'picture.set': z.strictObject({ scenarioId: id, picture: picture.nullable() }),
  'picture.place': z.strictObject({ scenarioId: id, placement }),

  'dustProfile.list': listing,
  'dustProfile.create': z.strictObject({ profile: z.unknown() }),
  'dustProfile.save': z.strictObject({ id, profile: z.unknown() }),

  'item.update': item.extend({
    name: name.optional(),
    tags: z.array(z.string().trim().min(1).max(50)).max(50).optional(),
    notes: z.string().max(100_000).optional()
  }),
  'item.delete': item,
  'item.undelete': item,
  'item.duplicate': document,
  /**
   * Copies an item to a recent project. Without `projectId`, the desktop asks for a project file.
   */
  'item.copyToProject': document.extend({ projectId: id.optional() }),
  'item.exportJson': document,
  /** Takes a scenario or a dust profile, whichever the file holds. */
  'item.importJson': file,

  /** Newest first, without the points of sweeps. */
  'run.list': listing.extend({
    scenarioId: id.optional(),
    offset: z.int().min(0).default(0),
    limit: z.int().min(1).max(10_000).default(50)
  }),
  'run.get': byId,
  'run.result': byId,
  'run.head': byId,
  'run.slice': z.strictObject({ runId: id, index: z.int().min(0) }),
  /** Runs the scenario as it is saved. */
  'run.start': z.strictObject({ scenarioId: id }),
  'run.again': byId,
  /** Starts a new run at the next finer quality. */
  'run.checkConvergence': byId,
  /** Starts a new run by the method that this one did not take. */
  'run.checkMethod': byId,
  'run.restoreScenario': byId,
  'run.export': z.strictObject({ id, format: z.enum(['csv', 'npz']) }),
  /**
   * Desktop only: asks for a path and writes to it directly, so a large file never passes through
   * the page.
   */
  'run.saveExport': z.strictObject({ id, format: z.enum(['csv', 'npz']) }),

  'compare.runs': z.strictObject({ ids: z.array(id).min(1).max(20) }),

  'sweep.list': listing,
  'sweep.get': byId,
  'sweep.start': z.strictObject({ scenarioId: id, name: name.optional(), axes: sweepAxesSchema }),
  'sweep.estimate': z.strictObject({ scenario: z.unknown(), axes: sweepAxesSchema }),
  'sweep.resume': byId,
  'sweep.exportCsv': byId,

  /**
   * Returns the dust margin found earlier for this run with the same planning settings, if there is
   * one.
   */
  'planning.dustMargin': judgedRun,
  'planning.findDustMargin': judgedRun.extend({ upToMgM3: z.number().positive().optional() }),
  /** Searches the scenario as it is saved. */
  'planning.findPlacement': z.strictObject({
    scenarioId: id,
    solveAll: z.boolean().default(false)
  }),
  /** Fits the hall of the scenario as it is saved to the surveys of these names. */
  'planning.fitHall': z.strictObject({
    scenarioId: id,
    surveys: z.array(z.string().max(200)).min(1).max(MAX_SURVEYS)
  }),
  /** Only the desktop makes a PDF. */
  'planning.report': judgedRun.extend({
    format: z.enum(['html', 'pdf']),
    customer: z.string().max(200).default(''),
    author: z.string().max(200).default('')
  }),

  /** The channel at a scenario's receivers, with its paths, at once and beside the queue. Nothing is stored. */
  'channel.solve': channel,
  'channel.export': channel.extend({
    format: z.enum(['csv', 'npz', 'json']),
    taps: z.int().min(2).max(MOST_PATHS).optional()
  }),

  /** Changes nothing: src-solver/previews applies the preview to a scenario. */
  'import.read': z.strictObject({ file, options: readOptionsSchema.default({}) }),

  /** Desktop only: asks where to save a file that the page holds, and writes it. */
  'file.save': z.strictObject({
    name: z.string().regex(/.\.(csv|html|json|npz|pdf|png|svg)$/s),
    bytes
  }),

  'job.list': none,
  'job.cancel': byId
}

/** `null` in place of a project means that the user closed the dialog. */
export interface Responses {
  'app.info': R.AppInfo

  'project.current': R.ProjectInfo
  'project.recent': R.ProjectEntry[]
  'project.create': R.ProjectInfo | null
  'project.open': R.ProjectInfo | null
  'project.openRecent': R.ProjectInfo
  'project.saveCopy': R.ProjectEntry | null
  'project.upload': R.ProjectInfo
  'project.download': R.FileData
  'project.emptyBin': { readonly removed: number }

  'example.list': R.ScenarioRecord['scenario'][]

  'scenario.list': R.Item[]
  'scenario.get': R.ScenarioRecord
  'scenario.create': R.ScenarioRecord
  'scenario.save': R.ScenarioRecord
  'scenario.estimate': R.RunEstimate
  'scenario.preview': Preview

  'picture.get': R.FloorPicture | null
  'picture.set': null
  'picture.place': null

  'dustProfile.list': R.DustProfileRecord[]
  'dustProfile.create': R.DustProfileRecord
  'dustProfile.save': R.DustProfileRecord

  'item.update': R.Item
  'item.delete': null
  'item.undelete': null
  'item.duplicate': R.Item
  'item.copyToProject': R.ProjectEntry | null
  'item.exportJson': R.FileData
  'item.importJson': {
    readonly kind: 'scenario' | 'dustProfile'
    readonly item: R.Item
    readonly notes: string[]
  }

  'run.list': { readonly runs: R.RunSummary[]; readonly total: number }
  'run.get': R.RunRecord
  'run.result': RunResult
  'run.head': R.RunHead
  'run.slice': SliceResult
  'run.start': R.RunSummary
  'run.again': R.RunSummary
  'run.checkConvergence': R.RunSummary
  'run.checkMethod': R.RunSummary
  'run.restoreScenario': R.ScenarioRecord
  'run.export': R.FileData
  'run.saveExport': R.SavedFile | null

  'compare.runs': R.RunComparison

  'sweep.list': R.SweepSummary[]
  'sweep.get': R.SweepRecord
  'sweep.start': R.SweepSummary
  'sweep.estimate': { readonly seconds: number }
  'sweep.resume': R.SweepSummary
  'sweep.exportCsv': R.FileData

  'planning.dustMargin': DustMargin | null
  'planning.findDustMargin': null
  'planning.findPlacement': null
  'planning.fitHall': null
  'planning.report': R.FileData

  'channel.solve': ChannelResult
  /** It is `null` if its job was cancelled. */
  'channel.export': R.FileData | null

  'import.read': Reading

  'file.save': R.SavedFile | null

  'job.list': R.Job[]
  'job.cancel': null
}

export type RouteName = keyof typeof requestSchemas
export type Request<M extends RouteName> = z.input<(typeof requestSchemas)[M]>

export interface Failure {
  /** `refused`: the input is at fault. `storage`: the project file or the disk is. */
  readonly code: 'refused' | 'notFound' | 'storage' | 'unreachable' | 'internal'
  /** One or more whole sentences that can be shown to the user as they are. */
  readonly message: string
  /** The fields at fault, where the input was a scenario or a dust profile. */
  readonly problems: readonly {
    readonly path: readonly (string | number)[]
    readonly message: string
  }[]
}

export type Outcome<T> =
  { readonly ok: true; readonly value: T } | { readonly ok: false; readonly error: Failure }

/** Entries of the desktop's menu that the page carries out. */
export type MenuCommand =
  | 'newProject'
  | 'openProject'
  | 'saveProjectCopy'
  | 'newScenario'
  | 'import'
  | 'undo'
  | 'redo'
  | 'run'
  | 'help'
  | 'about'

export type AppEvent =
  /** The whole queue, some ten times a second while it moves. */
  | { readonly type: 'jobs'; readonly jobs: R.Job[] }
  /** The slices of the transmitter being solved, as far as they have filled in. */
  | { readonly type: 'preview'; readonly runId: string; readonly slices: SliceResult[] }
  | { readonly type: 'runEnded'; readonly run: R.RunSummary }
  | { readonly type: 'dustMarginFound'; readonly runId: string }
  | { readonly type: 'placementFound'; readonly scenarioId: string; readonly placement: Placement }
  | { readonly type: 'hallFitted'; readonly scenarioId: string; readonly fit: HallFit }
  /**
   * This program or another has changed items of these kinds, so their lists must be loaded again.
   */
  | { readonly type: 'changed'; readonly kinds: R.ItemKind[] }
  /** Another project is open now: load everything again. */
  | { readonly type: 'project'; readonly project: R.ProjectInfo }
  /** A failure that no request waits for, such as a full disk at the end of a run. */
  | { readonly type: 'failure'; readonly error: Failure }
  | { readonly type: 'menu'; readonly command: MenuCommand }

export interface Api {
  /** Never rejects. */
  call<M extends RouteName>(method: M, request: Request<M>): Promise<Outcome<Responses[M]>>
  /** Returns the function that ends the subscription. */
  subscribe(listener: (event: AppEvent) => void): () => void
}
