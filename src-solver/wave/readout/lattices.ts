/**
 * Adds the field on the lattices, for maps and local means, to their sums. Start here for how the field is
 * read: `tiles.ts` cuts a lattice into rectangles that each lie in one gap, `stencils.ts` gives the weights
 * for each place, `mappings.ts` keeps those, and `sampler.ts` applies them.
 */
import type { Axis } from '../../geometry/axes'
import { otherAxes } from '../../geometry/axes'
import type { Complex } from '../../maths/complex'
import { ONE } from '../../maths/complex'
import type { Rect } from '../../maths/span'
import { areaOf, hullOfRects, overlaps, rectsOverlap, spanBetween, widen } from '../../maths/span'
import type { Lattice } from '../../problem/lattices'
import { coordinatesOf } from '../../problem/lattices'
import type { Region } from '../../problem/problem'
import { passedBy } from '../../problem/regions'
import type { Point } from '../../scenario/schema'
import type { Field } from '../engine/engine'
import { positionOn } from '../grid/grid'
import { shareOut } from '../memory/share-out'
import type { Workspace } from '../memory/workspace'
import type { MarchPlan } from '../obstacles/plan'
import type { Section } from '../obstacles/sections'
import type { FieldAt, Stop } from './between'
import { Schedule } from './between'
import type { Sampler } from './sampler'
import type { SampledProblem } from './sampling'
import type { Positions, Tile } from './tiles'
import { neighbouring, partedBy, tilesOf } from './tiles'

/** So many layouts are kept for the next step. More would save little time. */
const KEPT_LAYOUTS = 64

const EVERYWHERE: Rect = [
  [-Infinity, Infinity],
  [-Infinity, Infinity]
]

/** The lines of a lattice that lie on one plane or in one step, by their indices along the march. */
interface Visit {
  readonly lattice: Lattice
  readonly lines: [number, number]
}

/** A lattice's tiles in one cross-section. */
interface Layout {
  readonly section: Section
  readonly positions: Positions
  /** Those that are read from the field as it is, with `margins` cells round them [continued-field]. */
  readonly continued: readonly Tile[]
  readonly margins: readonly number[]
  /** Those that share a window which takes its part of the step for each line, obstacles and all. */
  readonly stepped: readonly (readonly Tile[])[]
}

/** What one thread reads at a time: tiles of a lattice, on lines that lie so far ahead of the field. */
interface Portion {
  readonly lattice: Lattice
  readonly layout: Layout
  readonly tiles: readonly Tile[]
  readonly lines: readonly number[]
  readonly distances: readonly number[]
  readonly isStepped: boolean
}

/** How far apart the neighbours along an axis are among a lattice's samples, and where they lie. */
function along(lattice: Lattice, axis: Axis): { pitch: number; at(index: number): number } {
  const { normal, position, counts, first, spacing } = lattice
  if (axis === normal) return { pitch: 0, at: () => position }
  const s = otherAxes(normal).indexOf(axis)
  return { pitch: s ? counts[0] : 1, at: (index) => (first[s] + index + 0.5) * spacing[s] }
}

const coordinatesAlong = (lattice: Lattice, axis: Axis): number[] =>
  axis === lattice.normal
    ? [lattice.position]
    : coordinatesOf(lattice, otherAxes(lattice.normal).indexOf(axis))

export class LatticeReader {
  private readonly schedule: Schedule<Visit>
  /** Those of the latest readings on a plane (0) and within a step (1), which the next ones mostly share. */
  private readonly layouts = [new Map<Lattice, Layout>(), new Map<Lattice, Layout>()]

  /** `sums` has the real and the imaginary part of each sample. */
  constructor(
    private readonly problem: SampledProblem,
    private readonly plan: MarchPlan,
    private readonly space: Workspace,
    private readonly sampler: Sampler,
    private readonly sums: Float32Array
  ) {
    this.schedule = new Schedule(plan.planes)
    for (const lattice of problem.lattices) {
      coordinatesAlong(lattice, plan.axis).forEach((coordinate, line) => {
        const last = this.schedule.at(this.schedule.placeOf(coordinate)).at(-1)
        if (last?.lattice === lattice) last.lines[1]++
        else this.schedule.add(coordinate, { lattice, lines: [line, line + 1] })
      })
    }
  }

  read(stop: Stop, fieldAt: FieldAt): void {
    const visits = this.schedule.at(stop.place)
    if (visits.length === 0) return
    const kind = Number(stop.place % 1 > 0)
    const known = this.layouts[kind]
    this.layouts[kind] = new Map()
    const portions = visits.flatMap(({ lattice, lines: [from, to] }) => {
      const { at } = along(lattice, this.plan.axis)
      const lines = Array.from({ length: to - from }, (_, i) =>
        stop.direction > 0 ? from + i : to - 1 - i
      )
      const distances = lines.map((line) => (kind ? Math.abs(at(line) - stop.coordinate) : 0))
      const layout = this.layoutOf(lattice, stop.section, kind > 0, known.get(lattice))
      // The many small lattices of receivers are soon passed, and would only fill the memory.
      if (this.layouts[kind].size < KEPT_LAYOUTS) this.layouts[kind].set(lattice, layout)
      const common = { lattice, layout }
      return [
        ...layout.continued.map((tile): Portion => ({
          ...common,
          tiles: [tile],
          lines,
          distances,
          isStepped: false
        })),
        ...layout.stepped.flatMap((tiles) =>
          lines.map((line): Portion => ({
            ...common,
            tiles,
            lines: [line],
            distances: [0],
            isStepped: true
          }))
        )
      ]
    })
    const { coordinates } = this.plan.planes
    const stepSpan = spanBetween(
      coordinates[Math.floor(stop.place)],
      coordinates[Math.ceil(stop.place)]
    )
    const regions = kind
      ? this.problem.regions.filter(({ box }) => overlaps(box[this.plan.axis], stepSpan))
      : []

    shareOut(
      this.space.team,
      portions,
      ({ tiles, lines }) =>
        lines.length * tiles.reduce((sum, tile) => sum + areaOf(tile.places), 0),
      (portion) => this.work(portion, stop, fieldAt, regions)
    )
  }

  private work(
    { lattice, layout, tiles, lines, distances, isStepped }: Portion,
    stop: Stop,
    fieldAt: FieldAt,
    regions: readonly Region[]
  ): void {
    const margins = isStepped ? this.sampler.marginsFor(0, lattice.antenna) : layout.margins
    const lit = tiles.flatMap((tile) => {
      const [columns, rows] = tile.places.map((span, s) => layout.positions[s].slice(...span))
      const reading = this.sampler.readingOf(
        [columns, rows],
        tile.obstructions,
        stop.section,
        margins
      )
      return rectsOverlap(reading.cells, stop.lit) ? { tile, reading } : []
    })
    if (lit.length === 0) return
    const window = isStepped
      ? fieldAt(
          lit.map(({ reading }) => reading.cells).reduce(hullOfRects),
          along(lattice, this.plan.axis).at(lines[0])
        )
      : stop.whole
    const ahead = { direction: stop.direction, distances, antenna: lattice.antenna }
    for (const { tile, reading } of lit) {
      const met = isStepped ? [] : this.regionsOn(regions, lattice, tile)
      this.sampler.sample(reading, window, ahead, (values, i) =>
        this.add(values, lattice, tile, lines[i], met, stop.coordinate)
      )
    }
  }

  /** The margins allow for a whole step, so that step after step has the same tiles and windows. */
  private layoutOf(lattice: Lattice, section: Section, isInStep: boolean, known?: Layout): Layout {
    if (known?.section === section) return known
    const { sampler, plan } = this
    const isExact = isInStep && lattice.isExact
    // An exact reading also allows for the cells that its interpolation takes.
    const margins = sampler
      .marginsFor(isInStep ? plan.grid.longestStep : 0, lattice.antenna)
      .map((margin, s) => margin + (isExact ? sampler.readers[s].radius : 0))
    const [columns, rows] =
      known?.positions ??
      plan.grid.sides.map((side) =>
        coordinatesAlong(lattice, side.axis).map((coordinate) => positionOn(side, coordinate))
      )
    const positions = [columns, rows] as const
    const heeded = isExact ? sampler.marginsFor(0, lattice.antenna) : margins
    const tiles = tilesOf(positions, section, sampler.readers, heeded)
    const { inside, outside } = isExact
      ? partedBy(this.disturbedIn(section), tiles, positions)
      : { inside: [], outside: tiles }
    const stepped = neighbouring(inside, positions)
    return { section, margins, positions, continued: outside, stepped }
  }

  /**
   * Where a step is more than a free one, so that the continued field is not exact. With any but the
   * weakest regions that is taken to be everywhere, since the runs with and without dust must be read alike.
   */
  private disturbedIn({ sources }: Section): Rect[] {
    const grown = (rect: Rect): Rect => {
      const [columns, rows] = this.sampler.readers.map(({ side, radius }, s) =>
        widen(rect[s], side.reach + radius)
      )
      return [columns, rows]
    }
    return this.problem.strongestShift > 0 ? [EVERYWHERE] : sources.map(grown)
  }

  private regionsOn(regions: readonly Region[], lattice: Lattice, { places }: Tile): Region[] {
    const extents = this.plan.grid.sides.map(({ axis }, s) => {
      const { at } = along(lattice, axis)
      return { axis, from: at(places[s][0]), to: at(places[s][1] - 1) }
    })
    return regions.filter(({ box }) =>
      extents.every(({ axis, from, to }) => box[axis][0] <= to && from <= box[axis][1])
    )
  }

  /** The window was stepped through clear air, so each sample still has to pass the `regions` since `start`. */
  private add(
    values: Field,
    lattice: Lattice,
    { places }: Tile,
    line: number,
    regions: readonly Region[],
    start: number
  ): void {
    const { sums, plan } = this
    const { heap } = this.space.engine
    const axes = [plan.grid.sides[0].axis, plan.grid.sides[1].axis, plan.axis]
    const [columns, rows, ahead] = axes.map((axis) => along(lattice, axis))
    const point: Point = [0, 0, 0]
    point[plan.axis] = ahead.at(line)
    for (let j = 0; j < values.rows; j++) {
      const row = places[1][0] + j
      const height = rows.at(row)
      const inRow = regions.filter(
        ({ box }) => box[axes[1]][0] <= height && height <= box[axes[1]][1]
      )
      let to = lattice.offset + line * ahead.pitch + row * rows.pitch + places[0][0] * columns.pitch
      for (let i = 0; i < values.columns; i++, to += columns.pitch) {
        let factor: Complex = ONE
        if (inRow.length > 0) {
          point[axes[0]] = columns.at(places[0][0] + i)
          point[axes[1]] = height
          factor = passedBy(inRow, plan.axis, start, point)
        }
        const re = heap[values.re + j * values.stride + i]
        const im = heap[values.im + j * values.stride + i]
        sums[2 * to] += re * factor.re - im * factor.im
        sums[2 * to + 1] += re * factor.im + im * factor.re
      }
    }
  }
}
