/** The lowest leaky modes between two facing surfaces [modes]. */
import type { Complex } from '../../maths/complex'
import { abs, add, complex, div, exp, log, mul, scale, sub } from '../../maths/complex'
import type { Wall } from '../../media/layers'
import { reflectionOfWall } from '../../media/reflection'

/** A start near a root needs only a few. One that has not settled after this many is dropped. */
const NEWTON_STEPS = 30
/** Searches start this many times between one mode and the next, so that none is missed. */
const STARTS_PER_MODE = 4

export interface Mode {
  /** The sine of the grazing angle of its two plane waves. Its imaginary part is the leak. */
  readonly sine: Complex
  /** Γ of the low and the high surface for those waves. */
  readonly reflections: readonly Complex[]
  /** The nepers that its amplitude loses in a metre along the guide. */
  readonly attenuation: number
  /** Its field at a distance from the low surface, continued beyond both. */
  fieldAt(distance: number): Complex
}

/** The roots of Γ₁(s)·Γ₂(s)·exp(−2jks·width) = 1 below `largestSine`, the most grazing first. */
export function modesBetween(
  walls: readonly [Wall, Wall],
  width: number,
  k: number,
  largestSine: number
): Mode[] {
  const [low, high] = walls.map((wall) => reflectionOfWall(wall, k))
  const wave = (s: Complex, distance: number): Complex => exp(mul(s, complex(0, k * distance)))
  const roundTrip = (s: Complex): Complex => mul(mul(low(s), high(s)), wave(s, -2 * width))
  const spacing = Math.PI / (k * width)
  const nudge = 1e-6 * spacing

  const sines: Complex[] = []
  for (let start = 0.5; start < (STARTS_PER_MODE * largestSine) / spacing; start++) {
    // A search starts a little above the real axis, where the leaky modes lie.
    let s = scale(complex(start / STARTS_PER_MODE, 0.1), spacing)
    for (let i = 0; i < NEWTON_STEPS; i++) {
      const value = roundTrip(s)
      const change = log(div(roundTrip(add(s, complex(nudge))), value))
      s = sub(s, scale(div(log(value), change), nudge))
    }
    // Γ is −1 at s = 0, which makes that a root with no field.
    const isMode = abs(log(roundTrip(s))) < 1e-9 && s.re > spacing / 100 && s.im > -nudge
    if (isMode && s.re < largestSine && sines.every((other) => abs(sub(other, s)) > spacing / 1000))
      sines.push(s)
  }
  return sines
    .sort((a, b) => a.re - b.re)
    .map((sine) => {
      const reflections = [low(sine), high(sine)]
      return {
        sine,
        reflections,
        attenuation: (k * sine.re * sine.im) / Math.sqrt(1 - sine.re ** 2),
        fieldAt: (distance) => add(wave(sine, distance), mul(reflections[0], wave(sine, -distance)))
      }
    })
}
