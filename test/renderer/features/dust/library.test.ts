import { expect, it } from 'vitest'
import { LIGHT } from '../../../../src-main/graphics/palette'
import {
  equivalentText,
  placeOnScale,
  restated
} from '../../../../src-renderer/features/dust/amount'
import { lossOption } from '../../../../src-renderer/features/dust/loss-chart'
import type { DustProfile } from '../../../../src-solver/scenario/schema'

const dust: DustProfile = { name: 'Dust', material: 'mineral', amount: { visibilityM: 0.1 } }
const seriesOf = (profile: DustProfile) =>
  lossOption(profile, LIGHT)?.series as { name: string; data: number[][] }[]

it('converts between visibility and concentration by M = C/V^γ', () => {
  const concentrationMgM3 = 23 / 1e-4 ** 1.07
  expect(restated(dust.amount, 'concentration')).toEqual({
    concentrationMgM3: expect.closeTo(concentrationMgM3, -1)
  })
  expect(restated({ concentrationMgM3 }, 'visibility')).toEqual({ visibilityM: 0.1 })
  expect(equivalentText(dust.amount)).toContain('438 g/m³')
})

it('gives clear air a visibility that a scenario can hold, and a place on the scale', () => {
  expect(restated({ concentrationMgM3: 0 }, 'visibility')).toEqual({ visibilityM: 1e6 })
  expect([0, 1000, 1e8].map(placeOnScale)).toEqual([0, 0.5, 1])
})

it('plots the closed-form 9.90 dB/km at 3.5 GHz, and Mie only for grains with a size', () => {
  const [rayleigh, ...others] = seriesOf(dust)
  expect(rayleigh.data.find(([gigahertz]) => gigahertz === 3.5)![1]).toBeCloseTo(9.9, 1)
  expect(others).toEqual([])
  expect(
    seriesOf({ ...dust, sizes: { type: 'single', diameterUm: 900 } }).map(({ name }) => name)
  ).toEqual(['Rayleigh', 'Mie'])
})

it('has no chart for no loss', () => {
  expect(lossOption({ ...dust, amount: { concentrationMgM3: 0 } }, LIGHT)).toBeUndefined()
})
