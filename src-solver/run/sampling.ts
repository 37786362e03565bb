/** Where the field has to be known: at the receivers' points, on the maps, and finely enough round both for local means. */
import { patternOf } from '../antennas/pattern'
import { aimedAntennaOf } from '../antennas/receiver'
import { otherAxes } from '../geometry/axes'
import type { Extents } from '../geometry/extents'
import { inTheOpen } from '../geometry/extents'
import { clamp } from '../maths/ramps'
import type { Rect, Span } from '../maths/span'
import { areaOf, hullOfRects, lengthOf } from '../maths/span'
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

/** Neighbouring points of one receiver, and the samples that their squares take together. */
interface Group {
  readonly first: Probe
  members: number
  rect: Rect
  readonly spacing: Lattice['spacing']
}

/** A receiver's squares are all parts of one lattice over the hall, so neighbours at one height can share their samples. */
function* groupsOf(
  { points, receivers }: Probes,
  sizeM: Point,
  spacings: readonly number[]
): Generator<Group> {
  for (const [receiver, { averagingM, indices }] of receivers.entries()) {
    const counts = [0, 1].map((axis) => Math.ceil(sizeM[axis] / spacings[receiver]))
    const spacing = [sizeM[0] / counts[0], sizeM[1] / counts[1]] as const
    const spanOf = (centre: number, axis: number): Span => [
      Math.max(0, Math.floor((centre - averagingM / 2) / spacing[axis])),
      Math.min(counts[axis], Math.ceil((centre + averagingM / 2) / spacing[axis]))
    ]
    let group: Group | undefined
    for (const index of indices) {
      if (index < 0) continue
      const { positionM } = points[index]
      const rect: Rect = [spanOf(positionM[0], 0), spanOf(positionM[1], 1)]
      if (group?.first.positionM[2] === positionM[2]) {
        const both = hullOfRects(group.rect, rect)
        if (areaOf(both) <= areaOf(group.rect) + areaOf(rect)) {
          group.rect = both
          group.members++
          continue
        }
      }
      if (group) yield group
      group = { first: points[index], members: 1, rect, spacing }
    }
    if (group) yield group
  }
}

/** The spacings, made coarser if the receivers' squares would otherwise have too many samples. */
function thinned(probes: Probes, sizeM: Point, spacings: readonly number[]): readonly number[] {
  let samples = 0
  for (const { rect } of groupsOf(probes, sizeM, spacings)) samples += areaOf(rect)
  if (samples <= MOST_MEAN_SAMPLES) return spacings
  // A square's edges take part of a sample each, so the count falls more slowly than with the spacing's square.
  const factor = 1.15 * Math.sqrt(samples / MOST_MEAN_SAMPLES)
  return thinned(
    probes,
    sizeM,
    spacings.map((spacing) => spacing * factor)
  )
}

/** Adds the receivers' lattices to `lattices`, and gives that of each point's square. */
function squaresOn(lattices: Lattice[], groups: Iterable<Group>): Lattice[] {
  const squares: Lattice[] = []
  for (const { first, members, rect, spacing } of groups) {
    const lattice: Lattice = {
      normal: 2,
      position: first.positionM[2],
      spacing,
      first: [rect[0][0], rect[1][0]],
      counts: [lengthOf(rect[0]), lengthOf(rect[1])],
      offset: sampleCountOf(lattices),
      antenna: first.antenna
    }
    lattices.push(lattice)
    for (let i = 0; i < members; i++) squares.push(lattice)
  }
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
    const { sizeM } = scenario.hall
    const squares = squaresOn(lattices, groupsOf(probes, sizeM, thinned(probes, sizeM, spacings)))
    return { ...probes, slices, squares, lattices }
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
