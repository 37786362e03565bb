/**
 * One march along one axis. It passes back and forth until the power left is negligible [passes]. On
 * each plane of a pass it launches the antenna's field if the antenna is there, lets the faces on the
 * plane reflect, and reads the field where it is wanted. It folds the pads back if they would
 * otherwise overflow, and then steps to the next plane, past side faces and through dust.
 */
import { add } from '../../maths/complex'
import type { Rect } from '../../maths/span'
import { areaOf, intersectRects, spanBetween } from '../../maths/span'
import { conductorSign, isPerfectMirror, reflectionOfWall } from '../../media/reflection'
import type { Direction } from '../../problem/problem'
import type { Field } from '../engine/engine'
import type { Propagator } from '../filters/symbols'
import { propagatorOf, symbolOf } from '../filters/symbols'
import type { Launch } from '../grid/launch'
import { litWindow } from '../grid/lit-window'
import { planeAt, TOLERANCE } from '../grid/planes'
import type { BumpArena } from '../memory/arena'
import type { FieldWindow } from '../memory/field-window'
import { fieldOn, partOf, scaledBy, windowIn } from '../memory/field-window'
import type { Workspace } from '../memory/workspace'
import { NormalFaces } from '../obstacles/normal-faces'
import type { MarchPlan } from '../obstacles/plan'
import type { Section } from '../obstacles/sections'
import { Sections } from '../obstacles/sections'
import type { FieldAt, Stop } from '../readout/between'
import { windowAround } from '../readout/between'
import type { Sums } from '../readout/gains'
import type { SampledProblem } from '../readout/sampling'
import { LatticeReader } from '../readout/lattices'
import { PointReader } from '../readout/points'
import { Sampler } from '../readout/sampler'
import { SideReader } from '../readout/stencils'
import { isTunnel } from '../walls/guide'
import { Pads } from '../walls/pads'
import { inject } from './inject'
import { powerOf } from './power'
import { Propagation } from './propagate'
import { Screens } from './screens'

/** A pass starts at the first face that has stored more than this share of the power at which passes end. */
const NEGLIGIBLE_FACE = 1e-6
/** Once a pass leaves more than this share of its power, the march guards against gain [guard]. Guarding sooner would cost lossy halls more passes. */
const STALLED = 0.7

export interface Ending {
  /** In the units of `Launch.power`. */
  readonly powerLeft: number
  readonly mostPasses: number
}

export interface MarchObserver {
  /** After each step, with the window that it transformed. */
  stepped?(window: Field): void
  /** After each pass, with the power that is under way or not yet launched. */
  passed?(powerLeft: number): void
}

export class March {
  private readonly whole: FieldWindow
  /** The part of the grid that the field has reached. */
  private window: FieldWindow
  private readonly launched: Rect
  private readonly sections: Sections
  private readonly normalFaces: NormalFaces
  private readonly pads: Pads
  private readonly screens: Screens
  private readonly propagator: Propagator
  private readonly propagation: Propagation
  private readonly windowPropagation: Propagation
  private readonly readers: SideReader[]
  private readonly points: PointReader
  private readonly lattices: LatticeReader
  private readonly sourcePlane: number
  private unlaunched: readonly Launch[]
  private travelled = 0
  private sinceFold = 0
  private isGuarded = false

  constructor(
    private readonly problem: SampledProblem,
    private readonly plan: MarchPlan,
    launches: readonly Launch[],
    sums: Sums,
    private readonly space: Workspace,
    arena: BumpArena,
    private readonly observer: MarchObserver = {}
  ) {
    const { grid } = plan
    const shift = add(problem.gasShift, problem.dustShift)
    this.unlaunched = launches
    this.launched = launches[0].rect
    this.whole = windowIn(space.field, [
      [0, grid.sides[0].size],
      [0, grid.sides[1].size]
    ])
    this.window = partOf(this.whole, litWindow(grid.sides, space.engine.name, this.launched, 0))
    this.sections = new Sections(problem, plan)
    this.normalFaces = new NormalFaces(problem, plan, space, arena)
    this.pads = new Pads(problem, plan, space)
    this.screens = new Screens(problem, plan, space)
    this.propagator = propagatorOf(grid, problem.wavenumber, shift, problem.settings.propagator)
    this.propagation = new Propagation(grid, space, space.stepSpace)
    this.windowPropagation = new Propagation(grid, space, space.windowStepSpace)
    this.readers = grid.sides.map((side) => new SideReader(problem, side))
    const sampler = new Sampler(problem, plan, space, this.readers, this.propagator)
    this.points = new PointReader(problem, plan, space, sampler, sums.points)
    this.lattices = new LatticeReader(problem, plan, space, sampler, sums.samples)
    this.sourcePlane = planeAt(plan.planes, problem.source.positionM[plan.axis])
    space.engine.clear(this.whole.field, space.team)
  }

  run(ending: Ending): void {
    // The far end of a tunnel gets next to none of the power, but its echo is as strong there as anywhere.
    const tunnel = isTunnel(this.problem, this.plan.axis)
    const leastPasses = tunnel ? this.unlaunched.length + 1 : 1
    const negligible = tunnel ? 0 : NEGLIGIBLE_FACE * ending.powerLeft
    let powerBefore = Infinity
    let direction = this.unlaunched[0].direction
    let starts = [this.sourcePlane]
    for (let passes = 1; ; passes++) {
      if (starts.length > 0)
        this.pass(direction > 0 ? Math.min(...starts) : Math.max(...starts), direction)

      const returns = this.reflectAtEnd(direction > 0 ? 1 : 0)
      direction = -direction as Direction
      const pending = this.pending(direction, returns, negligible)
      this.isGuarded ||= pending.power > STALLED * powerBefore
      powerBefore = pending.power
      this.observer.passed?.(pending.power)
      starts = pending.starts
      const isSpent =
        pending.power <= ending.powerLeft && (passes >= leastPasses || starts.length === 0)
      const isDone = isSpent || passes >= ending.mostPasses
      if (isDone && this.unlaunched.length === 0) break
    }
  }

  /** All the power that is under way, and the planes from which a pass in this direction has any to carry. */
  private pending(
    direction: Direction,
    returns: boolean,
    negligible: number
  ): { power: number; starts: number[] } {
    const cellArea = this.plan.grid.sides[0].cell * this.plan.grid.sides[1].cell
    const starts: number[] = []
    let power = 0
    for (const way of this.isGuarded ? ([1, -1] as const) : [direction]) {
      for (const [plane, sum] of this.normalFaces.waitingPower(way)) {
        power += sum * cellArea
        if (way === direction && sum * cellArea > negligible) starts.push(plane)
      }
    }
    this.space.team.barrier()
    if (returns) {
      power += powerOf(this.space, this.window.field) * cellArea
      starts.push(direction > 0 ? 0 : this.plan.planes.coordinates.length - 1)
    }
    for (const launch of this.unlaunched) {
      power += launch.power
      starts.push(this.sourcePlane)
    }
    return { power, starts }
  }

  /**
   * A reading on a plane belongs to its high side, or to its low side at the hall's high end. So a pass
   * reads before it launches and crosses the faces if it comes from that side, and afterwards if not.
   */
  private pass(start: number, direction: Direction): void {
    const { coordinates } = this.plan.planes
    const end = direction > 0 ? coordinates.length - 1 : 0
    for (let plane = start; ; plane += direction) {
      const readsFirst = direction < 0 ? plane !== coordinates.length - 1 : plane === end
      if (readsFirst) this.read(plane, plane, direction)
      if (plane === this.sourcePlane) this.launch(direction)
      this.normalFaces.cross(plane, direction, this.window, this.isGuarded)
      if (!readsFirst) this.read(plane, plane, direction)
      if (plane === end) return
      this.step(plane, direction)
    }
  }

  private read(
    place: number,
    plane: number,
    direction: Direction,
    fieldAt: FieldAt = () => this.whole
  ): void {
    const stop: Stop = {
      place,
      coordinate: this.plan.planes.coordinates[plane],
      direction,
      whole: this.whole,
      lit: this.window.rect,
      section: this.sections.after(Math.floor(place))
    }
    this.lattices.read(stop, fieldAt)
    this.points.read(stop, fieldAt)
  }

  private launch(direction: Direction): void {
    const launch = this.unlaunched.find((candidate) => candidate.direction === direction)
    if (!launch) return
    const { engine, team } = this.space
    this.unlaunched = this.unlaunched.filter((other) => other !== launch)
    const section = this.sections.after(this.sourcePlane)
    const fresh = windowIn(
      this.space.stepSpace.before,
      intersectRects(this.launched, this.window.rect)
    )
    engine.clear(fresh.field, team)
    if (team.rank === 0) inject(engine.heap, fresh, launch, this.problem, this.readers, section)
    team.barrier()
    this.propagation.condition(fresh, section)
    engine.add(fieldOn(this.window, fresh.rect), fresh.field, scaledBy(1), team)
    this.emptyPads(section)
  }

  private step(plane: number, direction: Direction): void {
    const { grid, planes } = this.plan
    const [from, to] = [planes.coordinates[plane], planes.coordinates[plane + direction]]
    const length = Math.abs(to - from)
    const lower = Math.min(plane, plane + direction)
    const section = this.sections.after(lower)
    if (this.sinceFold + length > grid.foldDistance + TOLERANCE) this.emptyPads(section)
    this.travelled += length
    this.sinceFold += length
    const lit = litWindow(
      grid.sides,
      this.space.engine.name,
      this.launched,
      this.travelled,
      this.window.rect
    )
    // The old window's tables are of no more use, and fresh pages of memory are slow to come by.
    if (areaOf(lit) !== areaOf(this.window.rect)) this.space.stepSpace.tables.clear()
    this.window = partOf(this.whole, lit)

    this.read(lower + 0.5, plane, direction, (cells, coordinate) => {
      const small = windowAround(this.space, grid, this.window, cells, section.strips.length > 0)
      this.advance(this.windowPropagation, small, from, coordinate, section)
      return small
    })
    if (length < TOLERANCE) return

    this.advance(this.propagation, this.window, from, to, section)

    this.observer.stepped?.(this.window.field)
  }

  private advance(
    propagation: Propagation,
    window: FieldWindow,
    from: number,
    to: number,
    section: Section
  ): void {
    propagation.apply(window, { propagator: this.propagator, length: Math.abs(to - from) }, section)
    this.screens.apply(window, spanBetween(from, to), section, propagation)
  }

  private emptyPads(section: Section): void {
    this.pads.empty(this.window, this.sinceFold, section)
    this.sinceFold = 0
  }

  /** Turns the field round at the low (0) or high (1) surface, and says whether anything comes back. */
  private reflectAtEnd(end: number): boolean {
    const { engine, team } = this.space
    const wall = this.problem.walls[this.plan.axis][end]
    if (!wall) engine.clear(this.window.field, team)
    else if (isPerfectMirror(wall)) {
      const signs = new Float64Array(this.window.field.rows).fill(conductorSign(wall.polarization))
      engine.scaleLines(this.window.field, 'rows', signs, team)
    } else {
      const symbol = symbolOf(
        this.plan.grid,
        `end ${end}`,
        reflectionOfWall(wall, this.problem.wavenumber)
      )
      this.emptyPads(this.sections.atEnd(end))
      this.propagation.apply(this.window, { symbol }, this.sections.atEnd(end))
    }
    return wall !== null
  }
}
