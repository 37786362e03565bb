import { basename, extname, resolve } from 'node:path'
import type { Scenario } from '../../src-solver/scenario/schema'
import { refused } from '../contract/failure'
import type { Document } from '../formats/document'
import {
  initialiseDatabase,
  openDatabase,
  produceDatabase,
  produceNewDatabase,
  transact
} from './database'
import type { Database, OpenOptions } from './database'
import { isSameFile } from './destination'
import { Documents } from './documents'
import { DustMargins } from './dust-margins'
import { FloorPictures } from './floor-pictures'
import { Frozen } from './frozen'
import { Items } from './items'
import { Runs } from './runs'
import { Sweeps } from './sweeps'

export const PROJECT_EXTENSION = 'dustwave'

export function projectName(path: string): string {
  return basename(path, extname(path))
}

function produceAtFree(paths: Iterable<string>, fill: (scratchPath: string) => void): string {
  for (const path of paths) if (produceNewDatabase(path, fill)) return path
  throw refused('Every name for the project is taken.')
}

/** An open project file. */
export class Project {
  readonly items: Items
  readonly documents: Documents
  readonly dustMargins: DustMargins
  readonly floorPictures: FloorPictures
  readonly frozen: Frozen
  readonly runs: Runs
  readonly sweeps: Sweeps

  private constructor(
    readonly db: Database,
    readonly path: string
  ) {
    this.items = new Items(db)
    this.documents = new Documents(db, this.items)
    this.dustMargins = new DustMargins(db)
    this.floorPictures = new FloorPictures(db)
    this.frozen = new Frozen(db)
    this.runs = new Runs(db, this.items, this.frozen)
    this.sweeps = new Sweeps(db, this.items, this.frozen, this.runs)
  }

  static open(path: string, options?: OpenOptions): Project {
    return new Project(openDatabase(resolve(path), options), resolve(path))
  }

  /** Replaces whatever is at `path`. */
  static create(path: string, scenarios: Scenario[] = []): Project {
    produceDatabase(path, (scratchPath) => Project.fill(scratchPath, scenarios))
    return Project.open(path)
  }

  /** Of several programs that create one project at once, one makes it and all open that one. */
  static openOrCreate(path: string, scenarios: Scenario[] = []): Project {
    produceNewDatabase(path, (scratchPath) => Project.fill(scratchPath, scenarios))
    return Project.open(path)
  }

  /** Takes the first of `paths` that is free. */
  static createAtFree(paths: Iterable<string>, scenarios: Scenario[] = []): Project {
    return Project.open(produceAtFree(paths, (path) => Project.fill(path, scenarios)))
  }

  private static fill(emptyFile: string, scenarios: Scenario[]): void {
    const draft = new Project(initialiseDatabase(emptyFile), emptyFile)
    try {
      transact(draft.db, () => {
        for (const body of scenarios) draft.documents.add({ kind: 'scenario', body })
      })
    } finally {
      draft.close()
    }
  }

  /** This counter changes whenever another program has written to the file. */
  get foreignWrites(): number {
    return this.db.pragma('data_version', { simple: true }) as number
  }

  isAt(path: string): boolean {
    return isSameFile(this.path, path)
  }

  saveCopy(path: string): void {
    if (this.isAt(path)) {
      throw refused('That is the open project itself. Choose another name.')
    }
    produceDatabase(path, (scratchPath) => this.copyInto(scratchPath))
  }

  /** Takes the first of `paths` that is free, and returns it. */
  saveCopyAtFree(paths: Iterable<string>): string {
    return produceAtFree(paths, (scratchPath) => this.copyInto(scratchPath))
  }

  /** Copies a scenario or dust profile, with all that belongs to it, here or into `target`. */
  copyDocument(kind: Document['kind'], id: string, target: Project = this): string {
    const { tags, notes } = this.items.get(kind, id)
    const document = this.documents.get(kind, id)
    const picture = this.floorPictures.get(id)
    return transact(target.db, () => {
      const copyId = target.documents.add(document, { tags, notes })
      if (picture) target.floorPictures.set(copyId, picture)
      return copyId
    })
  }

  /** Takes over the sweeps of a shard and their finished points; returns how many were new. */
  merge(shard: Project): number {
    let merged = 0
    for (const { id } of shard.sweeps.list()) {
      const { name, tags, notes, createdAt, scenarioId, axes } = shard.sweeps.summary(id)
      const scenario = shard.frozen.scenario(id)
      this.sweeps.add({ id, name, tags, notes, createdAt, scenarioId, axes, scenario })
      for (const [index, run] of shard.runs.ofSweep(id)) {
        if (run.status !== 'done') continue
        const point = {
          name: run.name,
          createdAt: run.createdAt,
          scenario: shard.frozen.scenario(run.id)
        }
        const result = shard.runs.result(run.id)
        transact(this.db, () => {
          const runId = this.sweeps.claim(id, index, point)
          if (!runId) return
          this.runs.finish(runId, result, run.seconds)
          merged++
        })
      }
    }
    return merged
  }

  close(): void {
    this.runs.close()
    this.db.close()
  }

  private copyInto(emptyFile: string): void {
    this.db.prepare('VACUUM INTO ?').run(emptyFile)
    // Nobody is working on the copy's unfinished runs.
    const copy = openDatabase(emptyFile)
    try {
      copy.prepare('UPDATE runs SET owner = NULL WHERE owner IS NOT NULL').run()
    } finally {
      copy.close()
    }
  }
}
