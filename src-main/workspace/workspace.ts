import { basename } from 'node:path'
import type { Launcher } from '../jobs/protocol'
import { JobQueue } from '../jobs/queue'
import { Solvers } from '../jobs/solvers'
import { Home, projectEntry } from '../store/home'
import { Project } from '../store/project'
import type { AppEvent } from '../contract/contract'
import { listExamples } from './examples'
import { refused, toFailure } from '../contract/failure'
import type { ItemKind, ProjectInfo } from '../contract/records'
import { ITEM_KINDS } from '../contract/records'

const DEFAULT_PROJECT = 'My studies'
const WATCH_INTERVAL_MS = 1000

/**
 * Paths come only from these dialogs, never from the page. Each resolves to `null` if it is
 * cancelled.
 */
export interface ProjectDialogs {
  chooseExisting(title: string): Promise<string | null>
  /** Asks where to save a file, which is a project unless another extension is given. */
  chooseNew(title: string, name: string, extension?: string): Promise<string | null>
}

export interface WorkspaceOptions {
  readonly homeFolder: string
  readonly launch: Launcher
  readonly threads?: number
  /** Only the desktop has file dialogs. */
  readonly dialogs?: ProjectDialogs
  /** Turns a page into a PDF. Only the desktop can. */
  readonly printPdf?: (page: string) => Promise<Uint8Array>
  /** The project to start with. The default is the one that was open last. */
  readonly project?: Project
}

/** What a running app holds: the open project, the queue, and those who listen to them. */
export class Workspace {
  readonly home: Home
  readonly solvers: Solvers
  readonly queue: JobQueue
  readonly dialogs: ProjectDialogs | undefined
  readonly printPdf: WorkspaceOptions['printPdf']
  private current: Project
  private notice: string | null = null
  private seenWrites: number
  private readonly listeners = new Set<(event: AppEvent) => void>()
  private readonly watcher: NodeJS.Timeout

  constructor(options: WorkspaceOptions) {
    this.home = new Home(options.homeFolder)
    this.dialogs = options.dialogs
    this.printPdf = options.printPdf
    this.solvers = new Solvers(options.launch, { threads: options.threads, reuse: true })
    this.queue = new JobQueue({
      onChange: (jobs) => this.emit({ type: 'jobs', jobs }),
      onError: (error) => this.emit({ type: 'failure', error: toFailure(error) })
    })
    this.current = options.project ?? this.openLast()
    this.home.remember(this.current.path)
    this.seenWrites = this.current.foreignWrites
    this.watcher = setInterval(() => this.watch(), WATCH_INTERVAL_MS).unref()
  }

  get project(): Project {
    return this.current
  }

  get projectInfo(): ProjectInfo {
    const { path, db } = this.current
    const readOnlyNotice = `"${basename(path)}" is read-only. Save a copy and open that to edit or run.`
    const notice = this.notice ?? (db.readonly ? readOnlyNotice : null)
    return { ...projectEntry(path), readOnly: db.readonly, notice }
  }

  subscribe(listener: (event: AppEvent) => void): () => void {
    this.listeners.add(listener)
    return () => void this.listeners.delete(listener)
  }

  emit(event: AppEvent): void {
    for (const listener of this.listeners) listener(event)
  }

  changed(...kinds: ItemKind[]): void {
    this.emit({ type: 'changed', kinds })
  }

  /** The open project stays if `open` throws. */
  switchTo(open: () => Project): ProjectInfo {
    if (this.queue.list().length > 0) {
      throw refused('Runs are under way in this project. Let them finish or cancel them first.')
    }
    const next = open()
    this.current.close()
    this.current = next
    this.notice = null
    this.seenWrites = next.foreignWrites
    this.home.remember(next.path)
    this.emit({ type: 'project', project: this.projectInfo })
    return this.projectInfo
  }

  async close(): Promise<void> {
    clearInterval(this.watcher)
    await this.queue.stopAll('interrupted')
    this.solvers.close()
    this.current.close()
  }

  private openLast(): Project {
    const last = this.home.recent().at(0)
    const attempts = [
      ...(last ? [() => Project.open(last)] : []),
      () => Project.openOrCreate(this.home.projectPath(DEFAULT_PROJECT), listExamples())
    ]
    for (const attempt of attempts) {
      try {
        return attempt()
      } catch (error) {
        this.notice ??= `${toFailure(error).message} Another project was opened instead.`
      }
    }
    return Project.createAtFree(this.home.projectPaths(DEFAULT_PROJECT), listExamples())
  }

  private watch(): void {
    try {
      const writes = this.current.foreignWrites
      if (writes !== this.seenWrites) this.changed(...ITEM_KINDS)
      this.seenWrites = writes
    } catch {
      // The next request will fail in the same way, and reports the error to the user.
    }
  }
}
