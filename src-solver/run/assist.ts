import type { MarchTask } from '../wave/threads/task'
import { runTask } from '../wave/threads/task'
import { TeamBrokenError } from '../wave/threads/team'

/** What an assistant thread does with each task that `solve` sends it. `null` only asks if it is ready. */
export function assist(task: unknown): void {
  try {
    if (task !== null) runTask(task as MarchTask)
  } catch (error) {
    // The thread that failed first reports the cause.
    if (!(error instanceof TeamBrokenError)) throw error
  }
}
