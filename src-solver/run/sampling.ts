/** Where the field has to be known: at the receivers' points, on the maps, and finely enough round both for local means. */
import { patternOf } from '../antennas/pattern'
import { aimedAntennaOf } from '../antennas/receiver'
import { otherAxes } from '../geometry/axes'
import type { Extents } from '../geometry/extents'
import { inTheOpen } from '../geometry/extents'
import { clamp } from '../maths/ramps'
import type { Rect, Span } from '../maths/span'
import { areaOf, hull, intersect, lengthOf } from '../maths/span'
import type { Lattice, Probe, Problem, Raster, ReceivingAntenna } from '../problem/problem'
import { sampleCountOf, samplesOf } from '../problem/problem'
import { DEFAULT_AVERAGING_M, pointsOf } from '../scenario/receivers'
import type { Point, Scenario } from '../scenario/schema'
import { DETAIL, rasterOf } from './raster'

/** |u|² has no detail finer than half a wavelength, so samples this many wavelengths apart give its exact mean. */
const EXACT_SPACING = 0.48
/** Along a side of a receiver's square. A square of 1 m is then exact up to 2.6 GHz, and within 0.25 dB RMS above. */
const RECEIVER_SAMPLES = { least: 4, usual: 18 }
/** In metres. Even a wide square has samples this close, so that a small room still holds some. */
const WIDEST_SPACING = 0.25
/** For the means of all slices, and for those of all receivers. Beyond it they are sampled more coarsely. */
const MOST_MEAN_SAMPLES = 4e6

export interface SliceSampling {
  readonly shown: Raster
  /** The lattice that holds the samples shown, and how many of its own lie between two of those. */
  readonly coherent: Lattice
  readonly strides: readonly number[]
  readonly mean: Lattice
}

export interface ReceiverSampling {
  readonly averagingM: number
  /** For each point, its index in `Problem.points`, or −1 inside an obstacle. */
  readonly indices: readonly number[]
}

export interface Sampling extends Pick<Problem, 'points' | 'lattices' | 'antennas'> {
  readonly slices: readonly SliceSampling[]
  readonly receivers: readonly ReceiverSampling[]
  /** For each of `points`, the lattice that holds its square. */
  readonly squares: readonly Lattice[]
}

type Probes = Pick<Sampling, 'points' | 'antennas' | 'receivers'>

function probesOf({ receivers }: Scenario, boxes: readonly Extents[]): Probes {
  const points: Probe[] = []
  const antennas: ReceivingAntenna[] = []
  const known = new Map<string, number>()
  const sampled = receivers.map((receiver): ReceiverSampling => {
    const aimed = aimedAntennaOf(receiver)
    const key = JSON.stringify(aimed)
    if (aimed.antenna.type !== 'isotropic' && !known.has(key)) {
      known.set(key, antennas.length)
      antennas.push({ ...aimed, narrowestBeamwidthRad: patternOf(aimed).narrowestBeamwidthRad })
    }
    const indices = pointsOf(receiver).map((point) => {
      const positionM = inTheOpen(point, boxes)
      return positionM ? points.push({ positionM, antenna: known.get(key) }) - 1 : -1
    })
    return { averagingM: receiver.averagingM ?? DEFAULT_AVERAGING_M, indices }
  })
  return { points, antennas, receivers: sampled }
}

function latticeOver(raster: Raster, sizeM: Point, offset: number): Lattice {
  const [a, b] = otherAxes(raster.normal).map((axis, s) => sizeM[axis] / raster.counts[s])
  return { ...raster, spacing: [a, b], first: [0, 0], offset }
}

/** How many samples of a slice's local mean lie along one of its default raster. */
function multiplesOf(scenario: Scenario, usual: readonly Raster[], wavelength: number): number[] {
  const { meanSamples } = DETAIL[scenario.solver.quality]
  const wanted = usual.map((raster, index) => {
    const cell = Math.max(...latticeOver(raster, scenario.hall.sizeM, 0).spacing)
    const spacing = Math.min(1, scenario.slices[index].averagingM) / meanSamples
    return Math.min(Math.round(cell / spacing), Math.ceil(cell / (EXACT_SPACING * wavelength)))
  })
  const total = usual.reduce(
    (sum, raster, index) => sum + samplesOf(raster) * wanted[index] ** 2,
    0
  )
  const thinning = Math.max(1, Math.sqrt(total / MOST_MEAN_SAMPLES))
  return wanted.map((multiple) => Math.max(1, Math.floor(multiple / thinning)))
}

/** Adds the slices' lattices to `lattices`. */
function slicesOn(
  lattices: Lattice[],
  scenario: Scenario,
  usual: readonly Raster[],
  multiples: readonly number[]
): SliceSampling[] {
  const { hasExactMaps } = DETAIL[scenario.solver.quality]
  const added = (raster: Raster, isExact = false): Lattice => {
    const lattice = {
      ...latticeOver(raster, scenario.hall.sizeM, sampleCountOf(lattices)),
      isExact
    }
    lattices.push(lattice)
    return lattice
  }
  return scenario.slices.map((slice, index) => {
    const [columns, rows] = usual[index].counts.map((count) => count * multiples[index])
    const mean = added({ ...usual[index], counts: [columns, rows] })
    const shown = rasterOf(scenario, slice)
    const strides = mean.counts.map((count, s) => count / shown.counts[s])
    // With an odd stride, the centre of each cell shown is one of the mean's own samples.
    if (!hasExactMaps && strides.every((stride) => stride % 2 === 1))
      return { shown, coherent: mean, strides, mean }
    return { shown, coherent: added(shown, hasExactMaps), strides: [1, 1], mean }
  })
}

/**
 * The lattice of each point's square, beginning at `offset`. A receiver's squares are all parts of
 * one lattice over the hall, so neighbours at one height can share their samples.
 */
function squaresOf(
  { points, receivers }: Probes,
  sizeM: Point,
  spacings: readonly number[],
  offset: number
): Lattice[] {
  const squares: Lattice[] = []
  receivers.forEach(({ averagingM, indices }, receiver) => {
    const counts = [0, 1].map((axis) => Math.ceil(sizeM[axis] / spacings[receiver]))
    const spacing = [sizeM[0] / counts[0], sizeM[1] / counts[1]] as const
    const groups: { rect: Rect; probe: Probe; members: number }[] = []
    for (const index of indices.filter((index) => index >= 0)) {
      const probe = points[index]
      const [columns, rows] = counts.map((count, axis): Span => {
        const [from, to] = [-0.5, 0.5].map(
          (side) => (probe.positionM[axis] + side * averagingM) / spacing[axis]
        )
        return intersect([Math.floor(from), Math.ceil(to)], [0, count])
      })
      const rect: Rect = [columns, rows]
      const last = groups.at(-1)
      const both: Rect = last ? [hull(last.rect[0], columns), hull(last.rect[1], rows)] : rect
      const isLevel = last?.probe.positionM[2] === probe.positionM[2]
      if (isLevel && areaOf(both) <= areaOf(last.rect) + areaOf(rect))
        Object.assign(last, { rect: both, members: last.members + 1 })
      else groups.push({ rect, probe, members: 1 })
    }
    for (const { rect, probe, members } of groups) {
      const lattice: Lattice = {
        normal: 2,
        position: probe.positionM[2],
        spacing,
        first: [rect[0][0], rect[1][0]],
        counts: [lengthOf(rect[0]), lengthOf(rect[1])],
        offset: Math.max(offset, sampleCountOf(squares)),
        antenna: probe.antenna
      }
      for (let i = 0; i < members; i++) squares.push(lattice)
    }
  })
  return squares
}

/** Gives the sampling at any wavelength. Wavelengths that need the same get the same object. */
export function samplingsOf(
  scenario: Scenario,
  boxes: readonly Extents[]
): (wavelength: number) => Sampling {
  const probes = probesOf(scenario, boxes)
  const usual = scenario.slices.map((slice) =>
    rasterOf(scenario, { ...slice, spacingM: undefined })
  )
  const known = new Map<string, Sampling>()

  const samplingOf = (multiples: number[], spacings: number[]): Sampling => {
    const lattices: Lattice[] = []
    const slices = slicesOn(lattices, scenario, usual, multiples)
    const offset = sampleCountOf(lattices)
    for (let thinning = 1; ;) {
      const thinned = spacings.map((spacing) => spacing * thinning)
      const squares = squaresOf(probes, scenario.hall.sizeM, thinned, offset)
      const excess = (sampleCountOf(squares) - offset) / MOST_MEAN_SAMPLES
      if (excess <= 1)
        return { ...probes, slices, squares, lattices: [...lattices, ...new Set(squares)] }
      thinning *= 1.15 * Math.sqrt(excess)
    }
  }

  return (wavelength) => {
    const multiples = multiplesOf(scenario, usual, wavelength)
    const spacings = probes.receivers.map(({ averagingM }) => {
      const exact = Math.ceil(averagingM / (EXACT_SPACING * wavelength))
      const samples = clamp(exact, RECEIVER_SAMPLES.least, RECEIVER_SAMPLES.usual)
      return Math.min(WIDEST_SPACING, averagingM / samples)
    })
    const key = `${multiples.join()} ${spacings.join()}`
    const sampling = known.get(key) ?? samplingOf(multiples, spacings)
    known.set(key, sampling)
    return sampling
  }
}
