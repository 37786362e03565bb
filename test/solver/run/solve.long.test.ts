import { describe, expect, it } from 'vitest'
import { parseScenario } from '../../../src-solver'
import { compareConvergence, refine } from '../../../src-solver/run/convergence'
import { imageSumDbm } from '../../validation/images'
import { errorsDb, levelsOf, quantile, run, scatter, scene, surfaces } from '../scenes'
import { CLOUD, MAP, workshop } from './workshop'

describe('the two engines', () => {
  it('agree among machines, racks and dust', async () => {
    // Enough points that a few deep fades do not decide the 90th percentile.
    const pointsM = scatter(1, 150, [7, 0, 0], [10, 8, 4])
    const levels = (engine) =>
      levelsOf(
        workshop({ frequencyGHz: 1, dust: [CLOUD], pointsM, solver: { engine, quality: 'draft' } })
      )
    expect(quantile(errorsDb(await levels('simd'), await levels('fftjs')), 0.9)).toBeLessThan(0.15)
  })
})

describe('a convergence check', () => {
  it('reruns finer on the same samples, and comes closer to the truth', async () => {
    const at = [1, 2, 2]
    const pointsM = scatter(2, 40, [3, 0, 0], [7, 5, 3])
    const draft = parseScenario(
      scene({
        sizeM: [7, 5, 3],
        at,
        walls: surfaces('concrete'),
        pointsM,
        slices: [MAP],
        solver: { quality: 'draft' }
      })
    )
    const results = [await run(draft), await run(refine(draft)), await run(refine(refine(draft)))]
    const errors = results.map(({ links }) =>
      quantile(
        errorsDb(
          links[0].powerDbm,
          pointsM.map((point) => imageSumDbm(draft, point))
        ),
        0.9
      )
    )
    expect(errors).toEqual(errors.toSorted((a, b) => b - a))
    const { samples, p90Db, summary } = compareConvergence(results[0], results[1])
    expect(samples).toBe(40 + results[0].slices[0].powerDbm.length)
    expect(p90Db).toBeGreaterThan(0)
    expect(summary).toMatch(/From draft to standard/)
  })
})
