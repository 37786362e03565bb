import { fromDb, toDb } from '../maths/decibels'
import { quantilesOf } from '../maths/quantiles'
import { averagingOf } from '../run/link-levels'
import { finiteOrNull, type RunResult } from '../run/result'
import type { ChannelMedian, KeyFigure } from './types'
import { CHANNEL_MEDIANS } from './types'

type Levels = ArrayLike<number | null>
type OwnFigure = KeyFigure & { readonly transmitter: string }
type Statistics = Pick<KeyFigure, 'meanDbm' | 'medianDbm' | 'lowDbm' | 'dustLossDb'>

/** A sample under the floor (−Infinity) counts as no power; one without a level is left out. */
function statistics(powerDbm: Levels, powerNoDustDbm: Levels): Statistics {
  const levels: number[] = []
  let sumMw = 0
  let lossSumDb = 0
  let losses = 0
  for (let i = 0; i < powerDbm.length; i++) {
    const level = powerDbm[i] ?? NaN
    if (Number.isNaN(level)) continue
    levels.push(level)
    sumMw += fromDb(level)
    const lossDb = (powerNoDustDbm[i] ?? NaN) - level
    if (!Number.isFinite(lossDb)) continue
    lossSumDb += lossDb
    losses++
  }
  const [medianDbm, lowDbm] = quantilesOf(Float64Array.from(levels), [0.5, 0.05]).map(finiteOrNull)
  return {
    meanDbm: finiteOrNull(toDb(sumMw / levels.length)),
    medianDbm,
    lowDbm,
    dustLossDb: finiteOrNull(lossSumDb / losses)
  }
}

function mediansOf(
  channel: Partial<Record<ChannelMedian, Levels>> = {}
): Pick<KeyFigure, ChannelMedian> {
  return Object.fromEntries(
    CHANNEL_MEDIANS.flatMap((key) => {
      const values = channel[key]
      if (!values) return []
      const known = Float64Array.from(values, (value) => value ?? NaN)
      return [[key, finiteOrNull(quantilesOf(known, [0.5])[0])]]
    })
  )
}

/** One for each link and then one for each slice, in the result's order. */
export function keyFigures({
  links,
  slices,
  channels
}: Pick<RunResult, 'links' | 'slices' | 'channels'>): OwnFigure[] {
  return [
    ...links.map((link, index): OwnFigure => ({
      frequencyGHz: link.frequencyGHz,
      transmitter: link.transmitter,
      on: 'receiver',
      name: link.receiver,
      averaging: averagingOf([link]),
      ...statistics(link.localMeanDbm, link.localMeanNoDustDbm),
      ...mediansOf(channels?.[index])
    })),
    ...slices.map((slice): OwnFigure => ({
      frequencyGHz: slice.frequencyGHz,
      transmitter: slice.transmitter,
      on: 'slice',
      name: slice.slice,
      averaging: 'localMean',
      ...statistics(slice.localMeanDbm, slice.localMeanNoDustDbm),
      ...mediansOf(slice.multipath)
    }))
  ]
}

/** The highest of the levels at each sample; NaN where none has a level. */
export function strongestLevels(all: readonly Levels[]): Float32Array {
  const best = new Float32Array(all[0].length).fill(NaN)
  for (const levels of all) {
    for (let i = 0; i < best.length; i++) {
      const level = levels[i] ?? NaN
      if (level > best[i] || Number.isNaN(best[i])) best[i] = level
    }
  }
  return best
}

/** For each receiver and slice that several transmitters reach at one frequency. */
export function* strongestFigures({
  links,
  slices
}: Pick<RunResult, 'links' | 'slices'>): Generator<KeyFigure> {
  const averaging = averagingOf(links)
  const fields = [
    ...links.map(({ frequencyGHz, receiver, localMeanDbm, localMeanNoDustDbm }) => ({
      place: { frequencyGHz, on: 'receiver', name: receiver, averaging } as const,
      dusty: localMeanDbm as Levels,
      clear: localMeanNoDustDbm as Levels
    })),
    ...slices.map(({ frequencyGHz, slice, localMeanDbm, localMeanNoDustDbm }) => ({
      place: { frequencyGHz, on: 'slice', name: slice, averaging: 'localMean' } as const,
      dusty: localMeanDbm,
      clear: localMeanNoDustDbm
    }))
  ]
  const keys = fields.map(({ place }) => JSON.stringify(place))
  for (const key of new Set(keys)) {
    const group = fields.filter((_, index) => keys[index] === key)
    if (group.length < 2) continue
    const [dusty, clear] = (['dusty', 'clear'] as const).map((air) =>
      strongestLevels(group.map((field) => field[air]))
    )
    yield { ...group[0].place, transmitter: null, ...statistics(dusty, clear) }
  }
}
