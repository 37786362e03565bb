import { METHOD } from './methods'

/** What an assistant thread does with each task that `solve` sends it. */
export const assist = (task: unknown): void => METHOD.assist(task)
