/**
 * What an obstacle passes. A march has nowhere to keep a wave while it is inside a slab, so the slab's
 * delay is taken out, as far as that leaves it passive [slab-phase].
 */
import type { Complex } from '../../maths/complex'
import { abs, add, complex, div, exp, mul, scale, sub, ZERO } from '../../maths/complex'
import type { Response, Stack } from '../../media/reflection'
import { echoShare, faceValues, isOpaque, normalIndex, reflectionOf } from '../../media/reflection'

/** The angle at which the phase stays exact. */
const REFERENCE_SINE = Math.SQRT1_2
/** Where a candidate for T is checked for gain. More would be safer, and slower for each different stack. */
const CHECKED_SINES = Array.from({ length: 12 }, (_, i) => (i + 1) / 12)

/** T(s) from the lit face to the far one [slab], less the share `removedDelay` of its delay. */
function withoutDelay(stack: Stack, removedDelay: number): Response {
  return (s) => {
    let exponent = ZERO
    for (const { permittivity, thickness } of stack.layers) {
      const index = normalIndex(permittivity as Complex, s)
      const turn =
        index.re +
        removedDelay * (normalIndex(permittivity as Complex, REFERENCE_SINE).re - index.re)
      exponent = add(exponent, scale(complex(index.im, -turn), stack.wavenumber * thickness))
    }
    const { field, slope } = faceValues(stack, s)
    return div(scale(exp(exponent), 2 * s), add(scale(field, s), slope))
  }
}

/** Whether any two waves that meet the stack from its two sides leave it with no more power than they had. */
function isPassive(stack: Stack, transmission: Response): boolean {
  const reflections = [stack, { ...stack, layers: [...stack.layers].reverse() }].map(reflectionOf)
  return CHECKED_SINES.every((s) => {
    const [near, far, through] = [...reflections, transmission].map((response) => response(s))
    const trace = abs(near) ** 2 + abs(far) ** 2 + 2 * abs(through) ** 2
    const determinant = abs(sub(mul(near, far), mul(through, through)))
    // The largest eigenvalue of the scattering matrix's square, with room for rounding in a lossless stack.
    return trace / 2 + Math.sqrt(Math.max(0, trace ** 2 / 4 - determinant ** 2)) <= 1 + 1e-3
  })
}

/** The candidates for T(s) in order of preference, which begins with all the delay removed. */
function* candidatesFor(stack: Stack): Generator<Response> {
  const prompt = withoutDelay(stack, 1)
  yield prompt
  if (stack.layers.every((layer) => echoShare(stack, layer) === 1)) {
    for (const removedDelay of [0.75, 0.5, 0.25, 0]) yield withoutDelay(stack, removedDelay)
  }
  // Through a thick, clear block no phase is known anyway. Take +90°, which is in quadrature with a
  // real Γ and so costs least power, and shrink T until the stack is passive.
  for (let share = 1; share > 0; share -= 0.125) yield (s) => complex(0, share * abs(prompt(s)))
}

export function transmissionOf(stack: Stack): Response {
  if (!isOpaque(stack.layers)) {
    for (const candidate of candidatesFor(stack)) if (isPassive(stack, candidate)) return candidate
  }
  return () => ZERO
}
