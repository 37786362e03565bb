import { describe, expect, it } from 'vitest'
import { parseScenario, ScenarioError } from '../../../src-solver'
import { refine } from '../../../src-solver/run/convergence'
import { estimate, refuseEarly } from '../../../src-solver/run/estimate'
import { casesOf } from '../../../src-solver/run/problem-of'
import { dustDbPerM, friisDbm } from '../../validation/closed-forms'
import { dusts, frequencies } from '../crowds'
import { pinMachineSpeed } from '../machine-speed'
import { box, errorsDb, levelsOf, MINERAL, run, scene, surfaces } from '../scenes'
import { CLOUD, MAP, workshop } from './workshop'

const codesOf = (result) =>
  result.warnings.map(({ code }) => code).filter((code) => code !== 'best-case')

describe('a run', () => {
  it.each([
    ['horizontal', 1.5, (a, b) => [a, b, 1.5]],
    ['vertical', 2.5, (a, b) => [a, 2.5, b]],
    ['crossSection', 4, (a, b) => [4, a, b]]
  ])('gives the same levels on a %s slice as at points', async (plane, positionM, pointAt) => {
    const columns = plane === 'crossSection' ? 32 : 40
    const samples = Array.from({ length: 70 }, (_, i) => [(7 * i) % columns, (5 * i) % 16])
    const pointsM = samples.map(([column, row]) => pointAt((column + 0.5) / 4, (row + 0.5) / 4))
    const { links, slices } = await run(
      workshop({ pointsM, slices: [{ name: 'slice', plane, positionM, spacingM: 0.25 }] })
    )
    const onSlice = samples.map(([column, row]) => slices[0].powerDbm[row * columns + column])
    expect(onSlice.some(Number.isNaN)).toBe(true)
    links[0].powerDbm.forEach((level, i) => {
      if (level === null) expect(onSlice[i]).toBeNaN()
      else expect(Math.abs(level - onSlice[i])).toBeLessThan(0.1)
    })
  })

  it('gives the levels of points on a map without racks, both near obstacles and far from them', async () => {
    const pointsM = Array.from({ length: 64 }, (_, i) => [(i + 0.5) / 4, 5.125 + (i % 4) / 4, 1.5])
    const { links, slices } = await run(
      workshop({
        sizeM: [16, 8, 4],
        frequencyGHz: 1.8,
        obstacles: [box([3, 3.5, 0], [4.5, 5, 2.2], 'brick')],
        pointsM,
        slices: [{ ...MAP, spacingM: 0.25 }]
      })
    )
    const onMap = pointsM.map((_, i) => slices[0].powerDbm[(20 + (i % 4)) * 64 + i])
    expect(Math.max(...errorsDb(onMap, links[0].powerDbm))).toBeLessThan(0.07)
  })

  it('reads a slice that is finer than the step, without shortening the step', async () => {
    const input = workshop({ frequencyGHz: 1 })
    const slices = [{ ...MAP, spacingM: 0.05 }]
    const pointsM = Array.from({ length: 30 }, (_, i) => [7.025 + 0.05 * i, 0.525 + 0.15 * i, 1.5])
    const {
      links,
      slices: [map],
      solves
    } = await run({ ...input, slices, receivers: [{ name: 'diagonal', pointsM }] })
    const onMap = pointsM.map((_, i) => map.powerDbm[(10 + 3 * i) * map.columns + 140 + i])
    expect(Math.max(...errorsDb(onMap, links[0].powerDbm))).toBeLessThan(0.1)
    expect(solves[0].marches[0].stepM).toBeGreaterThan(0.5)
  })

  it('counts power, cable, the receiver’s gain, and each transmitter on its own frequencies', async () => {
    const input = scene({
      sizeM: [8, 4, 3],
      at: [1, 2, 1.5],
      transmitter: { powerDbm: 23, cableLossDb: 1.5 }
    })
    const { links } = await run({
      ...input,
      frequenciesGHz: [1.8, 2.4],
      transmitters: [
        ...input.transmitters,
        { ...input.transmitters[0], name: 'second', positionM: [3, 2, 1.5], frequenciesGHz: [2.4] }
      ],
      receivers: [{ name: 'robot', pointsM: [[7, 2, 1.5]], gainDbi: 4 }]
    })
    expect(links.map((link) => [link.frequencyGHz, link.transmitter])).toEqual([
      [1.8, 'AP'],
      [2.4, 'AP'],
      [2.4, 'second']
    ])
    ;[friisDbm(1.8, 6), friisDbm(2.4, 6), friisDbm(2.4, 4)].forEach((friis, i) => {
      expect(links[i].powerDbm[0]).toBeCloseTo(friis + 5.5, 1)
      expect(links[i].freeSpaceDbm[0]).toBeCloseTo(friis + 5.5, 6)
    })
  })

  it('gives no level inside an obstacle, and one on its face', async () => {
    const levels = await levelsOf(
      workshop({
        pointsM: [
          [4, 2, 1],
          [4, 2, 0],
          [2.5, 6, 1],
          [4, 2, 2.2]
        ]
      })
    )
    expect(levels.slice(0, 3)).toEqual([null, null, null])
    expect(levels[3]).toBeGreaterThan(-50)
  })

  it('says what dust at the workplace limit costs, without marching it', async () => {
    const dust = [{ name: 'dust', material: MINERAL, amount: { concentrationMgM3: 15 } }]
    const input = scene({ sizeM: [10, 4, 3], at: [1, 2, 1.5], pointsM: [[9, 2, 1.5]], dust })
    const { dustCosts } = await run(input)
    expect(casesOf(parseScenario(input))[0].dusty).toBeNull()
    expect(dustCosts[0].meanLossDb / (8 * dustDbPerM(2.4, 15e-6))).toBeCloseTo(1, 4)
    expect(dustCosts[0].summary).toMatch(/dB/)
  })

  it('reports progress that never goes back', async () => {
    const fractions = []
    await run(workshop({ dust: [CLOUD], solver: { quality: 'draft' } }), {
      onProgress: ({ fraction }) => fractions.push(fraction)
    })
    expect(fractions.length).toBeGreaterThan(100)
    expect(fractions).toEqual(fractions.toSorted((a, b) => a - b))
    expect(fractions.at(-1)).toBe(1)
  })

  it('marches a narrow beam once, along one axis', async () => {
    const transmitter = { antenna: { type: 'gaussian', beamwidthDeg: 5 }, azimuthDeg: 90 }
    const { solves } = await run(scene({ sizeM: [10, 100, 10], at: [5, 0, 5], transmitter }))
    expect(solves[0].marches).toMatchObject([{ axis: 'y', passes: 1 }])
    expect(solves[0].powerLeftDb).toBeNull()
  })
})

describe('fields of earlier runs', () => {
  const base = workshop({
    frequencyGHz: 1,
    dust: [{ ...CLOUD, region: undefined }],
    solver: { quality: 'draft' }
  })
  const second = { ...base.transmitters[0], name: 'second', positionM: [8, 6, 3] }

  it('are reused for whatever did not change', async () => {
    const reuse = []
    const both = { ...base, transmitters: [base.transmitters[0], second] }
    await run(both, { onField: (field) => reuse.push(structuredClone(field)) })
    const solvedAnew = async (input) => {
      let count = 0
      return [await run(input, { reuse, onField: () => count++ }), count]
    }
    const louder = {
      ...base,
      transmitters: [{ ...base.transmitters[0], name: 'renamed', powerDbm: 30 }]
    }
    expect(await solvedAnew(louder)).toEqual([await run(louder), 0])
    expect(
      (
        await solvedAnew({
          ...both,
          transmitters: [base.transmitters[0], { ...second, positionM: [8, 5, 3] }]
        })
      )[1]
    ).toBe(2)
    expect(
      (await solvedAnew({ ...base, dust: [{ ...base.dust[0], amount: { visibilityM: 0.02 } }] }))[1]
    ).toBe(1)
  })
})

describe('warnings', () => {
  it('are absent from an ordinary run', async () => {
    expect(codesOf(await run(workshop()))).toEqual([])
  })

  it('say how much power was left in an all-metal hall', async () => {
    const { warnings, solves } = await run(
      scene({
        sizeM: [5, 4, 3],
        at: [1, 1, 2],
        walls: surfaces('metal'),
        solver: { quality: 'draft' }
      })
    )
    expect(solves[0].powerLeftDb).toBeGreaterThan(-1)
    expect(warnings).toMatchObject([
      { code: 'best-case' },
      { code: 'reflections-cut-off', message: expect.stringMatching(/\d+% of the power/) }
    ])
  })

  it('name a receiver next to the antenna, also one on it', async () => {
    const result = await run(
      scene({
        sizeM: [5, 4, 3],
        at: [1, 1, 2],
        pointsM: [
          [1, 1, 2],
          [1.2, 1, 2],
          [4, 1, 2]
        ]
      })
    )
    expect(result.warnings).toMatchObject([
      { code: 'near-field', message: expect.stringContaining('2 points of receiver "points"') }
    ])
    expect(JSON.parse(JSON.stringify(result.links))).toEqual(result.links)
  })

  it('tell of levels under the numerical floor, which are left out', async () => {
    const transmitter = { antenna: { type: 'gaussian', beamwidthDeg: 5 } }
    const result = await run(
      scene({
        sizeM: [40, 20, 10],
        at: [5, 10, 5],
        transmitter,
        pointsM: [
          [30, 10, 5],
          [15, 19, 5],
          [1, 10, 5]
        ]
      })
    )
    expect(result.links[0].powerDbm.map((level) => level === null)).toEqual([false, true, true])
    expect(codesOf(result)).toEqual(['numerical-floor'])
  })

  it.each([
    ['narrow-angle', { solver: { propagator: 'narrowAngle' } }],
    ['narrow-hall', { frequencyGHz: 0.4, walls: surfaces('wood') }],
    [
      'narrow-scatter',
      {
        transmitter: { antenna: { type: 'gaussian', beamwidthDeg: 5 } },
        obstacles: [box([3, 1, 0], [4, 2, 2])]
      }
    ]
  ])('include %s', async (code, rest) => {
    expect(codesOf(await run(scene({ sizeM: [6, 4, 3], at: [1, 2, 1.5], ...rest })))).toEqual([
      code
    ])
  })
})

describe('a convergence check', () => {
  it('has nothing finer than the finest', () => {
    expect(() => refine(parseScenario(workshop({ solver: { quality: 'finest' } })))).toThrow(
      /none finer/
    )
  })
})

describe('the estimate', () => {
  const hall = (sizeM, frequencyGHz, rest = {}) =>
    parseScenario(
      scene({ sizeM, frequencyGHz, at: [5, 5, 5], walls: surfaces('concrete'), ...rest })
    )

  it('grows with the cube of the frequency', () => {
    pinMachineSpeed()
    const [low, high] = [3, 6].map((frequencyGHz) => estimate(hall([100, 50, 10], frequencyGHz), 2))
    expect(high.seconds / low.seconds).toBeGreaterThan(5)
    expect(high.seconds / low.seconds).toBeLessThan(9)
    expect(high.memoryBytes).toBeGreaterThan(low.memoryBytes)
  })

  it.each([
    [100, /cells wide.*narrower antenna/],
    [15, /GB of memory.*lower frequency/]
  ])(
    'refuses an isotropic antenna at %i GHz in a huge hall, as does the solver',
    async (frequencyGHz, message) => {
      const scenario = hall([300, 150, 25], frequencyGHz, { solver: { method: 'wave' } })
      expect(() => estimate(scenario, 2)).toThrow(message)
      await expect(run(scenario)).rejects.toBeInstanceOf(ScenarioError)
    }
  )

  it('refuses before the Mie series, where that would take long', () => {
    const huge = parseScenario(hall([300, 150, 25], 40, { solver: { method: 'wave' } }))
    const dusty = parseScenario({
      ...huge,
      frequenciesGHz: frequencies(32, 20, 40),
      dust: dusts([6, 5, 5], 200)
    })
    expect(() => refuseEarly(dusty)).toThrow(/too large a job/)
    expect(() => refuseEarly(huge)).not.toThrow()
  })

  it('refuses a duct under two wavelengths wide', () => {
    expect(() => estimate(hall([50, 10, 1.2], 0.4, { at: [5, 5, 1] }), 2)).toThrow(
      /sizeM\[2\] is 1.2.*1.50 m at 0.4 GHz/
    )
  })

  it('refuses slices with too many samples', () => {
    expect(() =>
      estimate(hall([100, 50, 10], 1, { slices: [{ ...MAP, spacingM: 0.005 }] }), 2)
    ).toThrow(/larger spacingM/)
  })
})
