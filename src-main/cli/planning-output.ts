import type { Quantity } from '../../src-solver/planning/coverage'
import { coverageMapsOf } from '../../src-solver/planning/coverage'
import { limitOutcomesOf } from '../../src-solver/planning/limits'
import { linkBudgetOf } from '../../src-solver/radio/link-budget'
import { pathLossStudyOf } from '../../src-solver/planning/path-loss'
import type { Placement } from '../../src-solver/planning/placement'
import { isJudged, plannedFrequencyGHzOf } from '../../src-solver/radio/needs'
import type { Spread } from '../../src-solver/planning/statistics'
import { servedPercentsOf, spreadOf, spreadRemarkOf } from '../../src-solver/planning/statistics'
import type { Verdict } from '../../src-solver/planning/verdict'
import type { Outcome } from '../../src-solver/planning/outcome'
import { verdictOf, worseAirOf } from '../../src-solver/planning/verdict'
import { percentText } from '../../src-solver/planning/wording'
import { methodText } from '../../src-solver/run/method-text'
import type { RunResult } from '../../src-solver/run/result'
import type { Scenario } from '../../src-solver/scenario/schema'
import { asciiFixed } from '../graphics/number-text'
import { messagesOf, paragraphs, table, warningLines, type Lines } from './terminal'
import { adviceOn } from '../../src-solver/planning/advice'
import { LOAD_TITLES, loadCellsOf } from '../../src-solver/planning/load'
import { verdictRowsOf } from '../../src-solver/planning/verdict-rows'
import { channelOf, channelText } from '../../src-solver/radio/channels'
import { decimalsOf, titleOf } from '../graphics/quantity-text'

type Spreads = Partial<Record<Quantity, Spread>>

interface FloorFigures {
  readonly heightM: number
  readonly withDust: Spreads
  readonly withoutDust: Spreads
  readonly servers: { transmitter: string; servedPercent: number }[]
}

function floorFiguresOf(scenario: Scenario, result: RunResult): FloorFigures | undefined {
  const frequencyGHz = plannedFrequencyGHzOf(scenario)
  const [dusty, clear] = [true, false].map((withDust) =>
    coverageMapsOf(scenario, result, { frequencyGHz, withDust })
  )
  if (!dusty || !clear) return undefined
  const keys = dusty.quantities.filter((key) => key !== 'bestServer')
  const clearKeys = keys.filter((key) => key !== 'dustLossDb')
  return {
    heightM: dusty.raster.positionM,
    withDust: Object.fromEntries(keys.map((key) => [key, spreadOf(dusty, key)])),
    withoutDust: Object.fromEntries(clearKeys.map((key) => [key, spreadOf(clear, key)])),
    servers: servedPercentsOf(dusty).map((servedPercent, index) => ({
      transmitter: dusty.transmitters[index],
      servedPercent
    }))
  }
}

function outcomeJson({
  passes,
  coveredPercent,
  places,
  floors,
  missedPointsM,
  loads
}: Outcome): object {
  const holes = floors.flatMap(({ slice, frequencyGHz, holes }) =>
    holes.map((hole) => ({ ...hole, slice, frequencyGHz }))
  )
  return { passes, coveredPercent, places, holes, missedPointsM, loads }
}

function verdictJson({
  passes,
  isUndecided,
  requirement,
  summary,
  confidence,
  withDust,
  withoutDust
}: Verdict): object {
  return {
    passes,
    isUndecided,
    requirement,
    summary,
    confidence,
    withDust: outcomeJson(withDust),
    withoutDust: outcomeJson(withoutDust)
  }
}

/** What `coverage --json` prints. Where nothing arrives, JSON turns an infinite level into `null`. */
export function coverageJson(scenario: Scenario, result: RunResult): object {
  const frequencyGHz = plannedFrequencyGHzOf(scenario)
  return {
    version: 1,
    method: result.method,
    frequencyGHz,
    linkBudget: linkBudgetOf(scenario, frequencyGHz),
    floor: floorFiguresOf(scenario, result) ?? null,
    verdict: isJudged(scenario) ? verdictJson(verdictOf(scenario, result)) : null,
    pathLossFit: pathLossStudyOf(scenario, result, { frequencyGHz, withDust: true }).fit ?? null,
    warnings: messagesOf(result.warnings)
  }
}

function floorText(scenario: Scenario, { heightM, withDust, withoutDust }: FloorFigures): Lines {
  const view = { frequencyGHz: plannedFrequencyGHzOf(scenario), withDust: true }
  const rows = (Object.entries(withDust) as [Quantity, Spread][]).map(([key, spread]) => {
    const decimals = decimalsOf(key)
    const cells = [spread.p5, spread.median, spread.p95, withoutDust[key]?.median ?? NaN]
    return [
      titleOf(key, scenario, view),
      ...cells.map((value) => (Number.isFinite(value) ? asciiFixed(value, decimals) : '-'))
    ]
  })
  return table(
    [
      `Free floor at ${heightM} m${spreadRemarkOf(scenario)}`,
      '5%',
      'Median',
      '95%',
      'Median, no dust'
    ],
    rows
  )
}

function verdictText(scenario: Scenario, result: RunResult): Lines {
  if (!isJudged(scenario))
    return 'There is no verdict, since the scenario has no planning.requirement and no zones.'
  const verdict = verdictOf(scenario, result)
  const limits = limitOutcomesOf(scenario, result)
  const { loads, places } = worseAirOf(verdict)
  const details = verdictRowsOf(scenario, verdict, limits).flatMap(
    ({ isPlace, name, percents, reached, remarks }) => {
      const share = `${name}: ${percentText(percents[0])}`
      if (!isPlace)
        return `${places.length > 1 ? '    ' : '  '}${share}; the required share gets ${reached}`
      return places.length > 1 || remarks.length > 0
        ? `  ${[share, remarks.join(' ')].filter(Boolean).join('. ')}`
        : []
    }
  )
  return paragraphs(
    [`Required: ${verdict.requirement}.`, verdict.summary, ...details],
    loads.length > 0 && table(LOAD_TITLES, loads.map(loadCellsOf)),
    adviceOn(scenario, result, verdict, limits)?.text,
    verdict.confidence.summary
  )
}

export function coverageText(scenario: Scenario, result: RunResult): Lines {
  const frequencyGHz = plannedFrequencyGHzOf(scenario)
  const floor = floorFiguresOf(scenario, result)
  const { fit } = pathLossStudyOf(scenario, result, { frequencyGHz, withDust: true })
  return paragraphs(
    `${scenario.name}, at ${frequencyGHz} GHz`,
    `Solved ${methodText(result)}.`,
    floor
      ? floorText(scenario, floor)
      : 'There are no figures for the floor. Add a horizontal slice.',
    verdictText(scenario, result),
    fit && `Path loss: exponent ${fit.exponent.toFixed(2)}, spread ${fit.spreadDb.toFixed(1)} dB.`,
    result.dustCosts.map(({ summary }) => summary),
    warningLines(result.warnings)
  )
}

export function placementJson(placement: Placement): object {
  const { found, exhaustive, candidateCount, solvedCount, transmitters, summary } = placement
  return {
    version: 1,
    method: placement.method,
    found,
    exhaustive,
    candidateCount,
    solvedCount,
    transmitters,
    verdict: verdictJson(placement.verdict),
    summary,
    warnings: messagesOf(placement.warnings)
  }
}

export function placementText({
  summary,
  scenario,
  transmitters,
  verdict,
  warnings
}: Placement): Lines {
  const rows = transmitters.map((each) => [
    each.name,
    ...each.positionM.map((at) => at.toFixed(2)),
    channelText(channelOf(scenario, each, verdict.frequencyGHz))
  ])
  return paragraphs(
    [`Required: ${verdict.requirement}.`, summary],
    table(['Access point', 'x (m)', 'y (m)', 'z (m)', 'Channel'], rows),
    verdict.summary,
    warningLines(warnings)
  )
}
