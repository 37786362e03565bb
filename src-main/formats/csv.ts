import { buffer } from 'node:stream/consumers'
import { setImmediate } from 'node:timers/promises'
import { samplePointM } from '../../src-solver/compare/raster'
import type { RunResult } from '../../src-solver/run/result'
import type { SweepPoint, SweepRecord } from '../contract/records'
import type { Cell } from '../../src-solver/files/csv'
import { BYTE_ORDER_MARK, csvWriter } from '../../src-solver/files/csv'
import { CHANNEL_MEDIANS } from '../../src-solver/compare/types'
import type { Scenario } from '../../src-solver/scenario/schema'
import { SPOT_COLUMNS, spotColumnsOf, type SpotColumns } from './spot-columns'

const BATCH_ROWS = 2000

const rounded = (value?: number | null): number | null =>
  typeof value === 'number' && Number.isFinite(value) ? Math.round(value * 1e6) / 1e6 : null

/**
 * Pauses between batches: a map has up to millions of rows, and the window must stay responsive.
 */
async function* csvChunks(rows: Iterable<Cell[]>): AsyncGenerator<Uint8Array> {
  yield Buffer.from(BYTE_ORDER_MARK)
  const batch: Cell[][] = []
  const linesOf = csvWriter()
  const flush = (): Uint8Array => Buffer.from(linesOf(batch.splice(0)))
  for (const row of rows) {
    batch.push(row)
    if (batch.length < BATCH_ROWS) continue
    yield flush()
    await setImmediate()
  }
  yield flush()
}

const PLACE_COLUMNS = ['frequencyGHz', 'transmitter', 'on', 'name']

function* resultRows(scenario: Scenario, result: RunResult): Generator<Cell[]> {
  const { method, links, slices } = result
  const columnsOf = spotColumnsOf(scenario, result)
  const cellsAt = (columns: SpotColumns, i: number): Cell[] =>
    SPOT_COLUMNS.map((key) => rounded(columns[key]?.[i]))
  yield [
    ...PLACE_COLUMNS,
    ...['xM', 'yM', 'zM', 'powerDbm', 'powerNoDustDbm', 'phaseRad'],
    ...['localMeanDbm', 'localMeanNoDustDbm', 'noiseDb', 'method'],
    ...SPOT_COLUMNS
  ]
  for (const link of links) {
    const place = [link.frequencyGHz, link.transmitter, 'receiver', link.receiver]
    const columns = columnsOf(link)
    for (const [i, point] of link.pointsM.entries()) {
      const means = link.coherentOnly
        ? [null, null]
        : [link.localMeanDbm[i], link.localMeanNoDustDbm[i]]
      const values = [
        link.powerDbm[i],
        link.powerNoDustDbm[i],
        link.phaseRad[i],
        ...means,
        link.noiseDb?.[i]
      ]
      yield [...place, ...[...point, ...values].map(rounded), method, ...cellsAt(columns, i)]
    }
  }
  for (const slice of slices) {
    const place = [slice.frequencyGHz, slice.transmitter, 'slice', slice.slice]
    const columns = columnsOf(slice)
    const { powerDbm, powerNoDustDbm, phaseRad, localMeanDbm, localMeanNoDustDbm } = slice
    const rasters = [powerDbm, powerNoDustDbm, phaseRad, localMeanDbm, localMeanNoDustDbm]
    for (let i = 0; i < powerDbm.length; i++) {
      const values = [...rasters.map((raster) => raster[i]), slice.noiseDb?.[i]]
      yield [
        ...place,
        ...[...samplePointM(slice, i), ...values].map(rounded),
        method,
        ...cellsAt(columns, i)
      ]
    }
  }
}

/** A row for each point of every receiver and slice. It comes in chunks, since it can run to gigabytes. */
export function resultCsv(scenario: Scenario, result: RunResult): AsyncIterable<Uint8Array> {
  return csvChunks(resultRows(scenario, result))
}

const PLACE_FIGURES = [
  'coveredPercent',
  'medianSinrDb',
  'lowSinrDb',
  'medianMbps',
  'medianUplinkMbps'
] as const

/** A point's verdict and the figures of its places, by the titles of their columns. */
function standingCellsOf({ standing }: SweepPoint): Map<string, Cell> {
  const { verdict, places = [], warnings = [] } = standing ?? {}
  const cells = new Map<string, Cell>([
    ['verdict', verdict?.mark ?? null],
    ['coveredPercent', rounded(verdict?.coveredPercent)],
    ['planWarnings', warnings.join(' ') || null],
    ['loadPercent', rounded(verdict?.loadPercent)]
  ])
  for (const place of places) {
    const isAlone = places.every((other) => other === place || other.name !== place.name)
    const name = isAlone ? place.name : `${place.name}, ${place.frequencyGHz} GHz`
    for (const key of PLACE_FIGURES)
      if (place[key] !== undefined) cells.set(`${key} (${name})`, rounded(place[key]))
  }
  return cells
}

/** A row for each key figure of every point, which also has the point's verdict; an unfinished point has one row, with its status. */
export function sweepCsv({ axes, points }: SweepRecord): Promise<Uint8Array> {
  const figureColumns = [
    ...PLACE_COLUMNS,
    'meanDbm',
    'medianDbm',
    'lowDbm',
    'dustLossDb',
    'averaging',
    'method',
    ...CHANNEL_MEDIANS
  ]
  const standings = points.map(standingCellsOf)
  const standingColumns = [...new Set(standings.flatMap((cells) => [...cells.keys()]))]
  const header = [
    ...axes.map(({ input, target }) => `swept ${input}${target ? ` (${target})` : ''}`),
    'status',
    ...figureColumns,
    ...standingColumns
  ]
  const rows = points.flatMap(({ values, status, method, figures }, index): Cell[][] =>
    figures.length === 0
      ? [[...values, status, ...[...figureColumns, ...standingColumns].map(() => null)]]
      : figures.map((figure) => [
          ...values,
          status,
          ...[figure.frequencyGHz, figure.transmitter, figure.on, figure.name],
          ...[figure.meanDbm, figure.medianDbm, figure.lowDbm, figure.dustLossDb].map(rounded),
          figure.averaging,
          method,
          ...CHANNEL_MEDIANS.map((key) => rounded(figure[key])),
          ...standingColumns.map((title) => standings[index].get(title) ?? null)
        ])
  )
  return buffer(csvChunks([header, ...rows]))
}
