import { availableParallelism } from 'node:os'
import { join } from 'node:path'
import { nodeLauncher } from '../jobs/node-launcher'
import type { Launcher } from '../jobs/protocol'
import { SolverProcess } from '../jobs/solver-process'
import type { Solvers } from '../jobs/solvers'

export type LauncherOf = (entryPath: string) => Launcher

let launcherOf: LauncherOf = nodeLauncher

/** For a host that starts processes in a way of its own. */
export function launchSolversWith(own: LauncherOf): void {
  launcherOf = own
}

export const solverLauncher = (): Launcher => launcherOf(join(__dirname, 'solver.cjs'))

/** The solver's process starts first, so that it gets ready while the command loads and reads. */
export async function withSolvers(
  given: number | undefined,
  work: (solvers: Solvers) => Promise<void>
): Promise<void> {
  const threads = given ?? availableParallelism()
  const standby = new SolverProcess(solverLauncher(), threads)
  const { Solvers } = await import('../jobs/solvers')
  const solvers = new Solvers(solverLauncher(), { threads, reuse: false, standby })
  try {
    await work(solvers)
  } finally {
    solvers.close()
  }
}
