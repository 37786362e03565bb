import type { SweepAxis, SweepInput } from '../../../src-solver/compare/sweep-axes'
import type { Scenario } from '../../../src-solver/scenario/schema'

const twoDigits = (value: number): number => Number(value.toPrecision(2))

/** Returns the names of the objects to which a sweep of this input can be limited. */
export function targetsOf(scenario: Scenario, input: SweepInput): string[] {
  if (input === 'frequencyGHz') return []
  const isMounting = input === 'heightM' || input === 'downtiltDeg'
  return [...new Set((isMounting ? scenario.transmitters : scenario.dust).map(({ name }) => name))]
}

export const canSweep = (scenario: Scenario, input: SweepInput): boolean =>
  input === 'frequencyGHz' || targetsOf(scenario, input).length > 0

/** Returns the range that the dialog first suggests for an input. */
export function firstAxis(scenario: Scenario, input: SweepInput): SweepAxis {
  const linear = { input, count: 5, scale: 'linear' } as const
  switch (input) {
    case 'visibilityM':
      return { input, from: 0.1, to: 100, count: 7, scale: 'log' }
    case 'concentrationMgM3':
      return { input, from: 100, to: 100_000, count: 7, scale: 'log' }
    case 'frequencyGHz': {
      const [from, to] = [Math.min, Math.max].map((end) => end(...scenario.frequenciesGHz))
      return { ...linear, from: from === to ? twoDigits(Math.max(0.4, 0.7 * from)) : from, to }
    }
    case 'heightM': {
      const heightM = scenario.hall.sizeM[2]
      return { ...linear, from: twoDigits(0.5 * heightM), to: twoDigits(0.9 * heightM) }
    }
    case 'downtiltDeg':
      return { ...linear, from: 0, to: 20 }
  }
}
