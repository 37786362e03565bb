/** A vector times a constant that is not applied yet, so that a later sum can fuse with it. */
export interface Real {
  readonly name: string
  readonly factor: number
}

export interface Complex {
  readonly re: Real
  readonly im: Real
}

const near = (a: number, b: number): boolean => Math.abs(a - b) < 1e-12
const isUnit = (factor: number): boolean => near(Math.abs(factor), 1)

export function scaled(x: Real, factor: number): Real {
  return { name: x.name, factor: x.factor * factor }
}

/** Exchanging the parts before and after a transform makes it the inverse one. */
export function exchanged(z: Complex): Complex {
  return { re: z.im, im: z.re }
}

/** Writes AssemblyScript, one vector operation a line, in the order asked. */
export class Emitter {
  readonly lines: string[] = []

  /** `constants` gathers the names of the vectors that the whole module must define. */
  constructor(private readonly constants: Map<string, string>) {}

  bind(expression: string): string {
    const name = `t${this.lines.length}`
    this.lines.push(`const ${name} = ${expression}`)
    return name
  }

  real(expression: string): Real {
    return { name: this.bind(expression), factor: 1 }
  }

  constant(lanes: readonly number[]): string {
    const value = `f32x4(${lanes.map((lane) => lane.toFixed(12)).join(', ')})`
    if (!this.constants.has(value)) this.constants.set(value, `K${this.constants.size}`)
    return this.constants.get(value) as string
  }

  /** The name of a vector that holds x, its factor applied. */
  settle(x: Real): string {
    if (near(x.factor, 1)) return x.name
    return this.bind(`f32x4.mul(${x.name}, ${this.splat(x.factor)})`)
  }

  /** a + sign · b */
  sum(a: Complex, b: Complex, sign = 1): Complex {
    return { re: this.add(a.re, scaled(b.re, sign)), im: this.add(a.im, scaled(b.im, sign)) }
  }

  /** z · exp(−2πj · turns) */
  rotated(z: Complex, turns: number): Complex {
    const cos = Math.cos(2 * Math.PI * turns)
    const sin = Math.sin(2 * Math.PI * turns)
    return {
      re: this.add(scaled(z.re, cos), scaled(z.im, sin)),
      im: this.add(scaled(z.im, cos), scaled(z.re, -sin))
    }
  }

  product(z: Complex, w: Complex): Complex {
    const [re, im, wRe, wIm] = [z.re, z.im, w.re, w.im].map((part) => this.settle(part))
    return {
      re: this.real(`Simd.nmadd(${im}, ${wIm}, f32x4.mul(${re}, ${wRe}))`),
      im: this.real(`Simd.madd(${re}, ${wIm}, f32x4.mul(${im}, ${wRe}))`)
    }
  }

  private add(a: Real, b: Real): Real {
    if (near(a.factor, 0)) return b
    if (near(b.factor, 0)) return a
    // The sum inherits the first term's factor, and 1 is the cheapest to inherit.
    const merit = (x: Real): number => (isUnit(x.factor) ? 2 : 0) + (x.factor > 0 ? 1 : 0)
    const [first, second] = merit(b) > merit(a) ? [b, a] : [a, b]
    const ratio = second.factor / first.factor
    const expression = isUnit(ratio)
      ? `f32x4.${ratio > 0 ? 'add' : 'sub'}(${first.name}, ${second.name})`
      : `Simd.${ratio > 0 ? 'madd' : 'nmadd'}(${second.name}, ${this.splat(Math.abs(ratio))}, ${first.name})`
    return { name: this.bind(expression), factor: first.factor }
  }

  private splat(value: number): string {
    return this.constant([value, value, value, value])
  }
}
