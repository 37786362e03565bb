import type { Job, RunSummary } from '../../../src-main/contract/contract'
import { METHOD_LABELS } from '../../../src-solver/run/method-text'
import { duration } from '../../ui/controls/number-text'
import { QUALITY_LABELS } from './solver-choices'

const MINUTE = { day: 'numeric', month: 'short', hour: '2-digit', minute: '2-digit' } as const
const THIS_YEAR = new Intl.DateTimeFormat('en-GB', { ...MINUTE, second: '2-digit' })
const OTHER_YEAR = new Intl.DateTimeFormat('en-GB', { ...MINUTE, year: 'numeric' })

export function timeText(iso: string): string {
  const time = new Date(iso)
  if (Number.isNaN(time.getTime())) return 'unknown time'
  return (time.getFullYear() === new Date().getFullYear() ? THIS_YEAR : OTHER_YEAR).format(time)
}

export const startText = (run: RunSummary): string => timeText(run.createdAt)

export function progressText({ fraction, secondsLeft }: Job): string {
  const done = `${Math.floor(100 * fraction)}%`
  return secondsLeft === null ? done : `${done}, ${duration(secondsLeft)} left`
}

/** Such as "Rays, draft". */
export const solverText = ({ method, quality }: RunSummary): string =>
  method ? `${METHOD_LABELS[method]}, ${quality}` : QUALITY_LABELS[quality]

export function stateText(run: RunSummary, job?: Job): string {
  const finished =
    run.status === 'done' && run.seconds !== null ? duration(run.seconds) : run.status
  return [
    solverText(run),
    job?.state === 'running' ? progressText(job) : finished,
    ...(run.scenarioChanged ? ['edited since'] : run.refinesRunId ? ['check'] : [])
  ].join(' · ')
}
