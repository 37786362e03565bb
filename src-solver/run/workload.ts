/** How much work and memory a problem is likely to take, known without marching it. */
import { ACCURACY } from '../march/accuracy'
import { launchRect } from '../march/launch'
import { litWindow } from '../march/lit-window'
import type { MarchOutline } from '../march/plan/plan'
import { outlineMarches } from '../march/plan/plan'
import type { Problem } from '../march/problem'
import { otherAxes } from '../march/problem'
import type { Rect } from '../maths/span'
import { areaOf } from '../maths/span'
import { fitsSideBySide } from '../threads/crew'
import { heapSamples } from '../threads/task'
import type { Cost, Wave } from '../threads/waves'
import { durationOf, setUpBytesOf, wavesFor } from '../threads/waves'
import { extentOf, likelyPasses } from './likely-passes'
import { SCRIPT_COST } from './machine-speed'
import type { ObstacleLoad } from './obstacle-load'
import { NO_OBSTACLES, obstacleLoadOf } from './obstacle-load'

/** Stretches of a pass over which the lit window is taken to stay the same. */
const STRETCHES = 8
const STENCIL_CELLS = 64
/** Against a cell of a whole step, with its walls: a cell of a window, and of a screen. */
const WINDOW_COST = 0.8
const SCREEN_COST = 0.9
/** The same for a sample near an obstacle, in script, and for each cell of the step's tail, which sets its stencils. */
const NEAR_SAMPLE_COST = 130
/** The same, fitted to profiles: a cell in a region, and a region's turn in a step. */
const [REGION_CELL_COST, REGION_COST] = [0.3, 1500]
/** What a march does first, in script: whatever its size, and for a cell of its grid, a launch and a region's side. */
const SET_UP = { march: 3e6, gridCell: 12, launchCell: 45, regionCell: 20 }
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

export const withObstacles = (problem: Problem, load: MarchLoad, care = 1): MarchLoad => ({
  ...load,
  obstacles: obstacleLoadOf(problem, load.outline, care)
})

export const loadsOf = (problem: Problem): MarchLoad[] =>
  bareLoadsOf(problem).map((load) => withObstacles(problem, load))

/** The cells of the windows for points and for lines between planes, against those of a pass. */
function windowShareOf(problem: Problem, { outline, stepsPerPass }: MarchLoad): number {
  const { axis, grid } = outline
  const [columns, rows] = grid.sides.map(
    ({ reach, farReach, size }) =>
      (STENCIL_CELLS + reach + (problem.solids.length > 0 ? farReach : reach)) / size
  )
  let share = problem.points.length * columns * rows
  for (const { normal, counts } of problem.stops.filter((raster) => raster.normal !== axis)) {
    const between = counts[otherAxes(normal).indexOf(axis)] - problem.size[axis] / grid.longestStep
    share += Math.max(0, between) * 1.3 * (normal === grid.sides[0].axis ? columns : rows)
  }
  return share / stepsPerPass
}

/** The samples of the slices that lie so near an obstacle that each is read with stencils of its own. */
function nearSamplesOf(problem: Problem, { grid }: MarchOutline): number {
  const near = (ACCURACY[problem.settings.quality].tailCells + 2) * grid.sides[0].cell
  return problem.stops.reduce((sum, { normal, position, counts }) => {
    const [a, b] = otherAxes(normal)
    let area = 0
    for (const solid of problem.solids) {
      const distance = Math.max(solid.box[normal][0] - position, position - solid.box[normal][1])
      const margin = distance > 0 ? 0 : 2 * near
      if (distance < near)
        area += (extentOf(problem, solid, a) + margin) * (extentOf(problem, solid, b) + margin)
    }
    return sum - counts[0] * counts[1] * Math.expm1(-area / (problem.size[a] * problem.size[b]))
  }, 0)
}

/** What the regions add to a step: a second transform wherever one is met, and a screen for each. */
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
  return [SCREEN_COST * Math.min(1, met), work / (columns.size * rows.size)]
}

const launchCellsOf = (problem: Problem, outline: MarchOutline): number =>
  outline.launches.filter(Boolean).length * areaOf(launchRect(problem, outline))

/** In cells of a plain step: the march with its obstacles, regions and readings. */
export function costOf(problem: Problem, load: MarchLoad): Cost {
  const { outline, cellSteps, stepsPerPass, obstacles } = load
  const [columns, rows] = outline.grid.sides.map((side) => side.size)
  const passCells = columns * rows * stepsPerPass
  const passes = cellSteps / passCells
  const [second, screens] = screenSharesOf(problem, outline)
  const stepping = (1 + obstacles.sideWork / passCells) * (1 + second) + screens
  const script = SCRIPT_COST[problem.settings.engine]
  const nearWork =
    script *
    NEAR_SAMPLE_COST *
    ACCURACY[problem.settings.quality].tailCells *
    nearSamplesOf(problem, outline)
  const plainSetUp =
    SET_UP.march +
    SET_UP.gridCell * columns * rows +
    SET_UP.launchCell * launchCellsOf(problem, outline) +
    SET_UP.regionCell * problem.regions.length * (columns + rows)
  return {
    work:
      cellSteps * stepping * (1 + WINDOW_COST * windowShareOf(problem, load)) +
      passes * (obstacles.frontWork + nearWork),
    setUpWork:
      script * plainSetUp + obstacles.setUpWork + Math.max(0, passes - 1) * obstacles.repeatedWork,
    bytesEach: obstacles.bytesEach + BYTES_PER_LAUNCH_CELL * launchCellsOf(problem, outline)
  }
}

/** How long a problem takes so many threads, in cells of a plain step, and the memory that they need at once. */
export function demandOn(
  threads: number,
  problem: Problem,
  loads: readonly MarchLoad[]
): { duration: number; heapSamples: number; scriptBytes: number } {
  const demands = loads.map((load) => ({ grid: load.outline.grid, ...costOf(problem, load) }))
  const samplesIn = (wave: Wave): number =>
    wave.reduce((sum, { index, size }) => sum + heapSamplesOf(problem, loads[index], size), 0)
  const waves = wavesFor(demands, threads, (wave) =>
    fitsSideBySide(samplesIn(wave), problem.settings.engine)
  )
  return {
    duration: durationOf(demands, waves),
    heapSamples: Math.max(...waves.map(samplesIn)),
    scriptBytes: Math.max(...waves.map((wave) => setUpBytesOf(demands, wave)))
  }
}

export const heapSamplesOf = (
  problem: Problem,
  { outline, obstacles }: MarchLoad,
  size: number
): number => heapSamples(problem, outline.grid, size) + obstacles.faceSamples
