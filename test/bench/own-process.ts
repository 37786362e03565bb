import { fork, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { THREAD_LIMITS } from '../../src-main/jobs/process/thread-limits'
import { OUT } from '../../src-main/setup/steps.mjs'

/** Estimates a scenario in a new process and, unless `solves` is false, runs it there. */
export async function inOwnProcess({ scenario, threads, solves = true }) {
  const child = fork(new URL('job.mjs', import.meta.url), {
    execArgv: [],
    serialization: 'advanced'
  })
  child.send({ scenario, threads, solves, resourceLimits: THREAD_LIMITS })
  const failure = once(child, 'exit').then(([code]) =>
    Promise.reject(new Error(`A job ended with status ${code}`))
  )
  const [outcome] = await Promise.race([once(child, 'message'), failure])
  return outcome
}

/** From the start of `dustwave run` to its end. `prefix` is a command that runs it. */
export function commandSeconds(input, threads = 2, prefix: string[] = []): number {
  const folder = mkdtempSync(join(tmpdir(), 'dustwave-bench-'))
  const path = join(folder, 'scenario.json')
  writeFileSync(path, JSON.stringify(input))
  const [command, ...rest] = [...prefix, process.execPath, join(OUT, 'main/cli.cjs')]
  const start = performance.now()
  const { status, stderr } = spawnSync(command, [...rest, 'run', path, '--threads', `${threads}`])
  const seconds = (performance.now() - start) / 1000
  rmSync(folder, { recursive: true })
  if (status !== 0) throw new Error(String(stderr))
  return seconds
}
