/** What a validation case is made of. */
import type { Scenario } from '../../src-solver/scenario/schema'

/** A scenario as a user writes it, with its defaults left out. */
export type Input = Partial<Scenario>

/** Values in dB or dBm, usually one for each point of the first receiver. */
export type Values = readonly (number | null)[]

export type Finder = (scenario: Input) => Values | Promise<Values>

export type Change = (scenario: Input) => Input

/**
 * The case's measurement with its mechanism taken away, which must break both limits. It changes
 * the scenario that is solved, or the one that the answer is worked out for, or the answer itself.
 */
export type Control = { readonly name: string } & (
  { readonly solveWith: Change } | { readonly answerWith: Change } | { readonly answer: Finder }
)

/** A scene with an answer that was found without the solver. */
export interface ValidationCase {
  readonly name: string
  readonly method: string
  /** On the median and the 90th percentile of the absolute error in dB, near twice what is measured. */
  readonly limits: readonly [number, number]
  readonly scenario: Input
  /** What is read from the solver. It is the coherent level unless the case says otherwise. */
  readonly measure?: Finder
  readonly answer: Finder
  readonly controls: readonly [Control, ...Control[]]
}
