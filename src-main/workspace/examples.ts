import { parseScenario } from '../../src-solver/checks/parse'
import type { Scenario } from '../../src-solver/scenario/schema'

const files = import.meta.glob<unknown>('../../resources/examples/*.json', {
  eager: true,
  import: 'default'
})

const isFirst = (path: string): number => Number(path.endsWith('/dusty-hall.json'))

/** The examples are bundled, so that every way of installing finds them. */
export function listExamples(): Scenario[] {
  return Object.keys(files)
    .sort((a, b) => isFirst(b) - isFirst(a) || a.localeCompare(b))
    .map((path) => parseScenario(files[path]))
}
