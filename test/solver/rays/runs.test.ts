import { describe, expect, it } from 'vitest'
import { parseScenario } from '../../../src-solver/checks/parse'
import { findPlacement } from '../../../src-solver/planning/placement'
import { previewOf } from '../../../src-solver/planning/preview'
import { verdictOf } from '../../../src-solver/planning/verdict'
import { estimate } from '../../../src-solver/run/estimate'
import { solve } from '../../../src-solver/run/solve'
import { factory, machines } from '../../bench/halls'
import { box, line, MINERAL, run, scatter, scene, surfaces, withAssistants } from '../scenes'
import { casesOf } from '../../../src-solver/run/problem-of'
import { forRays } from '../../../src-solver/split/parts'
import { misfitsOf } from '../../../src-solver/rays/warnings'

const DRAFT = { method: 'rays', quality: 'draft' }
const MAP = [{ name: 'floor', plane: 'horizontal', positionM: 1.5 }]
const codesOf = async (fields) =>
  (await run(scene({ solver: DRAFT, ...fields }), { sketchBounces: 2e5 })).warnings.map(
    ({ code }) => code
  )

it('gives the same bits on any number of threads, and progress that never goes back', async () => {
  const input = scene({
    sizeM: [48, 24, 8],
    at: [19, 9, 7],
    walls: surfaces('concrete'),
    obstacles: [...machines([48, 24, 8], 5, 3), box([30, 0, 0], [30.1, 14, 8], 'plasterboard')],
    dust: [{ name: 'dust', material: MINERAL, amount: { visibilityM: 0.1 }, scaleHeightM: 2 }],
    pointsM: scatter(1, 30, [1, 1, 1], [47, 23, 5]),
    slices: [...MAP, { name: 'side', plane: 'vertical', positionM: 12 }],
    solver: DRAFT
  })
  const fractions = []
  const alone = await run(input, { onProgress: ({ fraction }) => fractions.push(fraction) })
  expect(fractions).toEqual(fractions.toSorted((a, b) => a - b))
  await withAssistants(5, async (assistants) => {
    for (const count of [1, 5])
      expect(await run(input, { assistants: assistants.slice(0, count) })).toEqual(alone)
  })
})

describe('the choice of a method', () => {
  const methodOf = (input) => estimate(parseScenario(input), 2).method
  const room = (fields) =>
    scene({ sizeM: [8, 6, 3], at: [2, 2, 2], pointsM: [[6, 4, 1]], ...fields })
  const at26 = (solver) => ({ ...factory('standard'), frequenciesGHz: [26], solver })

  it('is the wave method wherever that gives every level, and else rays', () => {
    expect(methodOf(room({}))).toBe('wave')
    expect(methodOf(at26({}))).toBe('rays')
    expect(methodOf(room({ transmitter: { polarization: 'leftCircular' } }))).toBe('rays')
    expect(
      methodOf(
        room({ receivers: [{ name: 'r', pointsM: [[6, 4, 1]], polarization: 'horizontal' }] })
      )
    ).toBe('rays')
  })

  it('has a reason, unless the scenario names the method', () => {
    const reasonOf = (input) => estimate(parseScenario(input), 2).reason
    expect(reasonOf(room({}))).toMatch(/smooth boxes/)
    expect(reasonOf(at26({}))).toMatch(/too large/)
    expect(reasonOf(room({ transmitter: { polarization: 'leftCircular' } }))).toMatch(
      /polarisation/
    )
    expect(reasonOf(at26({ method: 'rays' }))).toBeUndefined()
  })

  it.each([
    [5.5, [70, 40, 9]],
    [2.4, [120, 60, 4]],
    [0.9, [36, 20, 7]]
  ])('is rays in a hall whose roof scatters, at %d GHz', (frequencyGHz, sizeM) => {
    const walls = surfaces('concrete', { ceiling: { material: 'metal', scattering: 0.8 } })
    expect(methodOf(scene({ sizeM, frequencyGHz, at: [2, 2, 3], walls, slices: MAP }))).toBe('rays')
  })

  it('goes by the frequencies that are sent', () => {
    const tunnel = scene({
      sizeM: [200, 4, 3],
      at: [2, 2, 2],
      walls: surfaces({ material: 'concrete', scattering: 0.1 }),
      transmitter: { frequenciesGHz: [0.9] },
      pointsM: [[190, 2, 1]]
    })
    expect(methodOf({ ...tunnel, frequenciesGHz: [0.4, 0.9] })).toBe('wave')
  })

  it('is offered where the wave method refuses', () => {
    expect(() => methodOf(at26({ method: 'wave' }))).toThrow(
      /too large a job.* Use rays as the method/
    )
    const slant = room({ transmitter: { polarization: 'slantPlus45' }, solver: { method: 'wave' } })
    expect(() => methodOf(slant)).toThrow(/"AP" is neither vertical nor horizontal.* Choose rays/)
  })

  it('refuses a duct that neither can solve, and too many cases for rays', async () => {
    const duct = scene({
      sizeM: [8, 0.2, 3],
      at: [2, 0.1, 2],
      walls: surfaces('metal'),
      slices: MAP
    })
    for (const method of ['auto', 'rays'])
      expect(() => methodOf({ ...duct, solver: { method } })).toThrow(/waveguide solver/)
    const many = room({ solver: { method: 'rays', quality: 'finest' } })
    many.transmitters = Array.from({ length: 101 }, (_, i) => ({
      ...many.transmitters[0],
      name: `AP ${i}`
    }))
    await expect(run(many)).rejects.toThrow(/101 pairs.* at most 100/)
  })
})

describe('warnings', () => {
  const rock = surfaces(
    { material: { permittivity: { real: 10, loss: 0.2 } } },
    { xMin: 'open', xMax: 'open' }
  )
  const tunnel = (frequencyGHz) => ({
    sizeM: [300, 4.3, 2.1],
    frequencyGHz,
    at: [0, 2, 1],
    walls: rock,
    pointsM: [[200, 2, 1]]
  })
  const beam = (x) => ({
    sizeM: [100, 9, 9],
    at: [0, 4, 4],
    transmitter: { antenna: { type: 'gaussian', beamwidthDeg: 5 } },
    pointsM: [[x, 4, 4]]
  })
  const yard = (x) => ({
    sizeM: [400, 9, 9],
    frequencyGHz: 0.9,
    at: [0, 4, 2],
    walls: surfaces('open', { floor: 'concrete' }),
    pointsM: [[x, 4, 1]]
  })
  const shed = (walls) => ({ sizeM: [12, 8, 4], at: [3, 3, 3], walls, pointsM: [[9, 5, 1]] })

  it.each([
    ['few-modes', tunnel(0.9), tunnel(60)],
    ['few-modes', { ...tunnel(5), pointsM: [[80, 2, 1]] }, { ...tunnel(5), pointsM: [[8, 2, 1]] }],
    ['beam-near-field', beam(10), beam(90)],
    ['grazing-echo', yard(300), yard(20)],
    ['late-echoes', shed(surfaces('metal')), shed(surfaces('concrete', { ceiling: 'metal' }))]
  ])('say %s where it holds, and only there', async (code, holds, doesNot) => {
    expect(await codesOf(holds)).toContain(code)
    expect(await codesOf(doesNot)).not.toContain(code)
  })

  it('leave a tunnel’s fringes to the march where that has them', () => {
    const scenario = parseScenario(scene({ ...tunnel(5), pointsM: [[80, 2, 1]] }))
    const [item] = casesOf(scenario)
    expect([item, forRays(item)].map((each) => misfitsOf(scenario, each).length)).toEqual([1, 0])
  })
})

describe('a room that no ray reaches', () => {
  const divided = (requirement) =>
    parseScenario(
      scene({
        sizeM: [20, 10, 4],
        at: [5, 5, 3],
        walls: surfaces('concrete'),
        obstacles: [box([15.05, 0, 0], [15.06, 10, 4])],
        slices: [{ ...MAP[0], spacingM: 0.1 }],
        receivers: [{ name: 'route', pointsM: line([13, 5, 1], [16, 5, 1], 4) }],
        planning: { requirement },
        solver: DRAFT
      })
    )

  it('is unknown and no hole, right up to its wall', async () => {
    const scenario = divided({ minPowerDbm: -80 })
    const result = await solve(scenario, { sketchBounces: 1e6 })
    expect(result.links[0].noiseDb.map((noise) => noise === null)).toEqual([
      false,
      false,
      false,
      true
    ])
    expect(result.warnings.map(({ code }) => code)).toContain('unreached')
    const verdict = verdictOf(scenario, result)
    expect(verdict).toMatchObject({ passes: false, isUndecided: true })
    expect(verdict.summary).toBe(
      'Undecided: 75.37% is covered. No ray reached 25%, which is unknown.'
    )
    expect(verdict.withDust.floors[0].holes).toEqual([])

    expect(verdictOf(divided({ minPowerDbm: -80, coveragePercent: 70 }), result).passes).toBe(true)
    expect(verdictOf(divided({ minPowerDbm: -20 }), result).summary).toMatch(/^Fail/)
  })
})

describe('two halls that a steel wall parts', () => {
  const halls = (planning) =>
    parseScenario(
      scene({
        sizeM: [60, 20, 6],
        frequencyGHz: 26,
        at: [10, 10, 5],
        walls: surfaces('concrete'),
        obstacles: [box([50, 0, 0], [50.1, 20, 6])],
        slices: MAP,
        planning: { requirement: { minPowerDbm: -85, coveragePercent: 99 }, ...planning },
        solver: DRAFT
      })
    )

  it('get an access point each, from a grid that rays have tried', async () => {
    const placement = await findPlacement(
      halls({ placement: { candidates: { spacingM: 8, heightM: 5 } } }),
      solve
    )
    expect(placement).toMatchObject({ found: true, method: 'rays' })
    expect(placement.transmitters.map(({ positionM }) => positionM[0] > 50).sort()).toEqual([
      false,
      true
    ])
    expect(placement.solvedCount).toBeLessThan(placement.candidateCount / 3)
  })

  it('are previewed with a verdict, more sharply step by step', async () => {
    const previews = []
    for (const sharpness of [0, 2])
      previews.push(
        await previewOf(halls({}), { sharpness, frequencyGHz: 26, slice: 'floor' }, solve)
      )
    expect(previews[1].slices[0].columns).toBeGreaterThan(3 * previews[0].slices[0].columns)
    for (const { verdict } of previews)
      expect(Math.abs(verdict.withDust.coveredPercent - 83.4)).toBeLessThan(1.5)
  })
})
