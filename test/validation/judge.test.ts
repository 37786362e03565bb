import { describe, expect, it } from 'vitest'
import { judge } from './judge'

/** A stand-in for the solver that is 0.1 dB off behind a wall of 3 dB. */
const behindAWall = (changes = {}) => ({
  name: 'wall',
  method: 'made up',
  limits: [0.2, 0.2],
  scenario: { lossDb: 3 },
  measure: ({ lossDb }) => Array(10).fill(0.1 - lossDb),
  answer: ({ lossDb }) => Array(10).fill(-lossDb),
  controls: [{ name: 'No wall', solveWith: () => ({ lossDb: 0 }) }],
  ...changes
})

const faultsOf = async (changes) => (await judge(behindAWall(changes))).faults.join('\n')

describe('a validation case', () => {
  it.each([
    [{ solveWith: () => ({ lossDb: 0 }) }, 3.1],
    [{ answerWith: () => ({ lossDb: 0 }) }, 2.9],
    [{ answer: () => Array(10).fill(-1) }, 1.9]
  ])('passes with limits at twice its error and a control that breaks them', async (way, db) => {
    const found = await judge(behindAWall({ controls: [{ name: 'No wall', ...way }] }))
    expect(found.faults).toEqual([])
    expect(found.errorsDb[0]).toBeCloseTo(0.1)
    expect(found.controls[0].errorsDb[0]).toBeCloseTo(db)
  })

  it.each([
    ['a broken median', { limits: [0.09, 0.2] }, /median.*breaks its limit/],
    ['a broken tail', { limits: [0.2, 0.09] }, /percentile.*breaks its limit/],
    ['a slack limit', { limits: [0.2, 0.4] }, /percentile.*tighten that to 0.20/],
    ['no control', { controls: undefined }, /no control/],
    ['a wall too thin to tell', { scenario: { lossDb: 0.05 } }, /"No wall" keeps the limit/],
    [
      'a control that only loses its values',
      { controls: [{ name: 'Lost', answer: () => Array(10).fill(null) }] },
      /"Lost" keeps the limit/
    ],
    ['missing levels', { measure: () => Array(10).fill(null) }, /breaks its limit/]
  ])('fails with %s', async (_, changes, fault) => {
    expect(await faultsOf(changes)).toMatch(fault)
  })

  it('may keep a limit of 0.01 dB, and no more, on an error near rounding', async () => {
    const measure = ({ lossDb }) => Array(10).fill(1e-5 - lossDb)
    expect(await faultsOf({ measure, limits: [0.01, 0.01] })).toBe('')
    expect(await faultsOf({ measure, limits: [0.02, 0.01] })).toMatch(/tighten/)
  })

  it('is refused with too few values, or with one that is no number', async () => {
    await expect(faultsOf({ measure: () => [-3] })).rejects.toThrow('1 values')
    await expect(faultsOf({ measure: () => Array(10).fill(NaN) })).rejects.toThrow('finite')
  })
})
