/** Changed copies of a body. They keep whatever else it has, such as a name and a material. */
import type { Span } from '../maths/span'
import type { Point } from '../scenario/schema'
import type { Body } from './body'

/** `round` is applied to each new coordinate, so that repeated moves gather no rounding error. */
export function moved<B extends Body>(body: B, byM: Point, round: (atM: number) => number): B {
  const shift = ([x, y, z]: Point): Point => [
    round(x + byM[0]),
    round(y + byM[1]),
    round(z + byM[2])
  ]
  return { ...body, minM: shift(body.minM), maxM: shift(body.maxM) }
}

/** The body resized to have the given span along one axis. Its other spans stay as they are. */
export function withSpan<B extends Body>(body: B, axis: number, [fromM, toM]: Span): B {
  return { ...body, minM: body.minM.with(axis, fromM), maxM: body.maxM.with(axis, toM) }
}
