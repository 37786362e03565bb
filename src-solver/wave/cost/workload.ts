/** How much work and memory a problem is likely to take, known without marching it. */
import type { Axis } from '../../geometry/axes'
import { otherAxes } from '../../geometry/axes'
import type { Rect } from '../../maths/span'
import { areaOf, hull, lengthOf } from '../../maths/span'
import { samplesOf } from '../../problem/lattices'
import type { Problem, Region } from '../../problem/problem'
import { extentOf } from '../../problem/problem'
import { ACCURACY } from '../grid/accuracy'
import type { Grid, GridSide } from '../grid/grid'
import { launchRect } from '../grid/launch'
import { litWindow } from '../grid/lit-window'
import type { MarchOutline } from '../grid/outline'
import { outlineMarches } from '../grid/outline'
import { windowSizeFor } from '../readout/between'
import { samplingOf } from '../readout/sampling'
import { apertureOf, READING_CELLS } from '../readout/stencils'
import { heapSamples } from '../threads/heap-layout'
import type { Batch, Cost } from '../threads/schedule'
import { batchesFor, durationOf, setUpBytesOf } from '../threads/schedule'
import { fitsSideBySide } from '../threads/thread-pool'
import { likelyPasses } from './likely-passes'
import { SCRIPT_COST } from './machine-speed'
import type { ObstacleLoad } from './obstacle-load'
import { NO_OBSTACLES, obstacleLoadOf } from './obstacle-load'

/** Stretches of a pass over which the lit window is taken to stay the same. */
const STRETCHES = 8
/** About the cells that reading one place takes along a side, with its image in a wall. */
const STENCIL_CELLS = 64
/** Against a cell of a whole step, with its walls: a cell of a window, and of a screen. */
const WINDOW_COST = 0.8
const SCREEN_COST = 0.9
/** The same for a cell of a lattice's window in each step and for each line, which is far less where one row is wanted. */
const LATTICE_COST = { oneRow: { step: 1, line: 0.1 }, whole: { step: 0.35, line: 0.7 } }
/** The same for one tap of a wall's filter. */
const IMAGE_TAP_COST = 0.04
/** The same in script for a sample, for each region that its line meets, for a tile's turn and for a point's stencils. */
const READING = { sample: 4, region: 4, tile: 8000, point: 15_000 }
/** The same, fitted to profiles: a cell in a region, and a region's turn in a step. */
const [REGION_CELL_COST, REGION_COST] = [0.3, 1500]
/** What a march does first, in script: whatever its size, and for a cell of its grid, a launch and a region's side. */
const SET_UP = { march: 3e6, gridCell: 12, launchCell: 45, regionCell: 20 }
/** The stencils that a thread keeps for each point until its caches are full, and each lattice's place in the schedule. */
const READING_BYTES = { eachPoint: 12_000, mostKept: 60e6, eachLattice: 1000 }
const BYTES_PER_LAUNCH_CELL = 16

export interface MarchLoad {
  readonly outline: MarchOutline
  /** Cells of the lit window, summed over the steps. */
  readonly cellSteps: number
  readonly stepsPerPass: number
  readonly obstacles: ObstacleLoad
}

/** Faces that crowd into one regular step get only a few planes between them. */
function stepsPerPassOf(problem: Problem, { axis, grid }: MarchOutline): number {
  const { facePlanes } = ACCURACY[problem.settings.quality]
  const faces = new Set<number>()
  for (const { box } of problem.solids) faces.add(box[axis][0]).add(box[axis][1])
  const counts = new Map<number, number>()
  for (const face of faces) {
    const step = Math.floor(face / grid.longestStep)
    if (face > 0 && face < problem.size[axis])
      counts.set(step, Math.min(facePlanes, 1 + (counts.get(step) ?? 0)))
  }
  return [...counts.values()].reduce(
    (sum, count) => sum + count,
    1 + problem.size[axis] / grid.longestStep
  )
}

function bareLoadOf(problem: Problem, outline: MarchOutline): MarchLoad {
  const { axis, grid, launches } = outline
  const length = problem.size[axis]
  const source = problem.source.positionM[axis]
  // A pass from an open end begins at the first thing that sends something its way.
  const places = [source, ...problem.solids.flatMap(({ box }) => box[axis])].filter(
    (at) => at >= 0 && at <= length
  )
  const longest = [
    length - places.reduce((a, b) => Math.min(a, b)),
    places.reduce((a, b) => Math.max(a, b))
  ]
  const ways = Array.from({ length: likelyPasses(problem, outline) }, (_, pass) => {
    const from = (pass + (launches[1] ? 0 : 1)) % 2
    if (pass === 0) return Math.abs((1 - from) * length - source)
    return problem.walls[axis][from] ? length : longest[from]
  })

  const launched = launchRect(problem, outline)
  let window: Rect | undefined
  let [travelled, cellMetres] = [0, 0]
  for (const stretch of ways.flatMap((way) => new Array<number>(STRETCHES).fill(way / STRETCHES))) {
    window = litWindow(
      grid.sides,
      problem.settings.engine,
      launched,
      travelled + stretch / 2,
      window
    )
    travelled += stretch
    cellMetres += areaOf(window) * stretch
  }
  const stepsPerPass = stepsPerPassOf(problem, outline)
  return {
    outline,
    cellSteps: (cellMetres * stepsPerPass) / length,
    stepsPerPass,
    obstacles: NO_OBSTACLES
  }
}

/** The marches of a problem before their obstacles have been counted, which can wait until they are known to fit. */
export const bareLoadsOf = (problem: Problem): MarchLoad[] =>
  outlineMarches(problem).map((outline) => bareLoadOf(problem, outline))

export const withObstacles = (problem: Problem, load: MarchLoad, sampleShare = 1): MarchLoad => ({
  ...load,
  obstacles: obstacleLoadOf(problem, load.outline, sampleShare)
})

export const loadsOf = (problem: Problem): MarchLoad[] =>
  bareLoadsOf(problem).map((load) => withObstacles(problem, load))

/** The share of an exact lattice's lines along a side that takes its part of a step. Without regions, only what is near obstacles does. */
function steppedShareOf(problem: Problem, axis: Axis, side: GridSide): number {
  if (problem.strongestShift > 0) return 1
  const around = 4 * side.reach + 2 * side.farReach
  const area = problem.solids.reduce(
    (sum, solid) =>
      sum +
      extentOf(problem, solid, axis) * (extentOf(problem, solid, side.axis) / side.cell + around),
    0
  )
  return Math.min(1, area / (problem.size[axis] * side.size))
}

/** The cells of the windows in which points and exact lattices take their part of a step, against those of a pass. */
function windowShareOf(problem: Problem, { outline, stepsPerPass }: MarchLoad): number {
  const { axis, grid } = outline
  const { settings, solids, points } = problem
  const widths = grid.sides.map(
    (side) => windowSizeFor(settings.engine, side, STENCIL_CELLS, solids.length > 0) / side.size
  )
  let share = points.length * widths[0] * widths[1]
  for (const { normal, counts } of samplingOf(problem).lattices.filter(({ isExact }) => isExact)) {
    const s = grid.sides.findIndex((side) => side.axis === normal)
    const lines = counts[otherAxes(normal).indexOf(axis)]
    share += s < 0 ? 1 : lines * widths[s] * steppedShareOf(problem, axis, grid.sides[1 - s])
  }
  return share / stepsPerPass
}

/** What the images in the walls add to a cell of a lattice's window. In a narrow hall every cell has one in each wall. */
function imageCostOf({ pads, hallCells, wallTaps }: GridSide, margin: number): number {
  const images = pads.reduce(
    (sum, { wall, cells }) => sum + (wall ? Math.min(1, (cells + margin / 2) / hallCells) : 0),
    0
  )
  return IMAGE_TAP_COST * 2 * wallTaps * images
}

/** How many regions a row of the cross-section meets in one step, on average. */
function regionsOnLineOf(problem: Problem, axis: Axis, { sides, longestStep }: Grid): number {
  const shareOf = (region: Region, along: Axis, more: number): number =>
    Math.min(1, (extentOf(problem, region, along) + more) / problem.size[along])
  return problem.regions.reduce(
    (sum, region) => sum + shareOf(region, axis, longestStep) * shareOf(region, sides[1].axis, 0),
    0
  )
}

/** What one pass spends on reading the lattices, and on the points' stencils. */
function readingWorkOf(problem: Problem, { axis, grid }: MarchOutline): number {
  const script = SCRIPT_COST[problem.settings.engine]
  const antennas = problem.antennas.map((antenna) =>
    apertureOf(antenna, grid.sides[0], problem.wavenumber)
  )
  const { tailCells, travelCells } = ACCURACY[problem.settings.quality]
  // Each obstacle on a lattice's plane cuts some of its lines into one more tile.
  const cuts = problem.solids.reduce((sum, solid) => sum + extentOf(problem, solid, axis), 0)
  const tilesPerMetre = cuts / problem.size[axis] / problem.size[grid.sides[0].axis]
  const perSample = READING.sample + READING.region * regionsOnLineOf(problem, axis, grid)
  let work = problem.points.length * script * READING.point
  for (const lattice of samplingOf(problem).lattices) {
    const axes = otherAxes(lattice.normal)
    const metres = (along: Axis): number => {
      const s = axes.indexOf(along)
      return s < 0 ? 0 : lattice.counts[s] * lattice.spacing[s]
    }
    const lines = lattice.counts[axes.indexOf(axis)] ?? 1
    const visits = Math.min(lines, 1 + metres(axis) / grid.longestStep)
    const margin =
      2 *
      ((lattice.isExact ? 2 : 1) * tailCells + travelCells + (antennas[lattice.antenna ?? -1] ?? 0))
    const [columns, rows] = grid.sides.map((side) => metres(side.axis) / side.cell + margin)
    const tiles = 1 + columns / READING_CELLS + tilesPerMetre * metres(grid.sides[0].axis)
    const cost = LATTICE_COST[lattice.normal === grid.sides[1].axis ? 'oneRow' : 'whole']
    const filling = cost.step + grid.sides.reduce((sum, side) => sum + imageCostOf(side, margin), 0)
    work +=
      (columns + margin * (tiles - 1)) * rows * (filling * visits + cost.line * lines) +
      script * (perSample * samplesOf(lattice) + READING.tile * tiles * (visits + lines / 4))
  }
  return work
}

function readingBytesOf(problem: Problem): number {
  const { points } = problem
  const { lattices } = samplingOf(problem)
  const { eachPoint, mostKept, eachLattice } = READING_BYTES
  return Math.min(mostKept, eachPoint * points.length) + eachLattice * lattices.length
}

/** What the regions add to a step: a second transform round them all wherever one is met, and a screen for each. */
function screenSharesOf(
  problem: Problem,
  { axis, grid }: MarchOutline
): [second: number, screens: number] {
  const [columns, rows] = grid.sides
  let [met, work] = [0, 0]
  for (const region of problem.regions) {
    const share = Math.min(
      1,
      (extentOf(problem, region, axis) + grid.longestStep) / problem.size[axis]
    )
    const cells =
      (extentOf(problem, region, columns.axis) / columns.cell) *
      (extentOf(problem, region, rows.axis) / rows.cell)
    met += share
    work += share * (REGION_CELL_COST * cells + REGION_COST * SCRIPT_COST[problem.settings.engine])
  }
  if (met === 0) return [0, 0]
  const [across, down] = grid.sides.map((side) => {
    const extent = problem.regions.map(({ box }) => box[side.axis]).reduce(hull)
    return Math.min(1, (lengthOf(extent) / side.cell + 2 * side.farReach) / side.hallCells)
  })
  return [SCREEN_COST * Math.min(1, met) * across * down, work / (columns.size * rows.size)]
}

const launchCellsOf = (problem: Problem, { outline }: MarchLoad): number =>
  outline.launches.filter(Boolean).length * areaOf(launchRect(problem, outline))

export const launchBytesOf = (problem: Problem, load: MarchLoad): number =>
  BYTES_PER_LAUNCH_CELL * launchCellsOf(problem, load)

/** In cells of a plain step: the march with its obstacles, regions and readings. */
export function costOf(problem: Problem, load: MarchLoad): Cost {
  const { outline, cellSteps, stepsPerPass, obstacles } = load
  const [columns, rows] = outline.grid.sides.map((side) => side.size)
  const passCells = columns * rows * stepsPerPass
  const passes = cellSteps / passCells
  const [second, screens] = screenSharesOf(problem, outline)
  const stepping = (1 + obstacles.sideWork / passCells) * (1 + second) + screens
  const script = SCRIPT_COST[problem.settings.engine]
  const launchCells = launchCellsOf(problem, load)
  const plainSetUp =
    SET_UP.march +
    SET_UP.gridCell * columns * rows +
    SET_UP.launchCell * launchCells +
    SET_UP.regionCell * problem.regions.length * (columns + rows)
  return {
    work:
      cellSteps * stepping * (1 + WINDOW_COST * windowShareOf(problem, load)) +
      passes * (obstacles.normalFaceWork + readingWorkOf(problem, outline)),
    setUpWork:
      script * plainSetUp + obstacles.setUpWork + Math.max(0, passes - 1) * obstacles.repeatedWork,
    bytesEach: obstacles.bytesEach + BYTES_PER_LAUNCH_CELL * launchCells + readingBytesOf(problem)
  }
}

/** How long a problem takes so many threads, in cells of a plain step, and the memory that they need at once. */
export function demandOn(
  threads: number,
  problem: Problem,
  loads: readonly MarchLoad[]
): { costs: Cost[]; duration: number; heapSamples: number; scriptBytes: number } {
  const demands = loads.map((load) => ({ grid: load.outline.grid, ...costOf(problem, load) }))
  const samplesIn = (batch: Batch): number =>
    batch.reduce((sum, { index, size }) => sum + heapSamplesOf(problem, loads[index], size), 0)
  const batches = batchesFor(demands, threads, (batch) =>
    fitsSideBySide(samplesIn(batch), problem.settings.engine)
  )
  return {
    costs: demands,
    duration: durationOf(demands, batches),
    heapSamples: Math.max(...batches.map(samplesIn)),
    scriptBytes: Math.max(...batches.map((batch) => setUpBytesOf(demands, batch)))
  }
}

export const heapSamplesOf = (
  problem: Problem,
  { outline, obstacles }: MarchLoad,
  size: number
): number => heapSamples(problem, outline.grid, size) + obstacles.faceSamples
