/**
 * A filtered image spills a little over its own face, even in a step of no length. The samples beside
 * the face are reweighted to undo that, or each step would gain or lose power there [conditioner].
 */
import FFT from 'fft.js'
import { EigenvalueDecomposition, Matrix } from 'ml-matrix'
import type { Stencil } from '../engine/engine'
import type { Span } from '../../maths/span'
import { hull, lengthOf } from '../../maths/span'
import type { GridSide } from '../grid/grid'
import { sineOfEntry } from '../filters/continuation'
import type { Barrier } from './barriers'
import type { Filter } from './factors'
import type { Footprint } from './footprint'
import { BYTES, stencilsBytes } from './footprint'
import type { Leg, LegTracer } from './legs'
import { CONDITIONED_CELLS, originOf } from './legs'

const SPECTRUM_SAMPLES = 512
/** A longer chain of thin walls and narrow gaps is conditioned in parts. */
export const LONGEST_CHAIN_CELLS = 160
/** Kernels take 4 kB each, and are worked out again once there are more. */
export const MOST_KERNELS = 4096

export interface Conditioner {
  readonly cells: Span
  /** The rows of G^(−½) − 1. */
  readonly stencils: readonly Stencil[]
}

/** Free cells that are coupled by the images of these legs. */
interface Chain {
  readonly spans: Span[]
  readonly legs: Leg[]
}

export class Conditioners {
  private readonly kernels = new Map<string, Float64Array>()
  private readonly byPlace = new Map<string, Conditioner>()
  private readonly byShape = new Map<string, Stencil[]>()
  private readonly transform = new FFT(SPECTRUM_SAMPLES)
  private readonly spectrum = new Float64Array(2 * SPECTRUM_SAMPLES)
  private readonly values = new Float64Array(2 * SPECTRUM_SAMPLES)

  constructor(
    private readonly side: GridSide,
    private readonly tracer: LegTracer,
    private readonly footprint: Footprint
  ) {}

  /** The same barriers give the same objects. */
  along(barriers: readonly Barrier[]): Conditioner[] {
    return this.chainsOf(barriers)
      .filter(({ legs }) => legs.some((leg) => leg.spills))
      .map((chain) => {
        const place = `${chain.spans.join()} ${chain.legs.map((leg) => leg.id).join()}`
        const conditioner = this.byPlace.get(place) ?? this.conditionerOf(chain)
        this.byPlace.set(place, conditioner)
        return conditioner
      })
  }

  private chainsOf(barriers: readonly Barrier[]): Chain[] {
    const chains: Chain[] = []
    for (let above = 0; above <= barriers.length; above++) {
      const down = above > 0 ? this.tracer.legOf(barriers, above - 1, -1) : null
      const up = above < barriers.length ? this.tracer.legOf(barriers, above, 1) : null
      const from = above > 0 ? barriers[above - 1].cells[1] : 0
      const to = barriers.at(above)?.cells[0] ?? this.side.size
      const isShared = down && up && to - from < 2 * CONDITIONED_CELLS
      if (down) {
        const span: Span = [from, isShared ? to : Math.min(to, from + CONDITIONED_CELLS)]
        const last = chains.at(-1)
        const isLinked =
          down.isTransparent && last?.spans.at(-1)?.[1] === barriers[above - 1].cells[0]
        if (!last || !isLinked || span[1] - last.spans[0][0] > LONGEST_CHAIN_CELLS)
          chains.push({ spans: [], legs: [] })
        chains[chains.length - 1].spans.push(span)
        chains[chains.length - 1].legs.push(down, ...(isShared ? [up] : []))
      }
      if (up && !isShared)
        chains.push({ spans: [[Math.max(from, to - CONDITIONED_CELLS), to]], legs: [up] })
    }
    return chains
  }

  private conditionerOf(chain: Chain): Conditioner {
    const cells = chain.spans.reduce(hull)
    const spans = chain.spans.map(([from, to]) => `${from - cells[0]}-${to - cells[0]}`)
    const shape = `${spans.join()} ${chain.legs.map((leg) => leg.moves.flatMap((move) => move.images.map((image) => image.filter?.key)).join()).join(';')}`
    const stencils = this.byShape.get(shape) ?? this.stencilsOf(chain, cells)
    this.byShape.set(shape, stencils)
    this.footprint.add(BYTES.conditioner)
    return { cells, stencils }
  }

  private stencilsOf(chain: Chain, cells: Span): Stencil[] {
    const { realEigenvalues, eigenvectorMatrix: vectors } = new EigenvalueDecomposition(
      this.gramOf(chain, cells),
      {
        assumeSymmetric: true
      }
    )
    // What a dielectric lacks is the wave that it guides, which must not be made up for.
    const isExact = chain.legs.every((leg) => leg.isConductor)
    const changes = realEigenvalues.map(
      (value) => (isExact ? value : Math.max(1, value)) ** -0.5 - 1
    )
    const rows = vectors.clone().mulRowVector(changes).mmul(vectors.transpose()).to2DArray()
    const size = rows.length
    const weights = new Float64Array(size * (size + 1))
    rows.forEach((row, i) => weights.set(row, i * size))
    const im = weights.subarray(size * size)
    this.footprint.add(stencilsBytes(size))
    return rows.map((_, i) => ({
      start: 0,
      weights: { re: weights.subarray(i * size, (i + 1) * size), im }
    }))
  }

  /** What a step of no length does to the chain's cells. */
  private gramOf({ spans, legs }: Chain, cells: Span): Matrix {
    const gram = Matrix.eye(lengthOf(cells))
    const members = spans.flatMap(([from, to]) =>
      Array.from({ length: to - from }, (_, i) => from + i)
    )
    const among = ([from, to]: Span): number[] =>
      members.filter((cell) => from <= cell && cell < to)
    for (const { source, images } of legs.flatMap((leg) => leg.moves)) {
      const sources = among(source)
      for (const image of images) {
        const targets = among(image.target)
        if (!image.filter || targets.length === 0) continue
        const kernel = this.kernelOf(image.filter)
        for (const target of targets) {
          const [origin] = originOf(image, [target, target + 1])
          for (const cell of sources) {
            const [i, j] = [target - cells[0], cell - cells[0]]
            gram.set(i, j, gram.get(i, j) + image.scale * (kernel.at(origin - cell) ?? 0))
          }
        }
      }
    }
    return gram.add(gram.transpose()).div(2)
  }

  /** The real part of a filter in space, by offset. */
  private kernelOf(filter: Filter): Float64Array {
    const known = this.kernels.get(filter.key)
    if (known) return known
    const { spectrum, values } = this
    for (let i = 0; i < SPECTRUM_SAMPLES; i++) {
      ;({ re: spectrum[2 * i], im: spectrum[2 * i + 1] } = filter.response(
        sineOfEntry(i, SPECTRUM_SAMPLES, this.side)
      ))
    }
    this.transform.inverseTransform(values, spectrum)
    const kernel = new Float64Array(SPECTRUM_SAMPLES)
    for (let i = 0; i < SPECTRUM_SAMPLES; i++) kernel[i] = values[2 * i]
    if (this.kernels.size >= MOST_KERNELS) this.kernels.clear()
    this.kernels.set(filter.key, kernel)
    return kernel
  }
}
