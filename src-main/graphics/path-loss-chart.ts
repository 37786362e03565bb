import { PATH_LOSS_MODELS, type PathLossStudy } from '../../src-solver/planning/path-loss'
import type { Chart, Curve } from './chart'
import { fixed } from './number-text'
import type { Palette } from './palette'

const CURVE_STEPS = 160
const DISTANCE_TICKS_M = [1, 10, 100, 1000].flatMap((decade) => [1, 2, 3, 5].map((n) => n * decade))

/** The hall's samples and their fit, beside free space and the 3GPP models. */
export function pathLossChart(
  { samples, fit }: PathLossStudy,
  frequencyGHz: number,
  palette: Palette
): Chart {
  const distances = samples.map(({ distanceM }) => distanceM)
  const [nearM, farM] = [Math.min(...distances), Math.max(...distances)]
  const line = (lossDb: (distanceM: number) => number): Curve['points'] =>
    Array.from({ length: CURVE_STEPS + 1 }, (_, step) => {
      const distanceM = nearM * (farM / nearM) ** (step / CURVE_STEPS)
      return [distanceM, lossDb(distanceM)]
    })
  const fitted: Curve[] = (fit ? [fit] : []).map(({ interceptDb, exponent }) => ({
    name: 'Fit',
    colour: palette.text,
    line: 'solid',
    points: line((distanceM) => interceptDb + 10 * exponent * Math.log10(distanceM))
  }))
  const models = Object.values(PATH_LOSS_MODELS).map((model, index): Curve => ({
    name: model.shortLabel,
    colour: palette.series[index],
    line: 'dashed',
    points: line((distanceM) => model.lossDb(distanceM, frequencyGHz))
  }))
  const [min, max] = [Math.floor(nearM), Math.ceil(farM)]
  const ticks = DISTANCE_TICKS_M.filter((tick) => min <= tick && tick <= max)
  const format = (value: number): string => fixed(value, 1)
  return {
    x: { label: 'Distance', unit: 'm', log: true, min, max, ticks, format },
    y: { label: 'Path loss', unit: 'dB', format },
    curves: [...fitted, ...models],
    cloud: {
      name: 'This hall',
      points: samples.map(({ distanceM, lossDb }) => [distanceM, lossDb])
    }
  }
}
