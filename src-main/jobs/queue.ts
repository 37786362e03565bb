import type { Progress } from '../../src-solver/run/result'
import type { Job } from '../contract/records'
import { secondsLeft } from './time-left'

const NOTIFY_INTERVAL_MS = 100

/** Why a job's signal was aborted: the user cancelled it, or the program is ending. */
type StopReason = 'cancelled' | 'interrupted'

export interface JobControl {
  readonly signal: AbortSignal
  readonly onProgress: (progress: Progress) => void
}

interface JobSpec extends Pick<Job, 'id' | 'kind' | 'name'> {
  readonly estimateSeconds: number
  /**
   * This is called exactly once. If the job was stopped while queued, the signal is already
   * aborted.
   */
  work(control: JobControl): Promise<void>
}

interface Entry {
  readonly spec: JobSpec
  readonly controller: AbortController
  progress: Progress
  started?: { readonly atMs: number; readonly ended: Promise<void> }
}

interface QueueListener {
  onChange(jobs: Job[]): void
  onError(error: unknown): void
}

/** Jobs run one after the other, since each uses every core. */
export class JobQueue {
  private entries: Entry[] = []
  private timer: NodeJS.Timeout | undefined

  constructor(private readonly listener: QueueListener) {}

  add(spec: JobSpec): void {
    const progress = { fraction: 0, label: 'Waiting' }
    this.entries.push({ spec, controller: new AbortController(), progress })
    this.advance()
  }

  has(id: string): boolean {
    return this.entries.some(({ spec }) => spec.id === id)
  }

  list(): Job[] {
    return this.entries.map(({ spec, progress, started }) => ({
      id: spec.id,
      kind: spec.kind,
      name: spec.name,
      state: started ? 'running' : 'queued',
      ...progress,
      secondsLeft: secondsLeft(
        spec.estimateSeconds,
        started ? (performance.now() - started.atMs) / 1000 : 0,
        progress.fraction
      )
    }))
  }

  /** Resolves once the job has stopped. Cancelling a job that has already ended does nothing. */
  async stop(id: string, reason: StopReason): Promise<void> {
    const entry = this.entries.find(({ spec }) => spec.id === id)
    if (!entry) return
    entry.controller.abort(reason)
    await this.start(entry)
  }

  async stopAll(reason: StopReason): Promise<void> {
    await Promise.all(this.entries.map(({ spec }) => this.stop(spec.id, reason)))
  }

  private advance(): void {
    if (this.entries.length > 0) void this.start(this.entries[0])
    this.notify()
  }

  private start(entry: Entry): Promise<void> {
    if (entry.started) return entry.started.ended
    entry.progress = { fraction: 0, label: 'Starting' }
    const onProgress = (progress: Progress): void => {
      entry.progress = progress
      this.timer ??= setTimeout(() => this.notify(), NOTIFY_INTERVAL_MS)
    }
    const ended = entry.spec
      .work({ signal: entry.controller.signal, onProgress })
      .catch((error: unknown) => this.listener.onError(error))
      .finally(() => {
        this.entries = this.entries.filter((other) => other !== entry)
        this.advance()
      })
    entry.started = { atMs: performance.now(), ended }
    return ended
  }

  private notify(): void {
    clearTimeout(this.timer)
    this.timer = undefined
    this.listener.onChange(this.list())
  }
}
