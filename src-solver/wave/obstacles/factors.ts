/** What a side face does to the plane waves on one side of the grid, as multipliers in the spectrum. */
import { abs, complex, mul, polar } from '../../maths/complex'
import type { Layer, Polarization } from '../../media/layers'
import type { Response, Stack } from '../../media/reflection'
import { conductorSign, grazingScale, isBareConductor, reflectionOf } from '../../media/reflection'
import type { Direction } from '../../problem/problem'
import {
  analyticContinuation,
  conjugateContinuation,
  detourPhase,
  periodic
} from '../filters/continuation'
import type { GridSide } from '../grid/grid'
import { keyOfLayers } from './blocks'
import type { MemoryTally } from './memory-tally'
import { BYTES } from './memory-tally'
import { transmissionOf } from './transmission'

/** Under this |Γ| + |T| a face loses so much of each wave that Γ may be continued beyond 1. */
const ABSORBING_AMPLITUDE = 0.85
/** A stack that passes less than this (−30 dB) hardly couples its two sides, which are then conditioned apart. */
const OPAQUE_AMPLITUDE = 0.03
/** A face is judged at these, since at grazing incidence every face reflects all. */
const STEEP_SINES = [0.45, 0.6, 0.75, 0.9]

/**
 * A wave is followed through at most this many filtered reflections and transmissions in a step. Each more
 * would multiply the strips in narrow gaps.
 */
export const MOST_FACTORS = 4

/** A multiplier in the spectrum, as a function of the sine, which is positive toward rising indices. */
export interface Filter {
  readonly key: string
  readonly factors: number
  readonly response: Response
}

/** One reflection or transmission, by the sine toward the face. */
export interface Factor extends Omit<Filter, 'factors'> {
  readonly largest: number
}

interface Face {
  /** A short name for the stack, for the caches. */
  readonly key: string
  readonly stack: Stack
  readonly reflection: Response
  readonly transmission: Response
  readonly absorbs: boolean
  readonly couplesGaps: boolean
}

const largestOf = (response: Response, sines: readonly number[]): number =>
  Math.max(...sines.map((s) => abs(response(s))))

export class Factors {
  private readonly faces = new Map<string, Face>()
  private readonly facesByLayers = new Map<readonly Layer[], Face>()
  private readonly responses = new Map<string, Response>()
  private readonly factors = new Map<string, Factor>()
  private readonly filters = new Map<string, Filter>()
  /** Where each response keeps its value for a sine. */
  private readonly slots = new Map<number, number>()

  constructor(
    private readonly side: GridSide,
    private readonly polarization: Polarization,
    private readonly wavenumber: number,
    private readonly generation: number,
    private readonly tally: MemoryTally
  ) {}

  couplesGaps(layers: readonly Layer[]): boolean {
    return this.faceOf(layers).couplesGaps
  }

  /** A plain number where no filter is needed. Detours are in cells. */
  reflection(layers: readonly Layer[], detour: number, hasRoom: boolean): Factor | number {
    if (isBareConductor(layers) && detour === 0) return conductorSign(this.polarization)
    const { key, stack, reflection, absorbs } = this.faceOf(layers)
    if (!absorbs || !hasRoom)
      return this.factor(`reflect ${key}`, detour, () => conjugateContinuation(reflection))
    return this.factor(`absorb ${key}`, detour, () =>
      analyticContinuation(reflection, grazingScale(stack), this.side)
    )
  }

  transmission(layers: readonly Layer[], detour: number): Factor {
    const { key, transmission } = this.faceOf(layers)
    return this.factor(`pass ${key}`, detour, () => conjugateContinuation(transmission))
  }

  /** The product of the factors for a wave that set out in the direction `heading`. */
  filterOf(factors: readonly Factor[], heading: Direction): Filter | null {
    if (factors.length === 0) return null
    const keys = factors.map((factor) => factor.key)
    const inOrder = [heading, ...keys].join()
    const known = this.filters.get(inOrder)
    if (known) return known
    const filter: Filter = {
      key: [heading, ...keys.sort()].join(),
      factors: factors.length,
      response: (s) => {
        let product = factors[0].response(heading * s)
        for (let i = 1; i < factors.length; i++)
          product = mul(product, factors[i].response(heading * s))
        return product
      }
    }
    this.filters.set(inOrder, filter)
    this.tally.add(BYTES.filter)
    return filter
  }

  private faceOf(layers: readonly Layer[]): Face {
    const known = this.facesByLayers.get(layers)
    if (known) return known
    const key = keyOfLayers(layers)
    const face = this.faces.get(key) ?? this.newFace(layers)
    this.faces.set(key, face)
    this.facesByLayers.set(layers, face)
    return face
  }

  private newFace(layers: readonly Layer[]): Face {
    const { polarization, wavenumber } = this
    const stack: Stack = { layers, polarization, wavenumber, dropsLateEchoes: true }
    const [reflection, transmission] = [reflectionOf(stack), transmissionOf(stack)]
    const passed = largestOf(transmission, STEEP_SINES)
    const absorbs = largestOf(reflection, STEEP_SINES) + passed < ABSORBING_AMPLITUDE
    this.tally.add(BYTES.stack + BYTES.layer * layers.length)
    return {
      key: `${this.generation}.${this.faces.size}`,
      stack,
      reflection,
      transmission,
      absorbs,
      couplesGaps: passed > OPAQUE_AMPLITUDE
    }
  }

  private factor(name: string, detour: number, continued: () => Response): Factor {
    const key = `${name} ${detour}`
    const known = this.factors.get(key)
    if (known) return known
    const plain = this.responses.get(name) ?? this.remembered(periodic(continued(), this.side))
    this.responses.set(name, plain)
    const factor: Factor = {
      key,
      response: (s) => mul(plain(s), polar(1, detourPhase(s, detour, this.side))),
      // Four sines across the band tell well enough whether an image is too weak to follow.
      largest: largestOf(
        plain,
        [0.1, 0.4, 0.7, 1].map((share) => share * this.side.band)
      )
    }
    this.factors.set(key, factor)
    this.tally.add(BYTES.filter)
    return factor
  }

  /** Filters are sampled at the same sines again and again, in one product after another. */
  private remembered(response: Response): Response {
    let values = new Float64Array(0)
    return (s) => {
      let slot = this.slots.get(s)
      if (slot === undefined) this.slots.set(s, (slot = 2 * this.slots.size))
      if (slot >= values.length) {
        const grown = new Float64Array(2 * Math.ceil(1.25 * this.slots.size)).fill(NaN)
        grown.set(values)
        this.tally.add(grown.byteLength - values.byteLength)
        values = grown
      }
      if (Number.isNaN(values[slot])) ({ re: values[slot], im: values[slot + 1] } = response(s))
      return complex(values[slot], values[slot + 1])
    }
  }
}
