/** How results name their method and state their noise, the same in the app, the report and the terminal. */
import type { RayReport } from '../problem/solution'
import type { MethodName, Scenario } from '../scenario/schema'
import { figure } from '../scenario/wording'
import type { RunResult } from './result'
import { max } from 'd3-array'

export const METHOD_LABELS: Readonly<Record<MethodName, string>> = { wave: 'Wave', rays: 'Rays' }

/** To follow a verb, as in "solved by rays". */
export const byMethod = (method: MethodName): string =>
  method === 'rays' ? 'by rays' : 'by the wave method'

export const otherMethod = (method: MethodName): MethodName => (method === 'rays' ? 'wave' : 'rays')

/** What checks a run that took `method`. */
export const withOtherMethod = (scenario: Scenario, method: MethodName): Scenario => ({
  ...scenario,
  solver: { ...scenario.solver, method: otherMethod(method) }
})

type Noise = Pick<RayReport, 'medianNoiseDb' | 'p90NoiseDb'>

export const noiseText = ({ medianNoiseDb, p90NoiseDb }: Noise): string =>
  medianNoiseDb === null || p90NoiseDb === null
    ? 'no ray reached any place'
    : `half of the local means have a noise under ${figure(medianNoiseDb, 2)} dB, and nine in ten under ${figure(p90NoiseDb, 2)} dB`

/** Such as "by rays at draft quality", with a noise that holds for every transmitter. */
export function methodText({
  method,
  settings,
  solves
}: Pick<RunResult, 'method' | 'settings' | 'solves'>): string {
  const how = `${byMethod(method)} at ${settings.quality} quality`
  const reports = solves.flatMap(({ rays }) => rays ?? [])
  if (reports.length === 0) return how
  const most = (key: keyof Noise): number | null => max(reports, (each) => each[key]) ?? null
  const noise = { medianNoiseDb: most('medianNoiseDb'), p90NoiseDb: most('p90NoiseDb') }
  return `${how}: ${reports.length > 1 ? 'for each transmitter, ' : ''}${noiseText(noise)}`
}
