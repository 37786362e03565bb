export interface Complex {
  readonly re: number
  readonly im: number
}

export const complex = (re: number, im = 0): Complex => ({ re, im })

export const ZERO = complex(0)
export const ONE = complex(1)

export const add = (a: Complex, b: Complex): Complex => complex(a.re + b.re, a.im + b.im)

export const sub = (a: Complex, b: Complex): Complex => complex(a.re - b.re, a.im - b.im)

export const scale = (a: Complex, factor: number): Complex => complex(a.re * factor, a.im * factor)

export const mul = (a: Complex, b: Complex): Complex =>
  complex(a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re)

export const abs = (a: Complex): number => Math.hypot(a.re, a.im)

/** |a|². */
export const powerOf = (a: Complex): number => a.re * a.re + a.im * a.im

export function div(a: Complex, b: Complex): Complex {
  const norm = powerOf(b)
  return complex((a.re * b.re + a.im * b.im) / norm, (a.im * b.re - a.re * b.im) / norm)
}

export const polar = (magnitude: number, phase: number): Complex =>
  complex(magnitude * Math.cos(phase), magnitude * Math.sin(phase))

export const exp = (a: Complex): Complex => polar(Math.exp(a.re), a.im)

/** The root with a non-negative real part; on the cut, the one that decays under exp(−jkx). */
export function sqrt(a: Complex): Complex {
  const larger = Math.sqrt((abs(a) + Math.abs(a.re)) / 2)
  if (larger === 0) return ZERO
  const smaller = Math.abs(a.im) / (2 * larger)
  const sign = a.im > 0 ? 1 : -1
  return a.re >= 0 ? complex(larger, sign * smaller) : complex(smaller, sign * larger)
}

/** The principal value. */
export const log = (a: Complex): Complex => complex(Math.log(abs(a)), Math.atan2(a.im, a.re))
