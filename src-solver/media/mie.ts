import {
  abs,
  add,
  type Complex,
  complex,
  div,
  exp,
  mul,
  ONE,
  scale,
  sub,
  ZERO
} from '../maths/complex'

export interface MieResult {
  /** S(0) for exp(+jωt): a small sphere has j·x³·(m² − 1)/(m² + 2). */
  readonly forwardAmplitude: Complex
  readonly scatteringEfficiency: number
}

/** cot z for Im z ≤ 0, in a form that cannot overflow. */
function cotangent(z: Complex): Complex {
  const decayed = exp(complex(2 * z.im, -2 * z.re))
  return mul(complex(0, 1), div(add(ONE, decayed), sub(ONE, decayed)))
}

/**
 * Dₙ(z) = ψₙ′(z)/ψₙ(z) for n up to `last`. The downward recurrence is always stable but must start
 * beyond |z|, which for a metal grain is millions of terms. There the upward one is safe: its error
 * grows only as exp(n²·|Im z|/|z|²).
 */
function logDerivatives(z: Complex, last: number): Complex[] {
  const size = abs(z)
  const inverse = div(ONE, z)
  const values = new Array<Complex>(last + 1)
  if (size > 2 * last && last ** 2 * Math.abs(inverse.im) < 5) {
    values[0] = cotangent(z)
    for (let n = 1; n <= last; n++) {
      const ratio = scale(inverse, n)
      values[n] = sub(div(ONE, sub(ratio, values[n - 1])), ratio)
    }
    return values
  }
  let value = ZERO
  for (let n = Math.ceil(Math.max(last, size) + 8 * Math.cbrt(size)) + 8; n > 0; n--) {
    const ratio = scale(inverse, n)
    value = sub(ratio, div(ONE, add(value, ratio)))
    if (n - 1 <= last) values[n - 1] = value
  }
  return values
}

/** The Riccati–Bessel functions ψₙ(x) and χₙ(x) for n up to `last`. */
function riccatiBessel(x: number, last: number): { psi: number[]; chi: number[] } {
  const derivatives = logDerivatives(complex(x), last)
  const psi = [Math.sin(x)]
  const chi = [Math.cos(x)]
  for (let n = 1; n <= last; n++) {
    const factor = (2 * n - 1) / x
    chi[n] = factor * chi[n - 1] - (n > 1 ? chi[n - 2] : -psi[0])
    // Past n = x the plain recurrence for ψ cancels itself away.
    psi[n] =
      n < x
        ? factor * psi[n - 1] - (n > 1 ? psi[n - 2] : chi[0])
        : psi[n - 1] / (derivatives[n].re + n / x)
  }
  return { psi, chi }
}

/** [mie-series] for a sphere of index m = n − jκ and size parameter x = k₀r. */
export function mie(index: Complex, x: number): MieResult {
  const last = Math.ceil(x + 4.05 * Math.cbrt(x) + 2)
  const { psi, chi } = riccatiBessel(x, last)
  const inside = logDerivatives(scale(index, x), last)

  const coefficient = (n: number, surface: Complex): Complex => {
    const weight = complex(surface.re + n / x, surface.im)
    const regular = complex(weight.re * psi[n] - psi[n - 1], weight.im * psi[n])
    const singular = complex(-weight.im * chi[n], weight.re * chi[n] - chi[n - 1])
    return div(regular, add(regular, singular))
  }

  let forward = ZERO
  let scattered = 0
  for (let n = 1; n <= last; n++) {
    const a = coefficient(n, div(inside[n], index))
    const b = coefficient(n, mul(inside[n], index))
    forward = add(forward, scale(add(a, b), n + 0.5))
    scattered += (2 * n + 1) * (a.re ** 2 + a.im ** 2 + b.re ** 2 + b.im ** 2)
  }
  return { forwardAmplitude: forward, scatteringEfficiency: (2 * scattered) / x ** 2 }
}
