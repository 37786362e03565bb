/** The one interface behind which a way of finding the field lies. A run knows no more of it than this. */
import type { MethodName, Point, Scenario, Transmitter } from '../scenario/schema'
import type { Warning } from '../scenario/warning'
import type { Problem, Reception } from './problem'
import type { Readings, Solution } from './solution'

/** One transmitter at one frequency. */
export interface Case {
  readonly frequencyGHz: number
  readonly transmitter: Transmitter
  readonly clean: Problem
  /** `null` where there is no dust, or so little that its loss is taken along the straight line. */
  readonly dusty: Problem | null
}

/** All that a run asks for. */
export interface Job {
  readonly scenario: Scenario
  /** The cases at these frequencies, and perhaps others. An estimate asks for a few, since they take time to make. */
  casesAt(frequenciesGHz: number[]): readonly Case[]
}

export interface Estimate {
  readonly seconds: number
  readonly memoryBytes: number
}

/** A thread of the host's that calls `assist(task)` and settles when that returns or throws. */
export interface AssistantThread {
  run(task: unknown): Promise<void>
}

/** What an assistant thread is sent. */
export interface NamedTask {
  readonly method: MethodName
  readonly task: unknown
}

/** The same threads, for a method whose tasks then reach its own `assist`. */
export const assistantsOf = (
  method: MethodName,
  assistants: readonly AssistantThread[]
): AssistantThread[] =>
  assistants.map((assistant) => ({
    run: (task) => assistant.run({ method, task } satisfies NamedTask)
  }))

export interface SolveRequest {
  /** The solution of the same case without dust, from which this one is to differ by the dust alone. */
  readonly like?: Solution
  /** The cases that will be asked for next, which the solver may solve beside this one and keep until then. */
  readonly following?: readonly Case[]
  /**
   * Called now and then with the share done, and at times with a way to get the gains as far as they have got.
   * While so many `cases` are solved together, the share counts them all and goes beyond 1.
   */
  readonly onProgress: (share: number, soFar?: () => Readings, cases?: number) => void
}

/** Solves the problems of one job, which are asked for one after another. */
export interface Solver {
  /** What a problem of a case costs. The unit is the method's own, and only serves to show progress. */
  workOf(item: Case, problem: Problem): number
  /** `problem` is the case's clean or its dusty one. */
  solutionOf(item: Case, problem: Problem, request: SolveRequest): Promise<Solution>
  /** Called when no more is to be solved. */
  close?(): void
}

export interface Method {
  /** The time and memory that finding the fields takes. Throws a `ScenarioError` for a job beyond the limits. */
  estimate(job: Job, threads: number): Estimate
  /** Refuses the same jobs as `estimate`. The numbers do not depend on how many assistants there are. */
  solve(job: Job, assistants: readonly AssistantThread[]): Solver
  /** What an assistant thread does with a task that the solver has sent it. */
  assist(task: unknown): void
  /** Under this share of the main lobe's level in open space, the field is the method's own error [floor]. */
  floor(problem: Problem): number
  /** The share of the power that a receiver's polarisation takes from the direct wave, which travels along `direction`. */
  polarizationShare(problem: Problem, receiver: Reception, direction: Point): number
  /** Whether a case is of a kind that the method gets wrong, as far as that is known before solving it. */
  isWrongToolFor?(scenario: Scenario, item: Case): boolean
  /** Where the case has stretched the method. */
  warnings(scenario: Scenario, item: Case, clean: Solution): Warning[]
}

/** How a message names a case. */
export const nameOfCase = ({ transmitter, frequencyGHz }: Case): string =>
  `${JSON.stringify(transmitter.name)} at ${frequencyGHz} GHz`
