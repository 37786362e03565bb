/** A channel as a file for a link simulator. docs/channel.md describes each format. */
import { max, sum } from 'd3-array'
import { zipSync } from 'fflate'
import { toDb } from '../maths/decibels'
import { DEFAULT_TAPS, delayLineOf } from '../multipath/delay-line'
import type { ChannelLink } from '../multipath/link'
import { coefficientsOf } from '../multipath/mimo'
import type { Path } from '../multipath/path'
import { anglesDegOf, gainOf, interactionsText } from '../multipath/path'
import { MOST_PATHS } from '../multipath/taps'
import { refusal } from '../scenario/error'
import { portsOf } from '../scenario/choices'
import { gigabytes, listOf } from '../scenario/wording'
import type { Cell } from './csv'
import { BYTE_ORDER_MARK, csvWriter } from './csv'
import { npy, npyDoubles, npyText } from './npy'

const MOST_ARRAY_BYTES = 5e8

export type ChannelFormat = 'csv' | 'npz' | 'json'

function pathsOf({ paths }: ChannelLink): Path[][] {
  if (paths) return paths
  throw refusal('The channel was solved without its paths, so there is nothing to write.')
}

const COLUMNS = [
  ...['frequencyGHz', 'transmitter', 'receiver', 'point', 'xM', 'yM', 'zM', 'delayNs', 'gainDb'],
  ...[
    'real',
    'imaginary',
    'crossReal',
    'crossImaginary',
    'arrivalAzimuthDeg',
    'arrivalElevationDeg'
  ],
  ...['departureAzimuthDeg', 'departureElevationDeg', 'dopplerHz', 'way']
]

function pathsCsv(links: readonly ChannelLink[]): Uint8Array {
  const linesOf = csvWriter()
  const short = (value: number): Cell =>
    Number.isFinite(value) ? Number(value.toPrecision(8)) : null
  const parts = links.flatMap((link) =>
    pathsOf(link).map((paths, point) =>
      linesOf(
        paths.map((path) => [
          ...[link.frequencyGHz, link.transmitter, link.receiver, point],
          ...[
            ...[...link.pointsM[point], path.delayNs, toDb(gainOf(path))],
            ...path.gains[0].flatMap(({ re, im }) => [re, im]),
            ...[path.arrival, path.departure].flatMap((direction) =>
              Object.values(anglesDegOf(direction))
            ),
            path.dopplerHz
          ].map(short),
          interactionsText(path)
        ])
      )
    )
  )
  return Buffer.concat(
    [BYTE_ORDER_MARK, linesOf([COLUMNS]), ...parts].map((text) => Buffer.from(text))
  )
}

/** Throws a `ScenarioError` unless the arrays would fit in one file. */
export function checkArrays(
  frequenciesGHz: readonly number[],
  channels: number,
  portPairs: number,
  paths = MOST_PATHS
): void {
  if (frequenciesGHz.length > 1)
    throw refusal(
      `Arrays hold one frequency, and there are ${listOf(frequenciesGHz.map(String), 'and')} GHz. Choose one.`
    )
  const bytes = 8 * channels * portPairs * paths
  if (bytes > MOST_ARRAY_BYTES)
    throw refusal(
      `The arrays would take ${gigabytes(bytes)}, and the limit is ${gigabytes(MOST_ARRAY_BYTES)}. Take fewer points, transmitters or antennas.`
    )
}

/** Each point of each receiver is one sample, with one receiver and all transmitters. */
function cirArrays(links: readonly ChannelLink[]): Uint8Array {
  const transmitters = [...new Set(links.map(({ transmitter }) => transmitter))]
  const receivers = links.filter(({ transmitter }) => transmitter === transmitters[0])
  const samples = sum(receivers, ({ pointsM }) => pointsM.length)
  const [taking, sending] = [
    portsOf(links[0].arrays.receiver),
    portsOf(links[0].arrays.transmitter)
  ]
  const count = Math.max(1, max(links.flatMap(pathsOf), ({ length }) => length) ?? 0)
  const senders = transmitters.length
  checkArrays(
    [...new Set(links.map(({ frequencyGHz }) => frequencyGHz))],
    samples * senders,
    taking * sending,
    count
  )

  const a = new Float32Array(2 * samples * taking * senders * sending * count)
  const [tau, dopplerHz] = [0, 1].map(() => new Float32Array(samples * senders * count))
  for (const link of links) {
    const sender = transmitters.indexOf(link.transmitter)
    const before = receivers.slice(
      0,
      receivers.findIndex(({ receiver }) => receiver === link.receiver)
    )
    const first = sum(before, ({ pointsM }) => pointsM.length)
    pathsOf(link).forEach((paths, point) =>
      paths.forEach((path, index) => {
        const sample = first + point
        tau[(sample * senders + sender) * count + index] = 1e-9 * path.delayNs
        dopplerHz[(sample * senders + sender) * count + index] = path.dopplerHz
        const values = coefficientsOf(path, link.arrays)
        for (let pair = 0; pair < taking * sending; pair++) {
          const [row, column] = [Math.floor(pair / sending), pair % sending]
          const at =
            (((sample * taking + row) * senders + sender) * sending + column) * count + index
          ;[a[2 * at], a[2 * at + 1]] = [values[2 * pair], values[2 * pair + 1]]
        }
      })
    )
  }
  const arrays = {
    'a.npy': npy('<c8', [samples, 1, taking, senders, sending, count, 1], a),
    'tau.npy': npy('<f4', [samples, 1, senders, count], tau),
    'dopplerHz.npy': npy('<f4', [samples, 1, senders, count], dopplerHz),
    'pointsM.npy': npyDoubles(
      [samples, 3],
      receivers.flatMap(({ pointsM }) => pointsM.flat())
    ),
    'receivers.npy': npyText(
      receivers.flatMap(({ receiver, pointsM }) => pointsM.map(() => receiver))
    ),
    'transmitters.npy': npyText(transmitters),
    'frequencyGHz.npy': npyDoubles([], [links[0].frequencyGHz])
  }
  return zipSync(arrays, { level: 0 })
}

function delayLinesJson(links: readonly ChannelLink[], taps: number): Uint8Array {
  if (!Number.isInteger(taps) || taps < 2)
    throw refusal(`A delay line needs 2 taps or more to keep a spread, not ${taps}.`)
  const channels = links.flatMap((link) =>
    pathsOf(link).map((paths, point) => {
      const { frequencyGHz, transmitter, receiver, pointsM } = link
      return {
        frequencyGHz,
        transmitter,
        receiver,
        pointM: pointsM[point],
        tdl: delayLineOf(paths, taps)
      }
    })
  )
  return Buffer.from(`${JSON.stringify({ version: 1, channels })}\n`)
}

/** The links must have their paths. `taps` is the length of the delay lines, which are the `json` format. */
export function channelFile(
  { links }: { readonly links: readonly ChannelLink[] },
  format: ChannelFormat,
  { taps = DEFAULT_TAPS }: { readonly taps?: number } = {}
): Uint8Array {
  return format === 'csv'
    ? pathsCsv(links)
    : format === 'npz'
      ? cirArrays(links)
      : delayLinesJson(links, taps)
}
