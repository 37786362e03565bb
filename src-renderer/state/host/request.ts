import type { Request, Responses, RouteName } from '../../../src-main/contract/contract'
import { useNoticeStore } from '../window/notice-store'
import { api } from './api'

/** Tells the user of a failure, and then gives `undefined`. */
export async function request<M extends RouteName>(
  method: M,
  input: Request<M>
): Promise<Responses[M] | undefined> {
  const outcome = await api.call(method, input)
  if (outcome.ok) return outcome.value
  useNoticeStore().fail(outcome.error.message)
  return undefined
}
