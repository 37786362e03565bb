import { ScenarioError } from '../../../src-solver/scenario/error'

/** Returns the result of `work`, or the message with which the solver refuses its input. */
export function attempt<Value>(work: () => Value): Value | string {
  try {
    return work()
  } catch (error) {
    if (error instanceof ScenarioError) return error.message
    throw error
  }
}
