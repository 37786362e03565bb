import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { complex } from '../../../src-solver/maths/complex'
import { mie } from '../../../src-solver/media/mie'
import { WISCOMBE } from './published/wiscombe'

/** So large an index makes a sphere a perfect conductor to all the digits published. */
const CONDUCTOR = complex(1e15, -1e15)

/** The optical theorem. */
const extinctionOf = ({ forwardAmplitude }, x) => (4 * forwardAmplitude.re) / x ** 2

describe('the Mie series', () => {
  it.each(WISCOMBE)('gives MIEV0 for m = (%f, %f) and x = %f', (re, im, x, ...published) => {
    const result = mie(re === 0 ? CONDUCTOR : complex(re, im), x)
    const { scatteringEfficiency, forwardAmplitude } = result
    // The first case comes from a short expansion, and misses the optical theorem by 0.2% itself.
    const inconsistency = Math.abs((4 * published[2]) / x ** 2 / published[0] - 1)
    const tolerance = 2e-6 + 1.1 * inconsistency
    const values = [
      extinctionOf(result, x),
      scatteringEfficiency,
      forwardAmplitude.re,
      forwardAmplitude.im
    ]
    values.forEach((value, index) =>
      expect(Math.abs(value / published[index] - 1)).toBeLessThan(tolerance)
    )
  })

  it.each([0.05, 1, Math.PI, 30])(
    'tends to a perfect conductor for a huge index at x = %f',
    (x) => {
      const ratio = extinctionOf(mie(complex(1e8, -1e8), x), x) / extinctionOf(mie(CONDUCTOR, x), x)
      expect(ratio).toBeCloseTo(1, 2)
    }
  )

  it('never scatters more than it removes, from specks to pebbles and from wood to steel', () => {
    const decades = (min, max) =>
      fc.noBias(fc.integer({ min: 1000 * min, max: 1000 * max })).map((n) => 10 ** (n / 1000))
    const property = fc.property(
      decades(0.05, 5),
      decades(-6, 0),
      decades(-8, 2),
      (n, damping, x) => {
        const result = mie(complex(n, -n * damping), x)
        expect(result.scatteringEfficiency).toBeGreaterThan(0)
        expect(extinctionOf(result, x)).toBeGreaterThanOrEqual(result.scatteringEfficiency)
      }
    )
    fc.assert(property, { seed: 3, numRuns: 500 })
  })
})
