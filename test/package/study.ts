import { spawnSync, type ChildProcess, type SpawnSyncOptions } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished } from 'vitest'
import { ROOT } from '../../src-main/setup/steps.mjs'
import { msiText } from '../main/readers/files'
import { friisDbm, quickScenario } from '../main/samples'

export const QUICK_DBM = friisDbm(42, 2, 20)

export function awkwardFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'Usine à Zürich '))
  onTestFinished(() => rmSync(folder, { recursive: true, force: true, maxRetries: 10 }))
  return folder
}

/** The standard output of a command that must succeed. */
export function outputOf(command: string, args: string[], options: SpawnSyncOptions) {
  const { status, stdout, stderr, error } = spawnSync(command, args, options)
  expect(status, `${error ?? ''}${stdout}${stderr}`).toBe(0)
  return String(stdout)
}

export async function stop(child: ChildProcess) {
  if (child.exitCode === null && child.kill()) await once(child, 'exit')
}

/** Needs every part that an install could have lost. */
export async function doStudy(call: (method: any, request: any) => Promise<any>, home: string) {
  async function ask(method: string, request = {}) {
    const outcome = await call(method, request)
    expect(outcome.error).toBeUndefined()
    return outcome.value
  }
  async function run(scenarioId: string) {
    const { id } = await ask('run.start', { scenarioId })
    await expect
      .poll(async () => (await ask('run.get', { id })).status)
      .not.toMatch(/queued|running/)
    expect(await ask('run.get', { id })).toMatchObject({ status: 'done', error: null })
    return ask('run.head', { id })
  }

  const examples = await ask('scenario.list')
  expect(examples).toHaveLength(readdirSync(join(ROOT, 'resources', 'examples')).length)
  // Large enough to be shared among the threads.
  const example = await run(examples.find(({ name }) => name === 'Dusty hall').id)
  expect(example.settings.engine).toBe('simd')

  const quick = await run((await ask('scenario.create', { scenario: quickScenario() })).id)
  expect(quick.links[0].powerNoDustDbm[2]).toBeCloseTo(QUICK_DBM, 0)

  const file = { name: 'panel.msi', bytes: new TextEncoder().encode(msiText()) }
  expect((await ask('import.read', { file })).preview.gainDbi).toBeCloseTo(12.15, 1)

  expect(readFileSync(join(home, 'My studies.dustwave'), 'latin1')).toMatch(/^SQLite format 3/)
}
