/** Where the march has to know the field: on the maps, and finely enough round them and the receivers' points for local means. */
import { sum } from 'd3-array'
import { clamp } from '../../maths/ramps'
import type { Lattice } from '../../problem/lattices'
import { latticeOver, sampleCountOf, samplesOf, squaresOn } from '../../problem/lattices'
import type { Problem, Raster } from '../../problem/problem'
import { wavelengthOf } from '../../problem/problem'
import { usualRasterOf } from '../../problem/raster'
import type { Quality } from '../../scenario/schema'

/** |u|² has no detail finer than half a wavelength, so samples this many wavelengths apart give its exact mean. */
const EXACT_SPACING = 0.48
/** Along a side of a receiver's square. A square of 1 m is then exact up to 2.6 GHz, and within 0.25 dB RMS above. */
const RECEIVER_SAMPLES = { least: 4, usual: 18 }
/** In metres. Even a wide square has samples this close, so that a small room still holds some. */
const WIDEST_SPACING = 0.25
/** For the means of all slices, and for those of all receivers. Beyond it they are sampled more coarsely. */
const MOST_MEAN_SAMPLES = 4e6

/** What a quality sets for maps. */
interface Detail {
  /** About so many samples lie along a side of a local mean. */
  readonly meanSamples: number
  /** Whether the coherent levels are read as a receiver's are, or as cheaply as the local means. */
  readonly hasExactMaps: boolean
}

const DETAIL: Readonly<Record<Quality, Detail>> = {
  draft: { meanSamples: 9, hasExactMaps: false },
  standard: { meanSamples: 15, hasExactMaps: true },
  fine: { meanSamples: 16, hasExactMaps: true },
  finest: { meanSamples: 16, hasExactMaps: true }
}

export interface MapSampling {
  /** The lattice that holds the samples shown, and how many of its own lie between two of those. */
  readonly coherent: Lattice
  readonly strides: readonly number[]
  readonly mean: Lattice
}

export interface Sampling {
  readonly lattices: readonly Lattice[]
  readonly maps: readonly MapSampling[]
  /** For each of the problem's points, the lattice that holds its square. */
  readonly squares: readonly Lattice[]
}

/** A problem with the lattices on which the march reads its field. */
export interface SampledProblem extends Problem {
  readonly lattices: readonly Lattice[]
}

/** How many samples of a map's local mean lie along one of its default raster. */
function multiplesOf(problem: Problem, usual: readonly Raster[], wavelength: number): number[] {
  const { meanSamples } = DETAIL[problem.settings.quality]
  const wanted = usual.map((raster, index) => {
    const cell = Math.max(...latticeOver(raster, problem.size, 0).spacing)
    const spacing = Math.min(1, problem.maps[index].averagingM) / meanSamples
    return Math.min(Math.round(cell / spacing), Math.ceil(cell / (EXACT_SPACING * wavelength)))
  })
  const total = sum(usual, (raster, index) => samplesOf(raster) * wanted[index] ** 2)
  const thinning = Math.max(1, Math.sqrt(total / MOST_MEAN_SAMPLES))
  return wanted.map((multiple) => Math.max(1, Math.floor(multiple / thinning)))
}

/** Adds the maps' lattices to `lattices`. */
function mapsOn(
  lattices: Lattice[],
  problem: Problem,
  usual: readonly Raster[],
  multiples: readonly number[]
): MapSampling[] {
  const { hasExactMaps } = DETAIL[problem.settings.quality]
  const added = (raster: Raster, isExact = false): Lattice => {
    const lattice = { ...latticeOver(raster, problem.size, sampleCountOf(lattices)), isExact }
    lattices.push(lattice)
    return lattice
  }
  return problem.maps.map(({ shown }, index) => {
    const [columns, rows] = usual[index].counts.map((count) => count * multiples[index])
    const mean = added({ ...usual[index], counts: [columns, rows] })
    const strides = mean.counts.map((count, s) => count / shown.counts[s])
    // With an odd stride, the centre of each cell shown is one of the mean's own samples.
    if (!hasExactMaps && strides.every((stride) => stride % 2 === 1))
      return { coherent: mean, strides, mean }
    return { coherent: added(shown, hasExactMaps), strides: [1, 1], mean }
  })
}

/** The problems of a run share their list of points, and those whose wavelengths need the same get one sampling. */
const known = new WeakMap<Problem['points'], Map<string, Sampling>>()

export function samplingOf(problem: Problem): Sampling {
  const { size, settings, maps, receivers, points } = problem
  const wavelength = wavelengthOf(problem)
  const usual = maps.map(({ shown }) => usualRasterOf(size, settings.quality, shown))
  const multiples = multiplesOf(problem, usual, wavelength)
  const spacings = receivers.map(({ averagingM }) => {
    const exact = Math.ceil(averagingM / (EXACT_SPACING * wavelength))
    const samples = clamp(exact, RECEIVER_SAMPLES.least, RECEIVER_SAMPLES.usual)
    return Math.min(WIDEST_SPACING, averagingM / samples)
  })
  const samplings = known.get(points) ?? new Map<string, Sampling>()
  known.set(points, samplings)
  const key = `${multiples.join()} ${spacings.join()}`
  const lattices: Lattice[] = []
  const sampling = samplings.get(key) ?? {
    lattices,
    maps: mapsOn(lattices, problem, usual, multiples),
    squares: squaresOn(lattices, problem, spacings, MOST_MEAN_SAMPLES)
  }
  samplings.set(key, sampling)
  return sampling
}

export const sampled = (problem: Problem): SampledProblem => ({
  ...problem,
  lattices: samplingOf(problem).lattices
})
