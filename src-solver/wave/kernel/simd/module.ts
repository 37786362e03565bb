import { PLAIN, RELAXED } from '../generated/binaries'

type Routine = (...values: number[]) => void

/** The exports of `assembly/`, which names their parameters. Addresses and strides count bytes. */
export interface Kernel {
  readonly transformRows: Routine
  readonly filterStrips: Routine
  readonly pairStrips: Routine
  readonly sumPaired: Routine
  readonly exponentiate: Routine
  readonly mirrorStrip: Routine
  readonly screenFactors: Routine
  readonly screenRow: Routine
  readonly clear: Routine
  readonly copy: Routine
  readonly add: Routine
  readonly addReversed: Routine
  readonly scaleColumns: Routine
  readonly scaleRows: Routine
  readonly mapLines: Routine
  readonly power: (re: number, im: number, stride: number, length: number, rows: number) => number
}

/** `relaxed` fuses multiplications with additions; `plain` runs wherever there is SIMD at all. */
export type Variant = 'relaxed' | 'plain'

const modules: Partial<Record<Variant, WebAssembly.Module>> = {}
const kernels: Record<Variant, WeakMap<WebAssembly.Memory, Kernel>> = {
  relaxed: new WeakMap(),
  plain: new WeakMap()
}
let best: Variant | undefined

function binary(variant: Variant): Uint8Array<ArrayBuffer> {
  return Buffer.from(variant === 'relaxed' ? RELAXED : PLAIN, 'base64')
}

export function bestVariant(): Variant {
  return (best ??= WebAssembly.validate(binary('relaxed')) ? 'relaxed' : 'plain')
}

/** Engines share a kernel, which holds no state, since each new one makes V8 compile all its callers again. */
export function kernelOn(memory: WebAssembly.Memory, variant: Variant): Kernel {
  const known = kernels[variant].get(memory)
  if (known) return known
  const module = (modules[variant] ??= new WebAssembly.Module(binary(variant)))
  const kernel = new WebAssembly.Instance(module, { env: { memory } }).exports as unknown as Kernel
  kernels[variant].set(memory, kernel)
  return kernel
}

/** The kernel takes addresses as 32 bits, which past 2 GB look negative here. */
export function bytes(samples: number): number {
  return samples << 2
}
