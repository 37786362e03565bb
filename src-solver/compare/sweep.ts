import { parseScenario } from '../checks/parse'
import { refusal, ScenarioError } from '../scenario/error'
import type { Dust, Point, Scenario, Transmitter } from '../scenario/schema'
import type { SweepAxis, SweepInput } from './sweep-axes'
import { INPUTS } from './sweep-axes'

const MAX_POINTS = 10_000

const POSITION: readonly SweepInput[] = ['xM', 'yM', 'heightM']

const nameOf = (input: SweepInput): string => INPUTS[input].label.toLowerCase()

function axisValues({ from, to, count, scale }: SweepAxis): number[] {
  return Array.from({ length: count }, (_, i) => {
    const share = i / (count - 1)
    const value = scale === 'log' ? from * (to / from) ** share : from * (1 - share) + to * share
    // Values are rounded, so that a step is 0.3 and not 0.30000000000000004.
    return Number(value.toPrecision(12))
  })
}

/** The values of every point, one for each axis; the last axis varies fastest. */
export function sweepValues(axes: SweepAxis[]): number[][] {
  const total = axes.reduce((product, axis) => product * axis.count, 1)
  if (total > MAX_POINTS)
    throw refusal(`The sweep has ${total} points; at most ${MAX_POINTS} are allowed.`)
  return axes.reduce<number[][]>(
    (points, axis) => {
      const values = axisValues(axis)
      return points.flatMap((point) => values.map((value) => [...point, value]))
    },
    [[]]
  )
}

export function sweepName(scenario: Scenario, axes: SweepAxis[]): string {
  return `${scenario.name} over ${axes.map(({ input }) => nameOf(input)).join(' and ')}`
}

export function pointLabel(axes: SweepAxis[], values: number[]): string {
  return axes
    .map(({ input }, i) => {
      const { unit } = INPUTS[input]
      return `${nameOf(input)} ${Number(values[i].toPrecision(4))}${unit === '°' ? '' : ' '}${unit}`.trim()
    })
    .join(', ')
}

/** Whatever names one of the scenario's frequencies moves to the new one. */
function atFrequency(scenario: Scenario, frequencyGHz: number): Scenario {
  const moved = structuredClone(scenario)
  moved.frequenciesGHz = [frequencyGHz]
  for (const transmitter of moved.transmitters) delete transmitter.frequenciesGHz
  for (const need of [moved.planning?.requirement, ...(moved.planning?.zones ?? [])])
    delete need?.frequencyGHz
  return moved
}

function vary(scenario: Scenario, { input, target }: SweepAxis, value: number): Scenario {
  function change<T extends { name: string }>(list: T[], what: string, edit: (entry: T) => T): T[] {
    const isVaried = (entry: T): boolean => target === undefined || entry.name === target
    if (list.length === 0)
      throw refusal(`The scenario has no ${what} whose ${nameOf(input)} could be swept.`)
    if (!list.some(isVaried)) {
      const names = list.map(({ name }) => `"${name}"`).join(', ')
      throw refusal(`The scenario has no ${what} named "${target}". It has ${names}.`)
    }
    return list.map((entry) => (isVaried(entry) ? edit(entry) : entry))
  }
  const withAmount = (amount: (dust: Dust) => Dust['amount']): Scenario => ({
    ...scenario,
    dust: change(scenario.dust, 'dust', (dust) => ({ ...dust, amount: amount(dust) }))
  })
  const withTransmitters = (edit: (transmitter: Transmitter) => Transmitter): Scenario => ({
    ...scenario,
    transmitters: change(scenario.transmitters, 'transmitter', edit)
  })

  switch (input) {
    case 'visibilityM':
      // A dust's own visibility law stays.
      return withAmount(({ amount }) => ({
        ...('visibilityM' in amount && amount),
        visibilityM: value
      }))
    case 'concentrationMgM3':
      return withAmount(() => ({ concentrationMgM3: value }))
    case 'frequencyGHz':
      return atFrequency(scenario, value)
    case 'xM':
    case 'yM':
    case 'heightM':
      return withTransmitters((tx) => ({
        ...tx,
        positionM: tx.positionM.with(POSITION.indexOf(input), value) as Point
      }))
    case 'downtiltDeg':
    case 'azimuthDeg':
    case 'powerDbm':
      return withTransmitters((tx) => ({ ...tx, [input]: value }))
    case 'meanFreePathM':
    case 'absorption':
      return {
        ...scenario,
        clutter: change(scenario.clutter ?? [], 'clutter', (each) => ({ ...each, [input]: value }))
      }
  }
}

/** The scenario of one point. Throws a `ScenarioError` that names the point if it is not valid. */
export function pointScenario(scenario: Scenario, axes: SweepAxis[], values: number[]): Scenario {
  const varied = axes.reduce((base, axis, i) => vary(base, axis, values[i]), scenario)
  try {
    return parseScenario(varied)
  } catch (error) {
    if (!(error instanceof ScenarioError)) throw error
    throw refusal(`At ${pointLabel(axes, values)}: ${error.message}`)
  }
}

function clash(a: SweepAxis, b: SweepAxis): boolean {
  const setting = ({ input }: SweepAxis): string =>
    input === 'visibilityM' ? 'concentrationMgM3' : input
  return setting(a) === setting(b) && (!a.target || !b.target || a.target === b.target)
}

/**
 * Refuses a sweep that cannot be run to its end. Returns the scenarios of its corners, where its
 * cost is highest and lowest.
 */
export function checkSweep(scenario: Scenario, axes: SweepAxis[]): Scenario[] {
  for (const { input, target, from, to, scale } of axes) {
    const name = nameOf(input)
    if (from === to)
      throw refusal(`The sweep of ${name} starts and ends at ${from}. Give two different ends.`)
    if (scale === 'log' && (from <= 0 || to <= 0)) {
      throw refusal(
        `Logarithmic steps need both ends above zero, and ${name} goes from ${from} to ${to}.`
      )
    }
    if (input === 'frequencyGHz' && target)
      throw refusal(`The frequency is the whole scenario's, not that of "${target}".`)
  }
  if (axes.length === 2 && clash(axes[0], axes[1]))
    throw refusal('Both axes of the sweep set the same input.')
  sweepValues(axes)
  // Only two coordinates can be valid each alone and not together, so other axes are checked alone.
  const checked = axes.every(({ input }) => POSITION.includes(input))
    ? [axes]
    : axes.map((axis) => [axis])
  for (const each of checked)
    for (const values of sweepValues(each)) pointScenario(scenario, each, values)
  const corners = sweepValues(axes.map((axis) => ({ ...axis, count: 2 })))
  return corners.map((values) => pointScenario(scenario, axes, values))
}
