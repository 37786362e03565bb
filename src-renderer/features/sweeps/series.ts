import type { SweepRecord } from '../../../src-main/contract/contract'
import type { KeyFigure } from '../../../src-solver/compare/types'
import { gigahertz } from '../../ui/controls/number-text'

/** The figures of one place, transmitter and frequency through a sweep. */
export interface Series {
  readonly place: string
  readonly source: string
  /** There is one entry for each point of the sweep, undefined until that point is done. */
  readonly figures: (KeyFigure | undefined)[]
}

export function seriesOf({ axes, points }: Pick<SweepRecord, 'axes' | 'points'>): Series[] {
  const sweepsFrequency = axes.some(({ input }) => input === 'frequencyGHz')
  const found = new Map<string, Series>()
  for (const { index, figures } of points) {
    for (const figure of figures) {
      const { on, name, frequencyGHz } = figure
      const transmitter = figure.transmitter ?? 'Strongest transmitter'
      const place = `${on === 'slice' ? 'Slice' : 'Receiver'}: ${name}`
      const sender = sweepsFrequency ? transmitter : `${transmitter}, ${gigahertz(frequencyGHz)}`
      // A sweep that an earlier release began has points without local means, which get their own curve.
      const source = figure.averaging === 'coherent' ? `${sender} (coherent)` : sender
      const key = JSON.stringify([place, source])
      const series = found.get(key) ?? { place, source, figures: points.map(() => undefined) }
      series.figures[index] = figure
      found.set(key, series)
    }
  }
  return [...found.values()]
}
