import type { ChartOption } from '../../../src-main/graphics/chart-option'

/** Beyond so many ticks, whole decades read better. */
const MOST_TICKS = 14

/** 1, 2 and 5 times the powers of ten, from the last one under the values to the first one over. */
export function logTicksOf(values: readonly number[]): number[] {
  const low = values.reduce((least, value) => Math.min(least, value))
  const high = values.reduce((most, value) => Math.max(most, value))
  const first = Math.floor(Math.log10(low))
  const ticks = Array.from({ length: Math.floor(Math.log10(high)) - first + 2 }, (_, decade) =>
    [1, 2, 5].map((factor) => Number(`${factor}e${first + decade}`))
  ).flat()
  return ticks.slice(
    ticks.findLastIndex((tick) => tick <= low),
    ticks.findIndex((tick) => tick > high) + 1
  )
}

/** Fits a logarithmic x axis to its values, where ECharts would round it out to whole decades. */
export function withTightLogAxis(option: ChartOption, values: readonly number[]): ChartOption {
  const customValues = logTicksOf(values)
  const [axis] = [option.xAxis].flat()
  if (!axis || customValues.length > MOST_TICKS) return option
  const xAxis = {
    ...axis,
    min: customValues[0],
    max: customValues.at(-1),
    axisLabel: { ...axis.axisLabel, customValues },
    axisTick: { ...axis.axisTick, customValues }
  }
  return { ...option, xAxis } as ChartOption
}
