import { dirname, join } from 'node:path'
import { version } from '../../package.json'
import { sweepName, sweepValues } from '../../src-solver/compare/sweep'
import { HostError, refused } from '../contract/failure'
import { estimatePoint, performSweep } from '../jobs/sweep'
import { checksumOf } from '../store/checksum'
import { Project, PROJECT_EXTENSION, projectName } from '../store/project'
import type { NewSweep } from '../store/sweeps'
import { findItem, shortId, withProject } from './project'
import { withSolvers } from './launcher'
import { parseAxes, parseShard, type Shard } from './sweep-flags'
import { interruption, print, progressLine, tell, warningLines } from './terminal'

/** A sweep of the power may have another at each point. */
const MOST_WARNINGS = 5

export interface SweepOptions {
  readonly vary?: string[]
  readonly name?: string
  readonly shard?: string
  readonly out?: string
  readonly threads?: number
}

function define(
  project: Project,
  reference: string,
  { vary, name }: SweepOptions
): NewSweep & { id: string } {
  const { kind, id } = findItem(project, reference, vary ? ['scenario'] : ['sweep', 'scenario'])
  if (kind === 'sweep')
    return { ...project.sweeps.summary(id), scenario: project.frozen.scenario(id) }
  if (!vary) throw refused(`Say with --vary what to sweep in "${reference}".`)
  const { scenario } = project.documents.scenario(id)
  const axes = parseAxes(vary)
  return {
    // The id is a hash of the inputs, so a repeated command resumes the sweep and all shards get
    // the same id.
    id: checksumOf(JSON.stringify([version, scenario, axes])).slice(0, 32),
    name: name?.trim() || sweepName(scenario, axes),
    scenario,
    scenarioId: id,
    axes
  }
}

function shardPath(path: string, sweepId: string, { number, count }: Shard): string {
  const name = `${projectName(path)}.${shortId(sweepId)}.shard-${number}-of-${count}`
  return join(dirname(path), `${name}.${PROJECT_EXTENSION}`)
}

function report(project: Project, id: string, indices: number[]): void {
  const runs = project.runs.ofSweep(id)
  for (const run of runs.values()) if (run.error) tell(`${run.name}: ${run.error}`)
  const warnings = project.sweeps.get(id).points.flatMap(({ standing }) => standing?.warnings ?? [])
  tell(warningLines([...new Set(warnings)].slice(-MOST_WARNINGS).map((message) => ({ message }))))
  const done = indices.filter((index) => runs.get(index)?.status === 'done').length
  print(`Sweep ${shortId(id)}: ${done} of ${indices.length} points done, in "${project.path}".`)
  if (done < indices.length)
    throw new HostError('internal', 'The same command goes on with the rest.')
}

export function sweep(path: string, reference: string, options: SweepOptions): Promise<void> {
  const shard = options.shard === undefined ? undefined : parseShard(options.shard)
  if (options.out !== undefined && !shard) {
    throw refused('--out names the file of a shard. "dustwave export" writes results.')
  }
  // Shards only read the project: locks are not to be trusted on a cluster's file system.
  return withProject(Project.open(path, { readOnly: shard !== undefined }), (project) =>
    withSolvers(options.threads, async (solvers) => {
      const definition = define(project, reference, options)
      const { id, scenario, axes } = definition
      const cost = await estimatePoint(solvers, scenario, axes)
      const known = project.runs.ofSweep(id)
      const indices = [...sweepValues(axes).keys()].filter(
        (index) =>
          !shard ||
          (index % shard.count === shard.number - 1 && known.get(index)?.status !== 'done')
      )
      const wanted = new Set(indices)

      async function solveInto(target: Project): Promise<void> {
        target.sweeps.add(definition)
        await performSweep(target, solvers, id, cost, {
          signal: interruption(),
          includes: (index) => wanted.has(index),
          onProgress: progressLine((cost.seconds * indices.length) / solvers.threads)
        })
        report(target, id, indices)
      }
      if (!shard) return solveInto(project)
      await withProject(Project.openOrCreate(options.out ?? shardPath(path, id, shard)), solveInto)
    })
  )
}

export function merge(path: string, shardPaths: string[]): Promise<void> {
  return withProject(Project.open(path), async (project) => {
    const sweepIds = new Set<string>()
    let merged = 0
    for (const file of shardPaths) {
      if (project.isAt(file)) continue
      await withProject(Project.open(file, { readOnly: true }), (shard) => {
        const sweeps = shard.sweeps.list()
        if (sweeps.length === 0) tell(`"${file}" holds no sweep.`)
        for (const { id } of sweeps) sweepIds.add(id)
        merged += project.merge(shard)
      })
    }
    print(`New points: ${merged}.`)
    for (const id of sweepIds) {
      const { name, done, total } = project.sweeps.summary(id)
      print(`Sweep ${shortId(id)} "${name}": ${done} of ${total} points done.`)
    }
  })
}
