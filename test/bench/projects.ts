import { mkdtempSync, rmSync, statSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { requestSchemas } from '../../src-main/contract/contract'
import { transact } from '../../src-main/store/database'
import { Project } from '../../src-main/store/project'
import { quickScenario, sampleResult } from '../main/samples'
import { median, medianMs, rounded, type Section } from './section'

const RUN_COUNTS = [10, 1000]

function fill(path: string, count: number) {
  const scenario = quickScenario()
  const result = sampleResult(scenario, 100)
  const project = Project.create(path, [scenario])
  const [{ id: scenarioId }] = project.items.list('scenario')
  transact(project.db, () => {
    for (let i = 0; i < count; i++) {
      project.runs.finish(project.runs.add({ scenario, scenarioId }), result, 1)
    }
  })
  project.close()
}

/** What the app asks for on opening a project. */
function openAndList(path: string) {
  const project = Project.open(path)
  project.items.list('scenario')
  project.items.list('dustProfile')
  project.sweeps.list()
  project.runs.list(requestSchemas['run.list'].parse({}))
  project.close()
}

export const projects: Section = {
  name: 'projects',
  title: 'Opening a project and listing it, with the first page of its runs',
  async run() {
    const folder = mkdtempSync(join(tmpdir(), 'dustwave-'))
    try {
      const paths = RUN_COUNTS.map((count) => join(folder, `${count}.dustwave`))
      paths.forEach((path, i) => fill(path, RUN_COUNTS[i]))
      // In turns, so that both meet the same load on the machine.
      const rounds = Array.from({ length: 9 }, () =>
        paths.map((path) => medianMs(() => openAndList(path), 7))
      )
      const rows = RUN_COUNTS.map((runs, i) => ({
        runs,
        fileMB: rounded(statSync(paths[i]).size / 1e6),
        ms: rounded(median(rounds.map((round) => round[i])))
      }))
      return {
        figures: { projectOpening: rows },
        table: [['runs', 'file (MB)', 'ms'], ...rows.map((row) => Object.values(row).map(String))]
      }
    } finally {
      rmSync(folder, { recursive: true })
    }
  }
}
