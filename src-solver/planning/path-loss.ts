import { patternOf } from '../antennas/pattern'
import { aimedAntennaOf } from '../antennas/receiver'
import { wavenumberOf } from '../maths/constants'
import { averagingOf, type Averaging } from '../run/link-levels'
import type { RunResult } from '../run/result'
import { pointsOf } from '../scenario/receivers'
import type { Point, Receiver, Scenario } from '../scenario/schema'
import { toDb } from '../maths/decibels'
import {
  centreOf,
  floorOf,
  receiverGainDbiOf,
  type Server,
  gainDbiAt,
  serversAtReceiver,
  type View
} from './servers'
import { thinning } from './thinning'

export interface PathLossModel {
  readonly label: string
  /** A short name for the legend of a chart. */
  readonly shortLabel: string
  /** The standard deviation of its shadow fading. */
  readonly spreadDb: number
  lossDb(distanceM: number, frequencyGHz: number): number
}

/** [plan-inf]: a law of 3GPP TR 38.901, which never gives less than the laws under it. */
function factory(
  shortLabel: string,
  setting: string,
  [a, b, c]: Point,
  spreadDb: number,
  atLeast: PathLossModel[] = []
): PathLossModel {
  return {
    label: `3GPP ${shortLabel} (${setting})`,
    shortLabel,
    spreadDb,
    lossDb: (distanceM, frequencyGHz) =>
      Math.max(
        a + b * Math.log10(distanceM) + c * Math.log10(frequencyGHz),
        ...atLeast.map((model) => model.lossDb(distanceM, frequencyGHz))
      )
  }
}

const lineOfSight = factory('InF-LOS', 'line of sight', [31.84, 21.5, 19], 4.3)
const sparseLow = factory('InF-SL', 'sparse clutter, low antenna', [33, 25.5, 20], 5.7, [
  lineOfSight
])

export const PATH_LOSS_MODELS = {
  freeSpace: {
    label: 'Free space',
    shortLabel: 'Free space',
    spreadDb: 0,
    lossDb: (distanceM, frequencyGHz) => 2 * toDb(2 * wavenumberOf(1e9 * frequencyGHz) * distanceM)
  },
  lineOfSight,
  sparseLow,
  denseLow: factory('InF-DL', 'dense clutter, low antenna', [18.6, 35.7, 20], 7.2, [
    lineOfSight,
    sparseLow
  ]),
  sparseHigh: factory('InF-SH', 'sparse clutter, high antenna', [32.4, 23, 20], 5.9, [lineOfSight]),
  denseHigh: factory('InF-DH', 'dense clutter, high antenna', [33.63, 21.9, 20], 4, [lineOfSight])
} as const satisfies Record<string, PathLossModel>

export interface PathLossSample {
  readonly distanceM: number
  readonly lossDb: number
}

/** lossDb = interceptDb + 10·exponent·log₁₀(d / 1 m), give or take spreadDb. */
export interface PathLossFit {
  readonly exponent: number
  readonly interceptDb: number
  readonly spreadDb: number
}

export interface PathLossStudy {
  /** The floor map where there is one, else the receivers. */
  readonly source: 'floor' | 'receivers'
  readonly averaging: Averaging
  readonly sampleCount: number
  /** An even selection of the samples, few enough to plot. The fit uses them all. */
  readonly samples: PathLossSample[]
  /** Undefined where the distances are too few or too alike. */
  readonly fit?: PathLossFit
}

/** Spots nearer than the reference distance of the fitted law are left out. */
const NEAREST_M = 1
/**
 * Spots towards which the gain is under this share of its peak are left out. Their power comes by
 * reflection, so the gain along the straight line says little about it.
 */
const MAIN_LOBE = 0.1
const PLOTTED_SAMPLES = 2000
/** The least standard deviation of 10·log₁₀ d that pins down a slope. */
const LEAST_RANGE_DB = 0.2

/** [plan-fit], by least squares. */
export function fitPathLoss(samples: readonly PathLossSample[]): PathLossFit | undefined {
  const mean = (of: (sample: PathLossSample) => number): number =>
    samples.reduce((sum, sample) => sum + of(sample), 0) / samples.length
  const range = mean(({ distanceM }) => toDb(distanceM))
  const loss = mean(({ lossDb }) => lossDb)
  const variance = mean(({ distanceM }) => (toDb(distanceM) - range) ** 2)
  if (samples.length < 3 || variance < LEAST_RANGE_DB ** 2) return undefined
  const exponent =
    mean(({ distanceM, lossDb }) => (toDb(distanceM) - range) * (lossDb - loss)) / variance
  const interceptDb = loss - exponent * range
  const spreadDb = Math.sqrt(
    mean(({ distanceM, lossDb }) => (lossDb - interceptDb - exponent * toDb(distanceM)) ** 2)
  )
  return { exponent, interceptDb, spreadDb }
}

function samplesOf(
  { transmitter, milliwatts }: Server,
  pointOf: (spot: number) => Point,
  receiver: Pick<Receiver, 'gainDbi' | 'antenna' | 'azimuthDeg' | 'downtiltDeg'>
): PathLossSample[] {
  const [sending, receiving] = [transmitter, aimedAntennaOf(receiver)].map(patternOf)
  const fedDbm = transmitter.powerDbm - transmitter.cableLossDb + receiver.gainDbi
  const samples: PathLossSample[] = []
  milliwatts.forEach((received, spot) => {
    const [x, y, z] = pointOf(spot).map((at, axis) => at - transmitter.positionM[axis])
    const distanceM = Math.hypot(x, y, z)
    if (received === 0 || distanceM < NEAREST_M) return
    const out = sending.gain(x / distanceM, y / distanceM, z / distanceM)
    const back = receiving.gain(-x / distanceM, -y / distanceM, -z / distanceM)
    if (out >= MAIN_LOBE * sending.peakGain && back >= MAIN_LOBE * receiving.peakGain)
      samples.push({ distanceM, lossDb: fedDbm + toDb((out * back) / received) })
  })
  return samples
}

/** Path loss against distance, of all transmitters or of the one named, with the antennas' gains taken out. */
export function pathLossStudyOf(
  scenario: Scenario,
  result: RunResult,
  view: View,
  transmitter?: string
): PathLossStudy {
  const chosen = (server: Server): boolean =>
    (transmitter ?? server.transmitter.name) === server.transmitter.name
  const floor = floorOf(scenario, result, view)
  const gainDbi = receiverGainDbiOf(scenario, view)
  const samples = floor
    ? floor.servers
        .filter(chosen)
        .flatMap((server) => samplesOf(server, (cell) => centreOf(floor.raster, cell), { gainDbi }))
    : scenario.receivers.flatMap((receiver) => {
        const points = pointsOf(receiver)
        return serversAtReceiver(scenario, result, receiver, view)
          .filter(chosen)
          .flatMap((server) =>
            samplesOf(server, (spot) => points[spot], {
              ...receiver,
              gainDbi: gainDbiAt(receiver, view)
            })
          )
      })
  return {
    source: floor ? 'floor' : 'receivers',
    averaging: floor ? 'localMean' : averagingOf(result.links),
    sampleCount: samples.length,
    samples: samples.filter(thinning(PLOTTED_SAMPLES, samples.length)),
    fit: fitPathLoss(samples)
  }
}
