/** What lies between two planes is read from a small window, which is stepped as far as the reading. */
import { SOLO } from '../engine/engine'
import { fitSize } from '../engine/sizes'
import type { Rect, Span } from '../../maths/span'
import { intersectRects, lengthOf } from '../../maths/span'
import type { Section } from '../obstacles/sections'
import type { Grid } from '../grid/grid'
import type { Planes } from '../grid/planes'
import { planeAt, TOLERANCE } from '../grid/planes'
import type { Direction } from '../../problem/problem'
import type { Sheet } from '../memory/field-window'
import { sheetIn, windowOf } from '../memory/field-window'
import type { Workspace } from '../memory/workspace'

/** Gives the field on these cells at a coordinate along the march, valid until the next call. */
export type FieldAt = (cells: Rect, coordinate: number) => Sheet

/** The state of a march when it reads what lies on a plane, or in the step that it is about to take. */
export interface Stop {
  /** The plane's index, or a half more than the lower one's for a step. */
  readonly place: number
  /** Where along the march the field is now. */
  readonly coordinate: number
  readonly direction: Direction
  readonly sheet: Sheet
  /** The field is zero outside these cells. */
  readonly lit: Rect
  readonly section: Section
}

/** Readings by where they lie: on a plane, or after it and before the next. */
export class Schedule<Reading> {
  private readonly lists = new Map<number, Reading[]>()

  constructor(private readonly planes: Planes) {}

  placeOf(coordinate: number): number {
    const next = planeAt(this.planes, coordinate)
    return this.planes.coordinates[next] - coordinate <= TOLERANCE ? next : next - 0.5
  }

  add(coordinate: number, reading: Reading): void {
    const place = this.placeOf(coordinate)
    const list = this.lists.get(place) ?? []
    this.lists.set(place, list)
    list.push(reading)
  }

  /** A plane's index, or that and a half for the step after it. */
  at(place: number): readonly Reading[] {
    return this.lists.get(place) ?? []
  }
}

/**
 * A copy of `cells` with room round them for a step. It may reach beyond the grid: held inside, it
 * would wrap onto the pad that it has to read.
 */
export function windowAround(
  space: Workspace,
  grid: Grid,
  sheet: Sheet,
  cells: Rect,
  isAmongBarriers: boolean
): Sheet {
  const [columns, rows] = cells.map((span, s): Span => {
    const { reach, farReach } = grid.sides[s]
    const size = fitSize(
      space.engine.name,
      lengthOf(span) + 2 * (isAmongBarriers ? farReach : reach)
    )
    const start = Math.floor((span[0] + span[1] - size) / 2)
    return [start, start + size]
  })
  const window = sheetIn(space.window, [columns, rows])
  const lit = intersectRects(window.rect, sheet.rect)
  space.engine.clear(window.field, SOLO)
  space.engine.copy(windowOf(window, lit), windowOf(sheet, lit), SOLO)
  return window
}
