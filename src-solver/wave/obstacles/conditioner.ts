/**
 * A filtered image spills a little over its own face, even in a step of no length. The samples beside
 * the face are reweighted to undo that, or each step would gain or lose power there [conditioner].
 */
import FFT from 'fft.js'
import { EigenvalueDecomposition, Matrix } from 'ml-matrix'
import type { Span } from '../../maths/span'
import { hull, lengthOf } from '../../maths/span'
import type { Stencil } from '../engine/engine'
import { sineOfEntry } from '../filters/continuation'
import type { GridSide } from '../grid/grid'
import type { Filter } from './factors'
import type { MemoryTally } from './memory-tally'
import { BYTES, stencilsBytes } from './memory-tally'
import type { Obstruction } from './obstructions'
import type { SideFace, SideFaceTracer } from './side-faces'
import { CONDITIONED_CELLS, originOf } from './side-faces'

/** Enough that a filter's tail does not wrap round into the longest chain. */
const SPECTRUM_SAMPLES = 512
/**
 * A longer chain of thin walls and narrow gaps is conditioned in parts, since its cost grows with the cube
 * of its length.
 */
export const LONGEST_CHAIN_CELLS = 160
/** A filter's response in space takes 4 kB. Their cache is cleared at this count. */
export const MOST_KERNELS = 4096

export interface Conditioner {
  readonly cells: Span
  /** The rows of G^(−½) − 1. */
  readonly stencils: readonly Stencil[]
}

/** Free cells that are coupled by the images of these side faces. */
interface Chain {
  readonly spans: Span[]
  readonly sideFaces: SideFace[]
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
    private readonly tracer: SideFaceTracer,
    private readonly tally: MemoryTally
  ) {}

  /** The same obstructions give the same objects. */
  along(obstructions: readonly Obstruction[]): Conditioner[] {
    return this.chainsOf(obstructions)
      .filter(({ sideFaces }) => sideFaces.some((sideFace) => sideFace.spills))
      .map((chain) => {
        const place = `${chain.spans.join()} ${chain.sideFaces.map((sideFace) => sideFace.id).join()}`
        const conditioner = this.byPlace.get(place) ?? this.conditionerOf(chain)
        this.byPlace.set(place, conditioner)
        return conditioner
      })
  }

  private chainsOf(obstructions: readonly Obstruction[]): Chain[] {
    const chains: Chain[] = []
    for (let above = 0; above <= obstructions.length; above++) {
      const down = above > 0 ? this.tracer.sideFaceOf(obstructions, above - 1, -1) : null
      const up = above < obstructions.length ? this.tracer.sideFaceOf(obstructions, above, 1) : null
      const from = above > 0 ? obstructions[above - 1].cells[1] : 0
      const to = obstructions.at(above)?.cells[0] ?? this.side.size
      const isShared = down && up && to - from < 2 * CONDITIONED_CELLS
      if (down) {
        const span: Span = [from, isShared ? to : Math.min(to, from + CONDITIONED_CELLS)]
        const last = chains.at(-1)
        const isLinked =
          down.couplesGaps && last?.spans.at(-1)?.[1] === obstructions[above - 1].cells[0]
        if (!last || !isLinked || span[1] - last.spans[0][0] > LONGEST_CHAIN_CELLS)
          chains.push({ spans: [], sideFaces: [] })
        chains[chains.length - 1].spans.push(span)
        chains[chains.length - 1].sideFaces.push(down, ...(isShared ? [up] : []))
      }
      if (up && !isShared)
        chains.push({ spans: [[Math.max(from, to - CONDITIONED_CELLS), to]], sideFaces: [up] })
    }
    return chains
  }

  private conditionerOf(chain: Chain): Conditioner {
    const cells = chain.spans.reduce(hull)
    const spans = chain.spans.map(([from, to]) => `${from - cells[0]}-${to - cells[0]}`)
    const shape = `${spans.join()} ${chain.sideFaces.map((sideFace) => sideFace.corrections.flatMap((correction) => correction.images.map((image) => image.filter?.key)).join()).join(';')}`
    const stencils = this.byShape.get(shape) ?? this.stencilsOf(chain, cells)
    this.byShape.set(shape, stencils)
    this.tally.add(BYTES.conditioner)
    return { cells, stencils }
  }

  private stencilsOf(chain: Chain, cells: Span): Stencil[] {
    const { realEigenvalues, eigenvectorMatrix: vectors } = new EigenvalueDecomposition(
      this.gramOf(chain, cells),
      {
        assumeSymmetric: true
      }
    )
    // At a dielectric, an eigenvalue under 1 stands for field that is truly inside it, and is left alone.
    const isLossless = chain.sideFaces.every((sideFace) => sideFace.isConductor)
    const changes = realEigenvalues.map(
      (value) => (isLossless ? value : Math.max(1, value)) ** -0.5 - 1
    )
    const rows = vectors.clone().mulRowVector(changes).mmul(vectors.transpose()).to2DArray()
    const size = rows.length
    const weights = new Float64Array(size * (size + 1))
    rows.forEach((row, i) => weights.set(row, i * size))
    const im = weights.subarray(size * size)
    this.tally.add(stencilsBytes(size))
    return rows.map((_, i) => ({
      start: 0,
      weights: { re: weights.subarray(i * size, (i + 1) * size), im }
    }))
  }

  /** G: the real, symmetric part of what a step of no length does to the chain's cells. */
  private gramOf({ spans, sideFaces }: Chain, cells: Span): Matrix {
    const gram = Matrix.eye(lengthOf(cells))
    const members = spans.flatMap(([from, to]) =>
      Array.from({ length: to - from }, (_, i) => from + i)
    )
    const among = ([from, to]: Span): number[] =>
      members.filter((cell) => from <= cell && cell < to)
    for (const { source, images } of sideFaces.flatMap((sideFace) => sideFace.corrections)) {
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
