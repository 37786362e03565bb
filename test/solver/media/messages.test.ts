import { describe, expect, it } from 'vitest'
import { describeDustCost } from '../../../src-solver/media/dust-summary'
import { mediaWarnings } from '../../../src-solver/media/warnings'
import { parseScenario } from '../../../src-solver/checks/parse'
import { sample } from '../scenario/sample'

const dusty = (changes) => [{ ...sample().dust[0], ...changes }]
const warningsFor = (changes) => mediaWarnings(parseScenario(sample(changes)))

describe('warnings', () => {
  it('has none for ordinary dust, nor at the end of a range', () => {
    expect(warningsFor({})).toEqual([])
    expect(warningsFor({ frequenciesGHz: [1, 40], dust: [] })).toEqual([])
  })

  it('names the range of a material, and who uses it', () => {
    const obstacles = [{ name: 'booth', minM: [0, 0, 0], maxM: [1, 1, 1], material: 'brick' }]
    expect(warningsFor({ frequenciesGHz: [28, 60], dust: [], obstacles })).toEqual([
      {
        code: 'material-range',
        message: expect.stringMatching(/at 60 GHz.* 1–40 GHz.*yMin.*"booth"/)
      }
    ])
  })

  it('has none for a frequency on which nothing sends', () => {
    const transmitters = sample().transmitters.map((each) => ({ ...each, frequenciesGHz: [3.5] }))
    expect(warningsFor({ frequenciesGHz: [3.5, 60], transmitters })).toEqual([])
  })

  const pellets = {
    material: 'mineral',
    amount: { concentrationMgM3: 1e6 },
    sizes: { type: 'single', diameterUm: 3000 }
  }
  it.each([
    [['rayleigh-coarse'], { frequenciesGHz: [28] }],
    [[], { frequenciesGHz: [28], dust: dusty({ material: 'water' }) }],
    [[], { frequenciesGHz: [28], dust: dusty({ sizes: { type: 'single', diameterUm: 20 } }) }],
    [['rayleigh-conducting', 'dust-stand-in'], { dust: dusty({ material: 'metal' }) }],
    [[], { frequenciesGHz: [28], dust: dusty(pellets) }],
    [['dust-dense'], { dust: dusty({ amount: { concentrationMgM3: 5e7 } }) }],
    [['fog-visibility'], { dust: dusty({ material: 'water', amount: { visibilityM: 5 } }) }],
    [['atmosphere-range'], { atmosphere: { temperatureC: 90 } }]
  ])('gives %j (%#)', (codes, changes) => {
    expect(warningsFor(changes).map(({ code }) => code)).toEqual(codes)
  })
})

describe('the cost of dust in words', () => {
  const words = (dust, meanLossDb, worstLossDb) =>
    describeDustCost(parseScenario(sample({ dust })), 3.5, { meanLossDb, worstLossDb })

  it('says so when it is next to nothing', () => {
    expect(words(dusty({}), -1e-7, 2e-7)).toMatch(
      /next to nothing.* 0\.000034 dB per 100 m.*within the workplace limit/
    )
  })

  it('places a thick dust on the scale', () => {
    expect(words(dusty({ amount: { visibilityM: 0.1 } }), 0.5, 1.2)).toMatch(
      /0\.5 dB on average and 1\.2 dB at worst.*438 g\/m³, 29,000 times.*inside the range/
    )
  })

  it('explains a gain, no dust and no samples, and never calls water explosible', () => {
    expect(words(dusty({}), -0.3, 0.1)).toMatch(/shifts the fading.*0\.3 dB higher/)
    expect(words([], 0, 0)).toMatch(/no dust/)
    expect(words(dusty({}), NaN, -Infinity)).toMatch(/no receiver or map/)
    expect(words(dusty({ material: 'water', amount: { concentrationMgM3: 2e4 } }), 1, 2)).toMatch(
      /20 g\/m³ of liquid water\.$/
    )
  })
})
