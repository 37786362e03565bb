import { shown } from './wording'

export type Path = (string | number)[]

/** One thing wrong with an input. The message names the field, so it can stand alone. */
export interface Objection {
  readonly path: Path
  readonly message: string
}

const PROBLEMS_TOLD = 10

/** An input that is refused. Its message has one line for each problem. */
export class ScenarioError extends Error {
  override readonly name = 'ScenarioError'
  readonly problems: Objection[]

  constructor(problems: Objection[]) {
    const lines = problems.slice(0, PROBLEMS_TOLD).map(({ message }) => message)
    if (problems.length > PROBLEMS_TOLD) lines.push(`…and ${problems.length - PROBLEMS_TOLD} more.`)
    super(lines.join('\n'))
    this.problems = problems
  }
}

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

const ITEM_LABELS = new Map<unknown, string>([
  ['transmitters', 'Transmitter'],
  ['receivers', 'Receiver'],
  ['dust', 'Dust'],
  ['clutter', 'Clutter'],
  ['obstacles', 'Obstacle'],
  ['slices', 'Slice'],
  ['surveys', 'Survey'],
  ['zones', 'Zone'],
  ['exclusions', 'Exclusion'],
  ['devices', 'Device']
])

const fieldOf = (path: Path): string =>
  path
    .map((key, depth) => (typeof key === 'number' ? `[${key}]` : depth ? `.${key}` : key))
    .join('')

/** A field as its author knows it: an item of a list goes by its name where it has one. */
function subjectOf(input: unknown, path: Path): string {
  if (path.length === 0) return 'The input'
  const isPlanned = path[0] === 'planning' && isRecord(input)
  const [list, index, ...rest] = isPlanned ? path.slice(1) : path
  const owner = isPlanned ? input.planning : input
  const items = isRecord(owner) ? owner[list] : undefined
  const item: unknown = Array.isArray(items) && typeof index === 'number' ? items[index] : undefined
  const label = ITEM_LABELS.get(list)
  if (
    !label ||
    !isRecord(item) ||
    typeof item.name !== 'string' ||
    !item.name ||
    rest[0] === 'name'
  ) {
    return fieldOf(path)
  }
  const named = `${label} ${shown(item.name)}`
  return rest.length > 0 ? `${named}: ${fieldOf(rest)}` : named
}

/** What is wrong at a path, worded to follow the field's name: "is 7, but must be…". */
export interface Fault {
  readonly path: Path
  readonly says: string
}

export const problemsOf = (input: unknown, faults: Fault[]): Objection[] =>
  faults.map(({ path, says }) => ({ path, message: `${subjectOf(input, path)} ${says}` }))

/** A refusal that concerns no one field. */
export const refusal = (message: string): ScenarioError =>
  new ScenarioError([{ path: [], message }])

export function refuse(path: Path, message: string): never {
  throw new ScenarioError([{ path, message }])
}
