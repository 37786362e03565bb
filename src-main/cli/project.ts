import { averagingOf } from '../../src-solver/run/link-levels'
import { ScenarioError } from '../../src-solver/scenario/error'
import { listOf } from '../../src-solver/scenario/wording'
import { HostError, refused } from '../contract/failure'
import type { Item, ItemKind } from '../contract/records'
import { sweepCsv } from '../formats/csv'
import type { Document } from '../formats/document'
import { writeDocument } from '../formats/document'
import { transact } from '../store/database'
import { KIND_LABELS } from '../store/items'
import { COHERENT_ONLY } from '../store/older-results'
import { Project } from '../store/project'
import { readDocumentFile } from './files'
import { OutputFile } from './output-file'
import { print, printJson, table, tell, warningLines } from './terminal'
import { radioWarnings } from '../../src-solver/radio/warnings'

export const shortId = (id: string): string => id.slice(0, 8)

export async function withProject(
  project: Project,
  work: (project: Project) => Promise<void> | void
): Promise<void> {
  try {
    await work(project)
  } finally {
    project.close()
  }
}

/** Finds an item by its name or the start of its id. The kinds are searched in the order given. */
export function findItem<Kind extends ItemKind>(
  project: Project,
  reference: string,
  kinds: Kind[]
): { kind: Kind; id: string } {
  const found = project.items.find(reference)
  for (const kind of kinds) {
    const ids = found.filter((item) => item.kind === kind).map(({ id }) => id)
    if (ids.length === 1) return { kind, id: ids[0] }
    if (ids.length > 1) {
      throw refused(
        `"${reference}" fits ${ids.length} ${KIND_LABELS[kind]}s. Name one by its id: ${ids.slice(-10).map(shortId).join(', ')}.`
      )
    }
  }
  const wanted = listOf(
    kinds.map((kind) => KIND_LABELS[kind]),
    'or'
  )
  throw new HostError(
    'notFound',
    `The project has no ${wanted} "${reference}". "dustwave list" shows what it has.`
  )
}

export async function importFiles(
  path: string,
  files: string[],
  { encoding }: { encoding?: string }
): Promise<void> {
  const documents: Document[] = []
  for (const file of files) {
    try {
      documents.push(await readDocumentFile(file, encoding))
    } catch (error) {
      if (!(error instanceof ScenarioError)) throw error
      tell(`"${file}" was refused, so nothing was added.`)
      throw error
    }
  }
  await withProject(Project.openOrCreate(path), (project) => {
    const ids = transact(project.db, () =>
      documents.map((document) => project.documents.add(document))
    )
    documents.forEach(({ kind }, i) => {
      print(
        `Added the ${KIND_LABELS[kind]} "${project.items.get(kind, ids[i]).name}" as ${shortId(ids[i])}.`
      )
    })
  })
}

export function list(
  path: string,
  { search, json }: { search?: string; json?: boolean }
): Promise<void> {
  return withProject(Project.open(path), ({ items, runs, sweeps }) => {
    const common = ({
      id,
      name,
      tags,
      notes,
      createdAt
    }: Item): Omit<Item, 'updatedAt' | 'deleted'> => ({ id, name, tags, notes, createdAt })
    const lists = {
      scenarios: items.list('scenario', { search }).map(common),
      dustProfiles: items.list('dustProfile', { search }).map(common),
      runs: runs.list({ search }).runs.map((run) => {
        const { scenarioId, scenarioChanged, status } = run
        return { ...common(run), scenarioId, scenarioChanged, status }
      }),
      sweeps: sweeps.list({ search }).map((sweep) => {
        const { status, done, total } = sweep
        return { ...common(sweep), status, done, total }
      })
    }
    if (json) return printJson({ version: 1, ...lists })

    const row = (kind: ItemKind, item: ReturnType<typeof common>, status = ''): string[] => [
      shortId(item.id),
      KIND_LABELS[kind],
      item.name,
      item.createdAt.slice(0, 16).replace('T', ' '),
      status,
      item.tags.join(', ')
    ]
    const rows = [
      ...lists.scenarios.map((item) => row('scenario', item)),
      ...lists.dustProfiles.map((item) => row('dustProfile', item)),
      ...lists.runs.map((run) =>
        row('run', run, run.status + (run.scenarioChanged ? ', scenario differs' : ''))
      ),
      ...lists.sweeps.map((sweep) =>
        row('sweep', sweep, `${sweep.status}, ${sweep.done} of ${sweep.total}`)
      )
    ]
    print(
      rows.length > 0
        ? table(['Id', 'Kind', 'Name', 'Created (UTC)', 'Status', 'Tags'], rows)
        : 'Nothing found.'
    )
  })
}

export function exportItem(path: string, reference: string, outPath: string): Promise<void> {
  const out = new OutputFile(outPath, ['csv', 'npz', 'json'])
  const { format } = out
  return withProject(Project.open(path), async (project) => {
    if (format === 'json') {
      const { kind, id } = findItem(project, reference, ['scenario', 'dustProfile', 'run'])
      const body =
        kind === 'run' ? project.frozen.scenario(id) : project.documents.get(kind, id).body
      return out.write(writeDocument(body))
    }
    const { kind, id } = findItem(project, reference, format === 'csv' ? ['run', 'sweep'] : ['run'])
    if (kind === 'sweep') return out.write(await sweepCsv(project.sweeps.get(id)))
    const result = project.runs.result(id)
    const scenario = project.frozen.scenario(id)
    await out.writeResult(scenario, result)
    tell(warningLines(radioWarnings(scenario)))
    if (averagingOf(result.links) === 'coherent') tell(COHERENT_ONLY.message)
  })
}
