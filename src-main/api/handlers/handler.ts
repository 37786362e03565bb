import type { z } from 'zod'
import type { requestSchemas, Responses, RouteName } from '../../contract/contract'
import type { Workspace } from '../../workspace/workspace'

type Handler<M extends RouteName> = (
  workspace: Workspace,
  request: z.output<(typeof requestSchemas)[M]>
) => Responses[M] | Promise<Responses[M]>

/** The handlers of every method whose name starts with one of these groups. */
export type Handlers<Group extends string = string> = {
  [M in Extract<RouteName, `${Group}.${string}`>]: Handler<M>
}
