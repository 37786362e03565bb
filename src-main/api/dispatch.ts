import type { Outcome, RouteName } from '../contract/contract'
import { requestSchemas } from '../contract/contract'
import { refused, toFailure } from '../contract/failure'
import type { Workspace } from '../workspace/workspace'
import { channelHandlers } from './handlers/channel'
import { documentHandlers } from './handlers/documents'
import { fileHandlers } from './handlers/files'
import type { Handlers } from './handlers/handler'
import { importHandlers } from './handlers/imports'
import { planningHandlers } from './handlers/planning'
import { projectHandlers } from './handlers/projects'
import { runHandlers } from './handlers/runs'
import { sweepHandlers } from './handlers/sweeps'

const handlers: Handlers = {
  ...projectHandlers,
  ...documentHandlers,
  ...fileHandlers,
  ...importHandlers,
  ...runHandlers,
  ...channelHandlers,
  ...planningHandlers,
  ...sweepHandlers
}

const isRouteName = (name: unknown): name is RouteName =>
  typeof name === 'string' && Object.hasOwn(requestSchemas, name)

/** Validates and answers one request from a page, whichever way it came. */
export async function dispatch(
  workspace: Workspace,
  method: unknown,
  request: unknown
): Promise<Outcome<unknown>> {
  try {
    if (!isRouteName(method)) throw refused(`There is no request "${String(method)}".`)
    const parsed = requestSchemas[method].safeParse(request)
    if (!parsed.success) {
      const { path, message } = parsed.error.issues[0]
      throw refused(`${path.join('.') || method}: ${message}.`)
    }
    // The compiler cannot tie a method's handler to the same method's schema.
    return { ok: true, value: await handlers[method](workspace, parsed.data as never) }
  } catch (error) {
    const failure = toFailure(error)
    if (failure.code === 'internal') console.error(error)
    return { ok: false, error: failure }
  }
}
