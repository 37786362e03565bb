import { exchanged, scaled, type Complex, type Emitter } from './algebra'

/** Code is written when a value is first asked for, which keeps few registers alive. */
export type Lazy<T> = () => T

export function once<T>(make: () => T): Lazy<T> {
  let value: T | undefined
  return () => (value ??= make())
}

export function range(count: number): number[] {
  return Array.from({ length: count }, (_, index) => index)
}

/** Composite sizes, as the sizes of their first and second butterflies. */
const FACTORS: Record<number, readonly [number, number] | undefined> = {
  6: [3, 2],
  8: [4, 2],
  10: [5, 2],
  12: [4, 3],
  15: [5, 3],
  16: [4, 4],
  20: [5, 4]
}

export interface Outputs {
  readonly values: readonly Lazy<Complex>[]
  /** The order of asking that finishes one butterfly before it starts the next. */
  readonly order: readonly number[]
}

function times(z: Complex, factor: number): Complex {
  return { re: scaled(z.re, factor), im: scaled(z.im, factor) }
}

function butterfly(code: Emitter, x: readonly Lazy<Complex>[]): Complex[] {
  const pair = (a: Complex, b: Complex): Complex[] => [code.sum(a, b), code.sum(a, b, -1)]
  const crossed = (a: Complex, b: Complex): Complex[] => pair(a, code.rotated(b, 1 / 4))
  switch (x.length) {
    case 1:
      return [x[0]()]
    case 2:
      return pair(x[0](), x[1]())
    case 3: {
      const [sum, difference] = pair(x[1](), x[2]())
      const middle = code.sum(x[0](), sum, -0.5)
      return [code.sum(x[0](), sum), ...crossed(middle, times(difference, Math.sqrt(0.75)))]
    }
    case 4: {
      const [evenSum, evenDifference] = pair(x[0](), x[2]())
      const [oddSum, oddDifference] = pair(x[1](), x[3]())
      const [y0, y2] = pair(evenSum, oddSum)
      const [y1, y3] = crossed(evenDifference, oddDifference)
      return [y0, y1, y2, y3]
    }
    case 5: {
      const [sin1, sin2] = [Math.sin(0.4 * Math.PI), Math.sin(0.8 * Math.PI)]
      const [sum1, difference1] = pair(x[1](), x[4]())
      const [sum2, difference2] = pair(x[2](), x[3]())
      const [total, spread] = pair(sum1, sum2)
      const odd1 = code.sum(times(difference1, sin1), difference2, sin2)
      const odd2 = code.sum(times(difference2, sin1), difference1, -sin2)
      const y0 = code.sum(x[0](), total)
      const [even1, even2] = pair(code.sum(x[0](), total, -0.25), times(spread, Math.sqrt(5) / 4))
      const [y1, y4] = crossed(even1, odd1)
      const [y3, y2] = crossed(even2, odd2)
      return [y0, y1, y2, y3, y4]
    }
    default:
      throw new RangeError(`No butterfly has ${x.length} legs`)
  }
}

/** Good–Thomas where the factors are coprime, which needs no twiddles; otherwise Cooley–Tukey. */
function composite(code: Emitter, x: readonly Lazy<Complex>[], p: number, q: number): Outputs {
  const n = p * q
  const coprime = p % q !== 0 && q % p !== 0
  const firsts = range(q).map((b) =>
    once(() =>
      butterfly(
        code,
        range(p).map((a) => x[(q * a + (coprime ? p * b : b)) % n])
      )
    )
  )
  const seconds = range(p).map((c) =>
    once(() =>
      butterfly(
        code,
        range(q).map((b) => once(() => code.rotated(firsts[b]()[c], coprime ? 0 : (b * c) / n)))
      )
    )
  )
  return {
    values: range(n).map((k) => () => seconds[k % p]()[coprime ? k % q : Math.floor(k / p)]),
    order: range(n).sort((a, b) => (a % p) - (b % p))
  }
}

/** The unscaled transform, with exp(−2πj·k·n/N) forwards, in natural order. */
export function dft(code: Emitter, inputs: readonly Lazy<Complex>[], inverse: boolean): Outputs {
  const turn = (z: Lazy<Complex>): Lazy<Complex> => once(() => (inverse ? exchanged(z()) : z()))
  const x = inputs.map(turn)
  const factors = FACTORS[x.length]
  if (factors) {
    // Mirrored, the inverse starts on the values that the forward transform finishes together.
    const [p, q] = inverse ? [factors[1], factors[0]] : factors
    const { values, order } = composite(code, x, p, q)
    return { values: values.map(turn), order }
  }
  const all = once(() => butterfly(code, x))
  return { values: x.map((_, k) => turn(() => all()[k])), order: range(x.length) }
}
