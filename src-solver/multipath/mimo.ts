/** The channel between two arrays. Each path reaches all their elements as one plane wave [channel-matrix]. */
import { mean, sum } from 'd3-array'
import { EigenvalueDecomposition, Matrix } from 'ml-matrix'
import { upOf } from '../antennas/polarization'
import type { AimedAntenna } from '../antennas/receiver'
import type { Complex } from '../maths/complex'
import { complex, mul, polar } from '../maths/complex'
import { RAD_PER_DEG } from '../maths/constants'
import { dot } from '../maths/vectors'
import type { AntennaArray } from '../scenario/multipath-schema'
import { portsOf } from '../scenario/choices'
import type { Point } from '../scenario/schema'
import type { Path } from './path'

export type AimedArray = AntennaArray & Omit<AimedAntenna, 'antenna'>

export interface Arrays {
  readonly transmitter: AimedArray
  readonly receiver: AimedArray
}

/** The capacity is the mean over so many frequencies across the channel. More smooth its fading, at a cost in proportion. */
export const CAPACITY_FREQUENCIES = 16

/** Seen from behind the array, its elements run from the left to the right, and its rows from the top down. */
function steeringOf(array: AimedArray, direction: Point): Complex[] {
  const { rows, columns, spacingWavelengths } = array
  const azimuth = array.azimuthDeg * RAD_PER_DEG
  const [left, up] = [
    dot(direction, [-Math.sin(azimuth), Math.cos(azimuth), 0]),
    dot(direction, upOf(array))
  ]
  return Array.from({ length: rows * columns }, (_, element) => {
    const [row, column] = [Math.floor(element / columns), element % columns]
    const ahead = ((columns - 1) / 2 - column) * left + ((rows - 1) / 2 - row) * up
    return polar(1, 2 * Math.PI * spacingWavelengths * ahead)
  })
}

/**
 * A path's amplitude between each port of the receiver and each of the transmitter, row by row, as real and
 * imaginary parts. An array's ports are all its elements in the first polarisation, and then in the second.
 */
export function coefficientsOf(path: Path, { transmitter, receiver }: Arrays): Float64Array {
  const [sending, taking] = [
    steeringOf(transmitter, path.departure),
    steeringOf(receiver, path.arrival)
  ]
  const values = new Float64Array(2 * portsOf(receiver) * portsOf(transmitter))
  let at = 0
  for (let taken = 0; taken < receiver.polarizations; taken++)
    for (const element of taking)
      for (let sent = 0; sent < transmitter.polarizations; sent++) {
        const { re, im } = mul(element, path.gains[sent][taken])
        for (const other of sending) {
          values[at++] = re * other.re - im * other.im
          values[at++] = re * other.im + im * other.re
        }
      }
  return values
}

/** A row for each port of the receiver, at each of the offsets from the carrier. */
export function matricesAt(
  paths: readonly Path[],
  arrays: Arrays,
  offsetsMHz: readonly number[]
): Complex[][][] {
  const [rows, columns] = [portsOf(arrays.receiver), portsOf(arrays.transmitter)]
  const sums = offsetsMHz.map(() => new Float64Array(2 * rows * columns))
  for (const path of paths) {
    const values = coefficientsOf(path, arrays)
    offsetsMHz.forEach((offsetMHz, index) => {
      const { re, im } = polar(1, -2e-3 * Math.PI * offsetMHz * path.delayNs)
      const total = sums[index]
      for (let at = 0; at < values.length; at += 2) {
        total[at] += values[at] * re - values[at + 1] * im
        total[at + 1] += values[at] * im + values[at + 1] * re
      }
    })
  }
  return sums.map((total) =>
    Array.from({ length: rows }, (_, row) =>
      Array.from({ length: columns }, (_, column) => {
        const at = 2 * (row * columns + column)
        return complex(total[at], total[at + 1])
      })
    )
  )
}

/** The squares of a matrix's singular values, the largest first. */
function eigengainsOf(matrix: readonly Complex[][]): number[] {
  const rows =
    matrix.length <= matrix[0].length
      ? matrix
      : matrix[0].map((_, j) => matrix.map((row) => row[j]))
  // The real form of a complex matrix has each of its singular values twice.
  const real = new Matrix([
    ...rows.map((row) => row.flatMap(({ re, im }) => [re, -im])),
    ...rows.map((row) => row.flatMap(({ re, im }) => [im, re]))
  ])
  const { realEigenvalues } = new EigenvalueDecomposition(real.mmul(real.transpose()), {
    assumeSymmetric: true
  })
  return realEigenvalues
    .sort((a, b) => b - a)
    .filter((_, index) => index % 2 === 0)
    .map((value) => Math.max(0, value))
}

export interface Mimo {
  /** Each the mean over the channel's frequencies. */
  readonly eigengains: number[]
  readonly capacityMbps: number
}

/** [capacity]. `snr` is the power sent over the noise of one receiver. */
export function mimoOf(
  paths: readonly Path[],
  arrays: Arrays,
  bandwidthMHz: number,
  snr: number
): Mimo {
  const offsetsMHz = Array.from(
    { length: CAPACITY_FREQUENCIES },
    (_, i) => ((i + 0.5) / CAPACITY_FREQUENCIES - 0.5) * bandwidthMHz
  )
  const all = matricesAt(paths, arrays, offsetsMHz).map(eigengainsOf)
  const eachPort = snr / portsOf(arrays.transmitter)
  return {
    eigengains: all[0].map((_, layer) => mean(all, (gains) => gains[layer]) ?? 0),
    capacityMbps:
      bandwidthMHz *
      (mean(all, (gains) => sum(gains, (gain) => Math.log2(1 + eachPort * gain))) ?? 0)
  }
}
