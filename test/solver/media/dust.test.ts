import { describe, expect, it } from 'vitest'
import {
  concentrationMgM3Of,
  dustEffectOf,
  dustLossDbPerKm,
  visibilityMOf
} from '../../../src-solver/media/dust'

const dust = (material, concentrationMgM3, sizes?) => ({
  name: 'd',
  material,
  amount: { concentrationMgM3 },
  sizes
})
const single = (diameterUm) => ({ type: 'single', diameterUm })
const wavenumber = (hertz) => (2 * Math.PI * hertz) / 299_792_458
const NEPER_PER_M_IN_DB_PER_KM = 8685.89

describe('the Rayleigh model', () => {
  const study = { name: 'd', material: 'mineral', amount: { visibilityM: 0.1 } }

  it('gives the closed form for the dust of Qin et al.', () => {
    expect(concentrationMgM3Of(study) / 1000).toBeCloseTo(438, 0)
    expect(dustLossDbPerKm(study, 3.5e9, 'rayleigh')).toBeCloseTo(9.9, 2)
    expect(dustLossDbPerKm(study, 4.9e9, 'rayleigh')).toBeCloseTo(13.86, 2)
  })

  it('slows the wave and damps it', () => {
    // (7 − 2j)/(10 − 2j) = (74 − 6j)/104, at a volume fraction of 0.001.
    const unit = (1.5e-3 * wavenumber(1e9)) / 104
    expect(dustEffectOf(dust('mineral', 2.44e6), 1e9).shift).toEqual({
      re: expect.closeTo(74 * unit, 9),
      im: expect.closeTo(-6 * unit, 9)
    })
  })

  it('converts visibility both ways, with any constants', () => {
    const law = { massConstantKgM3: 1e-4, exponent: 2 }
    expect(concentrationMgM3Of({ amount: { visibilityM: 100, ...law } })).toBeCloseTo(10_000)
    expect(visibilityMOf(10_000, law)).toBeCloseTo(100)
    expect(visibilityMOf(23)).toBeCloseTo(1000)
  })

  it.each([
    [14.25, 0.18599],
    [29, 0.72425]
  ])('gives the validation value of P.840 for fog at %f GHz', (gigahertz, published) => {
    const freezing = { temperatureC: 0, pressureHpa: 1013.25, relativeHumidityPercent: 100 }
    const loss = dustLossDbPerKm(dust('water', 1000), gigahertz * 1e9, 'rayleigh', freezing)
    expect(Math.abs(loss / published - 1)).toBeLessThan(1e-3)
  })
})

describe('the Mie model', () => {
  const loss = (profile, hertz = 28e9) => dustLossDbPerKm(profile, hertz, 'mie')

  it.each([0.01, 5])('is Rayleigh for grains of %f µm', (diameterUm) => {
    const exact = dustEffectOf(dust('mineral', 1e4, single(diameterUm)), 0.4e9).shift
    const rayleigh = dustEffectOf(dust('mineral', 1e4), 0.4e9).shift
    expect([exact.re / rayleigh.re, exact.im / rayleigh.im]).toEqual([
      expect.closeTo(1, 5),
      expect.closeTo(1, 5)
    ])
  })

  it("removes the extinction cross-section of Wiscombe's sphere for each grain", () => {
    // m = 1.5 − j at x = 1 has an efficiency of 2.336321.
    const radius = 1 / wavenumber(28e9)
    const material = { permittivity: { real: 1.25, loss: 3 }, densityKgM3: 1000 }
    const grainsPerM3 = 1e-6 / ((4 / 3) * Math.PI * radius ** 3)
    const expected = (NEPER_PER_M_IN_DB_PER_KM / 2) * grainsPerM3 * Math.PI * radius ** 2 * 2.336321
    expect(loss(dust(material, 1000, single(2e6 * radius))) / expected).toBeCloseTo(1, 5)
  })

  it.each([1, 10, 40])('has the eddy-current loss of a steel grain of %f µm', (diameterUm) => {
    // The magnetic polarisability of a conducting sphere, with u its diameter in skin depths.
    const u = diameterUm * 1e-6 * Math.sqrt(Math.PI * 3.5e9 * 4e-7 * Math.PI * 1e7)
    const lossy =
      (3 / u ** 2) * ((u / 2) * ((Math.sinh(u) + Math.sin(u)) / (Math.cosh(u) - Math.cos(u))) - 1)
    const expected = NEPER_PER_M_IN_DB_PER_KM * 1.5 * wavenumber(3.5e9) * 1e-6 * lossy
    expect(loss(dust('metal', 7850, single(diameterUm)), 3.5e9) / expected).toBeCloseTo(1, 3)
  })

  it('scatters by the third moment of a lognormal dust', () => {
    // Small lossless grains lose as d³ for their mass, whose mean is median³·exp(4.5·ln²σ).
    const clear = { permittivity: { real: 2, loss: 0 }, densityKgM3: 2000 }
    const spread = loss(
      dust(clear, 1e4, { type: 'lognormal', massMedianDiameterUm: 1, geometricSd: 2 })
    )
    expect(spread / loss(dust(clear, 1e4, single(1))) / Math.exp(4.5 * Math.LN2 ** 2)).toBeCloseTo(
      1,
      3
    )
  })

  it('weighs a table by mass, or by number times d³', () => {
    const table = (basis, fine, coarse) =>
      loss(
        dust('mineral', 1e4, {
          type: 'table',
          basis,
          bins: [
            { diameterUm: 2000, share: coarse },
            { diameterUm: 1000, share: fine }
          ]
        })
      )
    const mean =
      (loss(dust('mineral', 1e4, single(1000))) + loss(dust('mineral', 1e4, single(2000)))) / 2
    expect([table('mass', 50, 50), table('number', 8, 1)]).toEqual([
      expect.closeTo(mean, 9),
      expect.closeTo(mean, 9)
    ])
  })

  it.each(['mineral', 'water', 'wood', 'metal'])(
    'stays finite for %s at the limits of the format',
    (material) => {
      for (const massMedianDiameterUm of [0.01, 20_000]) {
        for (const hertz of [0.4e9, 100e9]) {
          const value = loss(
            dust(material, 1000, { type: 'lognormal', massMedianDiameterUm, geometricSd: 5 }),
            hertz
          )
          expect(value).toBeGreaterThan(0)
          expect(value).toBeLessThan(100)
        }
      }
    }
  )
})
