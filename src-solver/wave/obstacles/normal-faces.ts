/**
 * What happens on the faces normal to the march [normal-faces]. A pass goes one way only, so a face
 * stores what it sends the other way. For a pass from low to high:
 *
 *               low face   high face
 *        u ───→     │  slab  │
 *   Γ·u waits here  │        │  T·u waits here, and joins the field when the pass gets here
 *   for the next pass
 *
 * The field on the face that was struck is then cleared.
 */
import { mul, polar } from '../../maths/complex'
import type { Rect, Span } from '../../maths/span'
import { areaOf, intersectRects, isEmpty, lengthOf, pieces, widen } from '../../maths/span'
import type { Response, Stack } from '../../media/reflection'
import { conductorSign, isBareConductor, isOpaque, reflectionOf } from '../../media/reflection'
import type { Direction, Problem } from '../../problem/problem'
import { polarizationOn } from '../../problem/problem'
import { SOLO } from '../engine/engine'
import { fitSize } from '../engine/sizes'
import type { SpectralSymbol } from '../filters/symbols'
import { symbolOf } from '../filters/symbols'
import type { BumpArena } from '../memory/arena'
import { aligned } from '../memory/arena'
import type { FieldWindow } from '../memory/field-window'
import { fieldOn, fieldSamples, scaledBy, TILE_CELLS, windowIn } from '../memory/field-window'
import { shareOut } from '../memory/share-out'
import type { Workspace } from '../memory/workspace'
import { keyOfLayers } from './blocks'
import type { MarchPlan } from './plan'
import type { Slab } from './slabs'
import { transmissionOf } from './transmission'

/** A face's table of Γ or T takes 8 kB. Their cache is cleared at this count. */
export const MOST_SYMBOLS = 8192

/** The reflected or the transmitted wave: its Γ or T, and where it is stored. */
interface ScatteredWave {
  readonly factor: SpectralSymbol | number
  readonly into: FieldWindow
}

/** One face of a slab: the field waiting to leave it, and where what strikes it goes. */
interface NormalFace {
  readonly waiting: FieldWindow
  readonly scattered: ScatteredWave[]
  /** On a low face: what has come through from the high one in this pass. */
  readonly arrived: FieldWindow | null
}

/** Faces on one plane that are all struck by the field, or all give up what they store, and so can be worked at once. */
interface Stage {
  readonly struck: boolean
  readonly normalFaces: NormalFace[]
}

const samplesOf = (slab: Slab): number =>
  fieldSamples(lengthOf(slab.rect[0]), lengthOf(slab.rect[1]))

export const letsThrough = ({ faces, layers }: Slab): boolean =>
  faces.every(Boolean) && !isOpaque(layers)

export const normalFaceSamples = (slabs: readonly Slab[]): number =>
  slabs.reduce(
    (sum, slab) =>
      sum +
      aligned(samplesOf(slab)) * (slab.faces.filter(Boolean).length + Number(letsThrough(slab))),
    0
  )

export class NormalFaces {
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
    const windows: FieldWindow[] = []
    const all = plan.slabs.flatMap((slab) => {
      const [low, high, arrived] = [...slab.faces, letsThrough(slab)].map((isNeeded) =>
        isNeeded
          ? windows[windows.push(windowIn(arena.slot(samplesOf(slab)), slab.rect)) - 1]
          : null
      )
      return slab.faces.flatMap((face, end) => {
        const waiting = end ? high : low
        if (!face || !waiting) return []
        const scattered = this.scatteredBy(slab, end, waiting, arrived && (end ? arrived : high))
        return [{ ...face, end, normalFace: { waiting, scattered, arrived: end ? null : arrived } }]
      })
    })
    this.symbols.clear()
    all.sort((a, b) => a.coordinate - b.coordinate)
    for (const forward of [1, 0]) {
      for (const { plane, end, normalFace } of forward ? all : [...all].reverse()) {
        const stages = this.stages[forward].get(plane) ?? []
        this.stages[forward].set(plane, stages)
        const struck = end !== forward
        if (stages.at(-1)?.struck !== struck) stages.push({ struck, normalFaces: [] })
        stages[stages.length - 1].normalFaces.push(normalFace)
      }
    }
    shareOut(
      space.team,
      windows,
      ({ rect }) => areaOf(rect),
      ({ field }) => space.engine.clear(field, SOLO)
    )
  }

  /** Σ|u|² of what waits on each plane for the next pass in this direction. */
  waitingPower(direction: Direction): Map<number, number> {
    const powers = new Map<number, number>()
    for (const [plane, stages] of this.stages[direction > 0 ? 1 : 0]) {
      const normalFaces = stages.flatMap((stage) => (stage.struck ? [] : stage.normalFaces))
      powers.set(
        plane,
        normalFaces.reduce(
          (sum, normalFace) => sum + this.space.engine.power(normalFace.waiting.field),
          0
        )
      )
    }
    return powers
  }

  /**
   * What passes a slab backward goes on at once, unless the march `isGuarded`. It is then held, added to
   * what the next forward pass reflects there, and released going backward [guard].
   */
  cross(plane: number, direction: Direction, window: FieldWindow, isGuarded: boolean): void {
    const { engine, team } = this.space
    for (const { struck, normalFaces } of this.stages[direction > 0 ? 1 : 0].get(plane) ?? []) {
      const tiles = normalFaces.flatMap((normalFace) => {
        const [columns, rows] = intersectRects(normalFace.waiting.rect, window.rect).map((span) =>
          pieces(span, TILE_CELLS)
        )
        return columns.flatMap((column) =>
          rows.map((row) => ({ normalFace, rect: [column, row] as Rect }))
        )
      })
      if (tiles.length === 0) continue
      const eachTile = (work: (normalFace: NormalFace, rect: Rect) => void): void =>
        shareOut(
          team,
          tiles,
          (tile) => areaOf(tile.rect),
          (tile) => work(tile.normalFace, tile.rect)
        )
      if (struck) {
        eachTile((normalFace, rect) => this.strike(normalFace, rect, window))
        eachTile((_face, rect) => engine.clear(fieldOn(window, rect), SOLO))
      } else {
        eachTile(({ waiting, arrived }, rect) => {
          this.move(waiting, window, rect)
          if (arrived) this.move(arrived, isGuarded ? waiting : window, rect)
        })
      }
    }
  }

  private move(from: FieldWindow, to: FieldWindow, rect: Rect): void {
    this.space.engine.add(fieldOn(to, rect), fieldOn(from, rect), scaledBy(1), SOLO)
    this.space.engine.clear(fieldOn(from, rect), SOLO)
  }

  private strike(normalFace: NormalFace, tile: Rect, window: FieldWindow): void {
    const { engine, own } = this.space
    const around = tile.map((span, s) => widen(span, this.plan.grid.sides[s].reach)) as [Span, Span]
    const lit = intersectRects(intersectRects(around, normalFace.waiting.rect), window.rect)
    if (isEmpty(lit)) return
    const rect = lit.map(([from, to], s): Span => {
      const size = fitSize(engine.name, to - from + this.plan.grid.sides[s].reach)
      return [from, from + size]
    }) as [Span, Span]
    for (const { factor, into } of normalFace.scattered) {
      if (typeof factor === 'number') {
        engine.add(fieldOn(into, tile), fieldOn(window, tile), scaledBy(factor), SOLO)
        continue
      }
      const small = windowIn(this.space.small, rect)
      const { columns, rows } = small.field
      engine.clear(small.field, SOLO)
      engine.copy(fieldOn(small, lit), fieldOn(window, lit), SOLO)
      own.makeRoom(columns, rows)
      engine.filter(small.field, own.table({ symbol: factor }, columns, rows), SOLO)
      engine.add(fieldOn(into, tile), fieldOn(small, tile), scaledBy(1), SOLO)
    }
  }

  private scatteredBy(
    slab: Slab,
    end: number,
    back: FieldWindow,
    through: FieldWindow | null
  ): ScatteredWave[] {
    const layers = end ? [...slab.layers].reverse() : slab.layers
    const polarization = polarizationOn(this.plan.axis, this.problem.source)
    const stack: Stack = {
      layers,
      polarization,
      wavenumber: this.problem.wavenumber,
      dropsLateEchoes: true
    }
    const [near, far] = [slab.faces[end]?.faceOffset ?? 0, slab.faces[1 - end]?.faceOffset ?? 0]

    const key = keyOfLayers(layers)
    const reflection =
      isBareConductor(layers) && near === 0
        ? conductorSign(polarization)
        : this.symbol(`reflect ${key}`, stack, reflectionOf, 2 * near)
    const scattered = [{ factor: reflection, into: back }]
    if (through) {
      scattered.push({
        factor: this.symbol(`pass ${key}`, stack, transmissionOf, near + far),
        into: through
      })
    }
    return scattered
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
    const key = `normal face ${this.symbols.size}`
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
