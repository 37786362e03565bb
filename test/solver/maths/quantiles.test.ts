import { quantile } from 'd3-array'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { quantilesOf } from '../../../src-solver/maths/quantiles'

const QUARTERS = [0, 0.25, 0.5, 0.75, 1]
const quartersOf = (...samples: number[]) => quantilesOf(Float32Array.from(samples), QUARTERS)

it('interpolates between ranks, leaves NaN out and keeps the order of its input', () => {
  const samples = Float32Array.of(10, NaN, -30, 2)
  expect(quantilesOf(samples, QUARTERS)).toEqual([-30, -14, 2, 6, 10])
  expect([...samples]).toEqual([10, NaN, -30, 2])
})

it('counts infinite samples, and never makes NaN of them', () => {
  const far = Infinity
  expect(quartersOf(-far, 1, 2)).toEqual([-far, -far, 1, 1.5, 2])
  expect(quartersOf(1, 2, far)).toEqual([1, 1.5, 2, far, far])
  expect(quartersOf(-far, -far, -far)).toEqual(QUARTERS.map(() => -far))
  expect(quartersOf(far, far)).toEqual(QUARTERS.map(() => far))
})

it('gives NaN where there is no sample', () => {
  expect([...quartersOf(), ...quartersOf(NaN)].every(Number.isNaN)).toBe(true)
})

it("agrees with d3's selection on finite samples", () => {
  const levels = fc.array(fc.integer({ min: -200, max: 50 }), { minLength: 1 })
  fc.assert(
    fc.property(levels, fc.double({ min: 0, max: 1, noNaN: true }), (samples, share) => {
      expect(quantilesOf(Float64Array.from(samples), [share])).toEqual([quantile(samples, share)])
    })
  )
})
