/** What happens on the faces across the march: they reflect, pass, and keep both until it is due [fronts]. */

import { SOLO } from '../engine/engine'
import { fitSize } from '../engine/sizes'
import { mul, polar } from '../../maths/complex'
import type { Rect, Span } from '../../maths/span'
import { areaOf, intersectRects, isEmpty, lengthOf, pieces, widen } from '../../maths/span'
import type { BumpArena } from '../memory/arena'
import { aligned } from '../memory/arena'
import type { MarchPlan } from './plan'
import type { Direction, Problem } from '../../problem/problem'
import { polarizationOn } from '../../problem/problem'
import { shareOut } from '../memory/share-out'
import type { Sheet } from '../memory/field-window'
import { fieldSamples, scaledBy, sheetIn, TILE_CELLS, windowOf } from '../memory/field-window'
import type { SpectralSymbol } from '../filters/symbols'
import { symbolOf } from '../filters/symbols'
import type { Response, Stack } from '../../media/reflection'
import { conductorSign, isBareConductor, isOpaque, reflectionOf } from '../../media/reflection'
import type { Workspace } from '../memory/workspace'
import { keyOfLayers } from './blocks'
import type { Pane } from './panes'
import { transmissionOf } from './transmission'

/** A tabulated symbol takes 8 kB, and is tabulated again once there are more. */
export const MOST_SYMBOLS = 8192

interface Outcome {
  readonly factor: SpectralSymbol | number
  readonly into: Sheet
}

/** One face of a pane: the field waiting to leave it, and where what strikes it goes. */
interface Front {
  readonly waiting: Sheet
  readonly outcomes: Outcome[]
  /** On a low face: what has come through from the high one in this pass. */
  readonly arrived: Sheet | null
}

/** Fronts on one plane that are all struck, or all send off, and so do not depend on each other. */
interface Stage {
  readonly struck: boolean
  readonly fronts: Front[]
}

const samplesOf = (pane: Pane): number =>
  fieldSamples(lengthOf(pane.rect[0]), lengthOf(pane.rect[1]))

export const letsThrough = ({ faces, layers }: Pane): boolean =>
  faces.every(Boolean) && !isOpaque(layers)

export const frontSamples = (panes: readonly Pane[]): number =>
  panes.reduce(
    (sum, pane) =>
      sum +
      aligned(samplesOf(pane)) * (pane.faces.filter(Boolean).length + Number(letsThrough(pane))),
    0
  )

export class Fronts {
  /** By direction (backward, forward) and plane. */
  private readonly stages: Map<number, Stage[]>[] = [new Map(), new Map()]
  private readonly symbols = new Map<string, SpectralSymbol>()
  private readonly tabulated = new Map<string, SpectralSymbol>()

  constructor(
    private readonly problem: Problem,
    private readonly plan: MarchPlan,
    private readonly space: Workspace,
    arena: BumpArena
  ) {
    const sheets: Sheet[] = []
    const all = plan.panes.flatMap((pane) => {
      const [low, high, arrived] = [...pane.faces, letsThrough(pane)].map((isNeeded) =>
        isNeeded ? sheets[sheets.push(sheetIn(arena.slot(samplesOf(pane)), pane.rect)) - 1] : null
      )
      return pane.faces.flatMap((face, end) => {
        const waiting = end ? high : low
        if (!face || !waiting) return []
        const outcomes = this.outcomesOf(pane, end, waiting, arrived && (end ? arrived : high))
        return [{ ...face, end, front: { waiting, outcomes, arrived: end ? null : arrived } }]
      })
    })
    this.symbols.clear()
    all.sort((a, b) => a.coordinate - b.coordinate)
    for (const forward of [1, 0]) {
      for (const { plane, end, front } of forward ? all : [...all].reverse()) {
        const stages = this.stages[forward].get(plane) ?? []
        this.stages[forward].set(plane, stages)
        const struck = end !== forward
        if (stages.at(-1)?.struck !== struck) stages.push({ struck, fronts: [] })
        stages[stages.length - 1].fronts.push(front)
      }
    }
    shareOut(
      space.team,
      sheets,
      ({ rect }) => areaOf(rect),
      ({ field }) => space.engine.clear(field, SOLO)
    )
  }

  /** Σ|u|² of what waits on each plane for the next pass in this direction. */
  waitingPower(direction: Direction): Map<number, number> {
    const powers = new Map<number, number>()
    for (const [plane, stages] of this.stages[direction > 0 ? 1 : 0]) {
      const fronts = stages.flatMap((stage) => (stage.struck ? [] : stage.fronts))
      powers.set(
        plane,
        fronts.reduce((sum, front) => sum + this.space.engine.power(front.waiting.field), 0)
      )
    }
    return powers
  }

  /**
   * What passes a pane backward goes on at once, unless the march `isGuarded`. It then waits for the
   * next forward wave, with which it makes up one lossless scattering event [guard].
   */
  cross(plane: number, direction: Direction, sheet: Sheet, isGuarded: boolean): void {
    const { engine, team } = this.space
    for (const { struck, fronts } of this.stages[direction > 0 ? 1 : 0].get(plane) ?? []) {
      const tiles = fronts.flatMap((front) => {
        const [columns, rows] = intersectRects(front.waiting.rect, sheet.rect).map((span) =>
          pieces(span, TILE_CELLS)
        )
        return columns.flatMap((column) =>
          rows.map((row) => ({ front, rect: [column, row] as Rect }))
        )
      })
      if (tiles.length === 0) continue
      const eachTile = (work: (front: Front, rect: Rect) => void): void =>
        shareOut(
          team,
          tiles,
          (tile) => areaOf(tile.rect),
          (tile) => work(tile.front, tile.rect)
        )
      if (struck) {
        eachTile((front, rect) => this.strike(front, rect, sheet))
        eachTile((_front, rect) => engine.clear(windowOf(sheet, rect), SOLO))
      } else {
        eachTile(({ waiting, arrived }, rect) => {
          this.move(waiting, sheet, rect)
          if (arrived) this.move(arrived, isGuarded ? waiting : sheet, rect)
        })
      }
    }
  }

  private move(from: Sheet, to: Sheet, rect: Rect): void {
    this.space.engine.add(windowOf(to, rect), windowOf(from, rect), scaledBy(1), SOLO)
    this.space.engine.clear(windowOf(from, rect), SOLO)
  }

  private strike(front: Front, tile: Rect, sheet: Sheet): void {
    const { engine, own } = this.space
    const around = tile.map((span, s) => widen(span, this.plan.grid.sides[s].reach)) as [Span, Span]
    const lit = intersectRects(intersectRects(around, front.waiting.rect), sheet.rect)
    if (isEmpty(lit)) return
    const rect = lit.map(([from, to], s): Span => {
      const size = fitSize(engine.name, to - from + this.plan.grid.sides[s].reach)
      return [from, from + size]
    }) as [Span, Span]
    for (const { factor, into } of front.outcomes) {
      if (typeof factor === 'number') {
        engine.add(windowOf(into, tile), windowOf(sheet, tile), scaledBy(factor), SOLO)
        continue
      }
      const patch = sheetIn(this.space.patch, rect)
      const { columns, rows } = patch.field
      engine.clear(patch.field, SOLO)
      engine.copy(windowOf(patch, lit), windowOf(sheet, lit), SOLO)
      own.makeRoom(columns, rows)
      engine.filter(patch.field, own.table({ symbol: factor }, columns, rows), SOLO)
      engine.add(windowOf(into, tile), windowOf(patch, tile), scaledBy(1), SOLO)
    }
  }

  private outcomesOf(pane: Pane, end: number, back: Sheet, through: Sheet | null): Outcome[] {
    const layers = end ? [...pane.layers].reverse() : pane.layers
    const polarization = polarizationOn(this.plan.axis, this.problem.source)
    const stack: Stack = {
      layers,
      polarization,
      wavenumber: this.problem.wavenumber,
      dropsLateEchoes: true
    }
    const [near, far] = [pane.faces[end]?.setback ?? 0, pane.faces[1 - end]?.setback ?? 0]

    const key = keyOfLayers(layers)
    const reflection =
      isBareConductor(layers) && near === 0
        ? conductorSign(polarization)
        : this.symbol(`reflect ${key}`, stack, reflectionOf, 2 * near)
    const outcomes = [{ factor: reflection, into: back }]
    if (through) {
      outcomes.push({
        factor: this.symbol(`pass ${key}`, stack, transmissionOf, near + far),
        into: through
      })
    }
    return outcomes
  }

  /** Nothing is worked out for it until a wave strikes the face. */
  private symbol(
    name: string,
    stack: Stack,
    responseOf: (stack: Stack) => Response,
    detour: number
  ): SpectralSymbol {
    const known = this.symbols.get(`${name} ${detour}`)
    if (known) return known
    const key = `front ${this.symbols.size}`
    const symbol: SpectralSymbol = {
      key,
      rowsOf: (columns, rows) => {
        const full = this.tabulated.get(key) ?? this.tabulate(key, responseOf(stack), detour)
        return full.rowsOf(columns, rows)
      }
    }
    this.symbols.set(`${name} ${detour}`, symbol)
    return symbol
  }

  private tabulate(key: string, response: Response, detour: number): SpectralSymbol {
    const phase = -this.problem.wavenumber * detour
    const symbol = symbolOf(this.plan.grid, key, (cosine) =>
      mul(response(cosine), polar(1, phase * cosine))
    )
    if (this.tabulated.size >= MOST_SYMBOLS) this.tabulated.clear()
    this.tabulated.set(key, symbol)
    return symbol
  }
}
