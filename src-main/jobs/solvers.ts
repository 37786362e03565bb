import { availableParallelism, totalmem } from 'node:os'
import { parseScenario } from '../../src-solver/checks/parse'
import type { Preview, PreviewRequest } from '../../src-solver/planning/preview'
import { fieldKeys } from '../../src-solver/run/field-key'
import type { Progress, RunResult, SliceResult } from '../../src-solver/run/result'
import type { Scenario } from '../../src-solver/scenario/schema'
import type { RunEstimate } from '../contract/records'
import { FieldCache } from './field-cache'
import type {
  Answer,
  ChannelAnswer,
  ChannelWish,
  Findings,
  Launcher,
  Search,
  SolverRequest
} from './protocol'
import { SolverProcess } from './solver-process'

const CACHE_BYTES = Math.min(512 * 2 ** 20, totalmem() / 16)
const SEARCH_REUSE_BYTES = 64 * 2 ** 20

export interface SolveControl {
  /** A command that keeps nothing needs none: Ctrl-C ends it, and the solver process then ends too. */
  readonly signal?: AbortSignal
  readonly threads?: number
  readonly onProgress?: (progress: Progress) => void
  readonly onPreview?: (slices: SliceResult[]) => void
}

interface SolversOptions {
  readonly threads?: number
  /** Whether to keep fields for later runs. */
  readonly reuse: boolean
  /** A process on all the threads that has been started already. */
  readonly standby?: SolverProcess
}

/** Runs each solve in a process of its own, so that its memory is freed when it ends. */
export class Solvers {
  readonly threads: number
  private readonly cache: FieldCache | undefined
  /**
   * This idle process answers estimates. The next solve on all threads takes it over, to save
   * starting one.
   */
  private standby: SolverProcess | undefined
  private estimates = 0
  /** One process makes the previews, and keeps the fields that the next can reuse. Another finds channels. */
  private readonly beside = new Map<SolverRequest['type'], SolverProcess>()

  constructor(
    private readonly launch: Launcher,
    options: SolversOptions
  ) {
    this.threads = options.threads ?? availableParallelism()
    this.standby = options.standby
    this.cache = options.reuse ? new FieldCache(CACHE_BYTES) : undefined
  }

  private idleProcess(): SolverProcess {
    if (!this.standby || this.standby.isStopped) {
      this.standby = new SolverProcess(this.launch, this.threads)
    }
    return this.standby
  }

  /** Rejects a scenario that is not valid, or beyond the solver's limits. */
  async estimate(scenario: unknown, threads = this.threads): Promise<RunEstimate> {
    this.estimates++
    try {
      return { ...(await this.idleProcess().estimate(parseScenario(scenario), threads)), threads }
    } finally {
      this.estimates--
    }
  }

  async preview(given: unknown, request: PreviewRequest): Promise<Preview> {
    return (await this.askBeside({
      type: 'preview',
      scenario: parseScenario(given),
      request
    })) as Preview
  }

  /** For the app, where the user waits for it. */
  async quickChannel(scenario: Scenario, wish: ChannelWish): Promise<ChannelAnswer> {
    return (await this.askBeside({ type: 'channel', scenario, wish })) as ChannelAnswer
  }

  async channel(
    scenario: Scenario,
    wish: ChannelWish,
    control: SolveControl
  ): Promise<ChannelAnswer> {
    return (await this.perform({ type: 'channel', scenario, wish }, control)) as ChannelAnswer
  }

  async solve(scenario: Scenario, control: SolveControl): Promise<RunResult> {
    const request = {
      type: 'solve',
      scenario,
      reuse: this.cache?.find(fieldKeys(scenario)) ?? [],
      wantsFields: this.cache !== undefined,
      wantsPreviews: control.onPreview !== undefined
    } as const
    return (await this.perform(request, control)) as RunResult
  }

  /**
   * It is not known in advance which fields a search needs, so it is sent the most recently used
   * ones.
   */
  async search<S extends Search>(
    scenario: Scenario,
    search: S,
    control: SolveControl
  ): Promise<Findings[S['kind']]> {
    const request = {
      type: 'search',
      scenario,
      search,
      reuse: this.cache?.latest(SEARCH_REUSE_BYTES) ?? [],
      wantsFields: this.cache !== undefined
    } as const
    return (await this.perform(request, control)) as Findings[S['kind']]
  }

  private async perform(request: SolverRequest, control: SolveControl): Promise<Answer> {
    const { signal, threads = this.threads, onProgress, onPreview } = control
    signal?.throwIfAborted()
    const solver = this.take(threads)
    const abort = (): void => solver.stop(signal?.reason)
    signal?.addEventListener('abort', abort)
    try {
      return await solver.ask(request, (report) => {
        if (report.type === 'progress') onProgress?.(report.progress)
        else if (report.type === 'preview') onPreview?.(report.slices)
        else this.cache?.keep(report.field)
      })
    } finally {
      signal?.removeEventListener('abort', abort)
      solver.stop()
    }
  }

  close(): void {
    this.standby?.stop()
    for (const solver of this.beside.values()) solver.stop()
  }

  private askBeside(request: SolverRequest): Promise<Answer> {
    const known = this.beside.get(request.type)
    const solver = known && !known.isStopped ? known : new SolverProcess(this.launch, this.threads)
    this.beside.set(request.type, solver)
    return solver.ask(request)
  }

  private take(threads: number): SolverProcess {
    if (threads !== this.threads || this.estimates > 0)
      return new SolverProcess(this.launch, threads)
    const solver = this.idleProcess()
    this.standby = undefined
    return solver
  }
}
