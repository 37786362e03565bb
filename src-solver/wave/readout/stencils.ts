/** The weights that give the physical field at any position along one side of the grid [readout]. */
import { clamp } from '../../maths/ramps'
import type { Span } from '../../maths/span'
import { overlaps } from '../../maths/span'
import { conductorSign, isBareConductor, reflectionOf } from '../../media/reflection'
import type { Problem, ReceivingAntenna } from '../../problem/problem'
import { polarizationOn } from '../../problem/problem'
import type { SolverSettings } from '../../scenario/schema'
import type { Stencil } from '../engine/engine'
import { complexArray } from '../engine/engine'
import { fitSize } from '../engine/sizes'
import { convolve, cropped, reversed, spanOf, sum, wallTaps } from '../filters/taps'
import { ACCURACY } from '../grid/accuracy'
import type { GridSide } from '../grid/grid'
import { wallPadCellsOf } from '../grid/grid'
import { TILE_CELLS } from '../memory/field-window'
import type { Conditioner } from '../obstacles/conditioner'
import { LONGEST_CHAIN_CELLS } from '../obstacles/conditioner'
import type { Gap, Obstruction } from '../obstacles/obstructions'
import { gapAround, obstructionsAt } from '../obstacles/obstructions'
import type { Section } from '../obstacles/sections'
import { CONDITIONED_CELLS } from '../obstacles/side-faces'
import { transmissionOf } from '../obstacles/transmission'

/** Half the length of an interpolation. It has the same edge of the band to resolve as a step, and so about its tail. */
const radiusOf = (settings: SolverSettings): number => ACCURACY[settings.quality].tailCells + 2

/** The cells to each side of a receiver over which its antenna gathers the field, which is two wavelengths over the beamwidth [reception]. */
export const apertureOf = (antenna: ReceivingAntenna, side: GridSide, k: number): number =>
  Math.ceil((4 * Math.PI) / (k * antenna.narrowestBeamwidthRad * side.cell))

/** A reading takes in places that are at most this many cells apart. A longer one spends less on margins, and shares worse among threads. */
export const READING_CELLS = 2 * TILE_CELLS

/** The most cells that one reading needs, with its images and with room for its part of a step. */
export function widestWindow(problem: Problem, side: GridSide): number {
  const { settings, antennas, wavenumber } = problem
  const aperture = Math.max(0, ...antennas.map((antenna) => apertureOf(antenna, side, wavenumber)))
  const blur = radiusOf(settings) + side.wallTaps
  const pad = wallPadCellsOf(side)
  const chain = problem.solids.length > 0 ? LONGEST_CHAIN_CELLS : 0
  const stencil = Math.min(side.size, READING_CELLS + 2 * (pad + chain) + 4 * blur) + 2 * aperture
  // The inner size leaves room for the rounding up of a window that is read from another.
  return fitSize(settings.engine, fitSize(settings.engine, stencil + 2 * blur) + 2 * side.farReach)
}

/** A place whose field counts toward a reading: the position itself, or its image in a pad. */
interface Term {
  readonly position: number
  /** The nearest place in the reading's own gap, mirrored alike. It says which gap the term is in. */
  readonly anchor: number
  readonly taps: Stencil | null
}

/** The physical field at a place is the sum of these two. Either is `null` where it takes no cell. */
export interface Readout {
  readonly own: Stencil | null
  /** The place's images in the pads. */
  readonly images: Stencil | null
}

/** What a stencil must add to read the physical field where the carried one is conditioned [conditioner]. */
function reweighted(stencil: Stencil, { cells, stencils }: Conditioner): Stencil {
  const { start, weights } = cropped(stencil, ...cells)
  const { re, im } = complexArray(stencils.length)
  for (let i = 0; i < weights.re.length; i++) {
    const row = stencils[start - cells[0] + i].weights.re
    for (let j = 0; j < row.length; j++) {
      re[j] += weights.re[i] * row[j]
      im[j] += weights.im[i] * row[j]
    }
  }
  return { start: cells[0], weights: { re, im } }
}

/**
 * A window takes a dielectric face's Γ and T at this share of the band. Steep waves count most, since
 * within a step they bring its effect furthest from the face.
 */
const TYPICAL_SINE = 0.65

/** Keeps a place that is moved onto a face on its own side of it, whatever the rounding. */
const INSIDE_CELLS = 1e-6

/** How far a position lies before a low (0) or a high (1) face. It is negative beyond the face. */
const depthInside = (face: number, end: number, position: number): number =>
  end ? face - position : position - face

export class SideReader {
  readonly radius: number
  private readonly taps: (Stencil | null)[]
  private readonly taper: number
  private readonly coefficients = [0, 1].map(() => new WeakMap<Obstruction, Stencil[]>())
  private readonly mirrorSign: number

  constructor(
    private readonly problem: Problem,
    readonly side: GridSide
  ) {
    this.radius = radiusOf(problem.settings)
    this.taper = Math.max(
      4,
      Math.PI * this.radius * (1 - 1 / ACCURACY[problem.settings.quality].oversampling)
    )
    this.taps = side.pads.map(
      ({ wall }, end) => wall && wallTaps(wall, end ? 1 : -1, side, problem.wavenumber)
    )
    this.mirrorSign = conductorSign(polarizationOn(side.axis, problem.source))
  }

  /** A sinc under a window that is close to Kaiser's. */
  interpolation(position: number, scale = 1): Stencil {
    const isOnCell = position % 1 === 0.5
    const radius = isOnCell ? 0.5 : this.radius
    const start = isOnCell ? position - 0.5 : Math.floor(position + 0.5) - radius
    const weights = complexArray(2 * radius)
    let sine = (scale * Math.sin(Math.PI * (start + 0.5 - position))) / Math.PI
    for (let i = 0; i < weights.re.length; i++, sine = -sine) {
      const distance = start + i + 0.5 - position
      const window = Math.exp(
        this.taper * (Math.sqrt(Math.max(0, 1 - (distance / this.radius) ** 2)) - 1)
      )
      weights.re[i] = Math.abs(distance) < 1e-6 ? scale : (window * sine) / distance
    }
    return { start, weights }
  }

  /**
   * Reads the gap round `within`, whose field is continued by its mirror images. For the interpolation
   * every face mirrors as a conductor does. A position beyond a dielectric face gets that face's Γ and T
   * instead, and so also reads the next gap.
   */
  readoutAt(
    position: number,
    obstructions: readonly Obstruction[] = [],
    section?: Section,
    within = position
  ): Readout {
    const terms = this.termsAt(position, gapAround(obstructions, within))
    const conditioners = section?.conditioners.get(obstructions) ?? []
    const [own = [], ...images] = terms.map((term) =>
      this.sourcesOf(term, obstructions).flatMap(({ stencil, gap }) => {
        const whole = term.taps ? convolve(stencil, term.taps) : stencil
        const part = cropped(whole, gap[0]?.cells[1] ?? 0, gap[1]?.cells[0] ?? this.side.size)
        if (part.weights.re.every((re, i) => re === 0 && part.weights.im[i] === 0)) return []
        const near = conditioners.filter(({ cells }) => overlaps(cells, spanOf(part)))
        return [part, ...near.map((conditioner) => reweighted(part, conditioner))]
      })
    )
    const total = (parts: Stencil[]): Stencil | null => (parts.length > 0 ? sum(parts) : null)
    return { own: total(own), images: total(images.flat()) }
  }

  /** Whether a face of the gap changes the stencil of a position that is at most `margin` from this one. */
  isNear(position: number, [below, above]: Gap, margin = 0): boolean {
    const range = margin + this.radius + this.side.wallTaps
    return (
      position < (below?.exact[1] ?? -Infinity) + range ||
      position > (above?.exact[0] ?? Infinity) - range
    )
  }

  /**
   * Whether the face at the low (0) or high (1) end of a gap can have any part in a position's stencil. It
   * may do so by its conditioner, by the position's image in the other face, or by way of a pad.
   */
  feelsFace(position: number, gap: Gap, end: number): boolean {
    const [depth, depthAtOther] = [end, 1 - end].map((at) => {
      const face = gap[at]?.exact[1 - at]
      return face === undefined ? Infinity : depthInside(face, at, position)
    })
    const pad = wallPadCellsOf(this.side)
    const range = 2 * (pad + this.radius + this.side.wallTaps) + CONDITIONED_CELLS
    return depth < range + 3 * Math.max(0, -depthAtOther)
  }

  /** The cells of a gap that are not near its faces, so that each one's own part is the cell itself. */
  plainCellsOf([below, above]: Gap): Span {
    const range = this.radius + this.side.wallTaps
    return [
      below ? Math.ceil(below.exact[1] + range - 0.5) : 0,
      above ? Math.floor(above.exact[0] - range + 0.5) : this.side.size
    ]
  }

  /** Whether a position that is near no face is near enough to a wall to have an image in its pad. */
  hasImages(position: number): boolean {
    return [0, 1].some((end) => this.reachesPad(end, position, this.radius))
  }

  private reachesPad(end: number, position: number, range: number): boolean {
    const { origin, hallCells, pads } = this.side
    const depth = depthInside(origin + end * hallCells, end, position)
    return this.taps[end] !== null && depth <= pads[end].cells + range
  }

  /** Where a term takes its field from: its own gap, and beyond a dielectric face the next gap too. */
  private sourcesOf(
    { position, anchor }: Term,
    obstructions: readonly Obstruction[]
  ): { stencil: Stencil; gap: Gap }[] {
    const gap = gapAround(obstructions, anchor)
    if (!gap) return []
    const end = position > anchor ? 1 : 0
    const obstruction = gap[end]
    const isBeyond = obstruction && depthInside(obstruction.exact[1 - end], end, position) < 0
    if (!isBeyond || isBareConductor(obstruction.layers[1 - end]))
      return [
        { stencil: sum([this.interpolation(position), ...this.imagesIn(gap, position)]), gap }
      ]

    const [near, far] = [obstruction.exact[1 - end], obstruction.exact[end]]
    const [reflection, transmission] = this.coefficientsOf(obstruction, end)
    const next = obstructions[obstructions.indexOf(obstruction) + (end ? 1 : -1)]
    return [
      { stencil: convolve(this.interpolation(2 * near - position), reflection), gap },
      {
        stencil: convolve(this.interpolation(position + far - near), transmission),
        gap: end ? [obstruction, next] : [next, obstruction]
      }
    ]
  }

  /** Γ of the obstruction at the low (0) or high (1) end of a gap, and its T from the far side, as single taps. */
  private coefficientsOf(obstruction: Obstruction, end: number): Stencil[] {
    const known = this.coefficients[end].get(obstruction)
    if (known) return known
    const [facing, behind] = [1 - end, end].map((side) => ({
      layers: obstruction.layers[side],
      polarization: polarizationOn(this.side.axis, this.problem.source),
      wavenumber: this.problem.wavenumber,
      dropsLateEchoes: true
    }))
    const sine = TYPICAL_SINE * this.side.band
    const taps = [reflectionOf(facing)(sine), transmissionOf(behind)(sine)].map(({ re, im }) => ({
      start: 0,
      weights: { re: Float64Array.of(re), im: Float64Array.of(im) }
    }))
    this.coefficients[end].set(obstruction, taps)
    return taps
  }

  /** The images of a position in the faces of its gap, and their images, as far as they reach back into it. */
  private imagesIn([below, above]: Gap, position: number): Stencil[] {
    // In a narrow gap the march has its faces between two cells.
    const isNarrow = below && above && above.cells[0] - below.cells[1] < CONDITIONED_CELLS
    const faces = isNarrow
      ? [below.cells[1], above.cells[0]]
      : [below?.exact[1] ?? -Infinity, above?.exact[0] ?? Infinity]
    const images: Stencil[] = []
    for (const first of [0, 1]) {
      let [image, sign] = [position, 1]
      for (let end = first; depthInside(faces[end], end, image) < this.radius; end = 1 - end) {
        image = 2 * faces[end] - image
        sign *= this.mirrorSign
        images.push(this.interpolation(image, sign))
      }
    }
    return images
  }

  private termsAt(position: number, gap: Gap | null): Term[] {
    if (!gap) return []
    const { origin, hallCells, pads } = this.side
    const bounds = [gap[0]?.exact[1] ?? -Infinity, gap[1]?.exact[0] ?? Infinity]
    const anchor = clamp(position, bounds[0] + INSIDE_CELLS, bounds[1] - INSIDE_CELLS)
    const range = this.radius + Math.abs(position - anchor)
    const terms: Term[] = [{ position, anchor, taps: null }]
    for (const first of [0, 1]) {
      // What lies in the pad belongs to other gaps, if this one ends further from the wall.
      if (depthInside(origin + first * hallCells, first, bounds[first]) >= pads[first].cells)
        continue
      let term = terms[0]
      for (let end = first; ; end = 1 - end) {
        const taps = this.taps[end]
        const face = origin + end * hallCells
        if (!taps || !this.reachesPad(end, term.anchor, range)) break
        term = {
          position: 2 * face - term.position,
          anchor: 2 * face - term.anchor,
          taps: term.taps ? convolve(reversed(term.taps), taps) : taps
        }
        terms.push(term)
      }
    }
    return terms
  }
}

/**
 * The obstructions on the row and on the column through a position, or `null` inside an obstacle. A
 * position just outside one can lie in a cell that it holds, and then takes the next line.
 */
export function obstructionsThrough(
  section: Section,
  position: readonly number[]
): (readonly Obstruction[])[] | null {
  const lineOn = (s: number, obstructions: readonly Obstruction[]): number | null => {
    const gap = gapAround(obstructions, position[s])
    return (
      gap &&
      clamp(Math.floor(position[s]), gap[0]?.cells[1] ?? 0, (gap[1]?.cells[0] ?? Infinity) - 1)
    )
  }
  const found = [0, 1].map((s) =>
    obstructionsAt(section.lineGroups[s], Math.floor(position[1 - s]))
  )
  for (const s of [0, 1]) {
    const line = lineOn(s, found[s])
    if (line !== null) found[1 - s] = obstructionsAt(section.lineGroups[1 - s], line)
  }
  return found.every((obstructions, s) => gapAround(obstructions, position[s])) ? found : null
}
