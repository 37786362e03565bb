import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { parseJson } from '../../../src-solver/checks/json'
import { checkScenario, parseDustProfile, parseScenario } from '../../../src-solver/checks/parse'
import { ScenarioError } from '../../../src-solver/scenario/error'
import { candidatesOf } from '../../../src-solver/planning/candidates'
import { pointsOf } from '../../../src-solver/scenario/receivers'
import { sample } from './sample'

const parseScenarioText = (text: string) => parseScenario(parseJson(text))

/** The sample with one value set, or removed by `undefined`. */
function edited(path, value) {
  const scenario = sample()
  const keys = path.split('.')
  const last = keys.pop()
  const holder = keys.reduce((at, key) => (at[key] ??= {}), scenario)
  if (value === undefined) delete holder[last]
  else holder[last] = value
  return scenario
}

const line = (name) => ({ name, fromM: [0, 0, 0], toM: [1, 1, 1], count: 10_000 })
const budget = { technology: 'nr', bandwidthMHz: 100, subcarrierSpacingKHz: 30 }

describe('one mistake gets one message', () => {
  it.each([
    [
      'transmitters.0.powerDbm',
      500,
      'Transmitter "AP": powerDbm is 500, but must be a number from -100 to 100.'
    ],
    ['transmitters.0.powerDbm', '20', 'powerDbm is the text "20", but must be a number'],
    ['transmitters.0.powerDbm', NaN, 'powerDbm is NaN'],
    ['transmitters.0.powerDbm', undefined, 'powerDbm is missing. It must be a number from -100'],
    ['transmitters.0.name', '', 'transmitters[0].name is "", but must be text of 1 to 200'],
    ['transmitters.0.positionM', [1, 2], 'positionM is [1, 2], but must be three numbers'],
    [
      'transmitters.0.positionM',
      [5, 21, 6],
      'positionM is [5, 21, 6], which is outside the hall: y must be from 0 to 20 m.'
    ],
    ['transmitters.0.positionM', [22, 2, 1], /"AP".*inside obstacle "press"/],
    ['transmitters.0.positionM', [22, 0, 1], 'inside obstacle "press"'],
    ['transmitters.0.polarisation', 'vertical', 'The nearest is "polarization"'],
    ['transmitters.0.polarization', 'circular', 'must be "vertical", "horizontal", '],
    ['transmitters.0.antenna', 'dipole', 'must be an object whose type is "isotropic", "dipole"'],
    [
      'transmitters.0.antenna',
      { type: 'gausian' },
      /antenna.type is "gausian".*nearest is "gaussian"/
    ],
    [
      'transmitters.0.antenna',
      { type: 'gaussian', beamwidth: 5 },
      /antenna.beamwidth is not a known field. The nearest is "beamwidthDeg"/
    ],
    [
      'transmitters.0.frequenciesGHz',
      [28],
      "is 28, but must be one of the scenario's frequencies: 3.5."
    ],
    ['transmitters.1', sample().transmitters[0], 'transmitters[1].name is "AP" again'],
    ['transmitters', [], 'transmitters is an empty list, but must be a list of 1 to 200.'],
    ['frequenciesGHz', [3500], 'frequenciesGHz[0] is 3500, but must be a number from 0.4 to 100.'],
    ['frequenciesGHz', 3.5, 'is 3.5, but must be a list of 1 to 32.'],
    ['frequenciesGHz', [3.5, 3.5], 'frequenciesGHz[1] is 3.5 again'],
    ['hall.surfaces.floor', 'concret', /hall.surfaces.floor is "concret".*nearest is "concrete"/],
    ['hall.surfaces.floor', { material: 'wood', thicknessM: -1 }, 'floor.thicknessM is -1'],
    [
      'hall.surfaces.floor',
      { material: { permittivity: { real: 5, loss: -1 } } },
      'permittivity.loss is -1, but must be a number from 0 to 1e10.'
    ],
    ['receivers.0.count', 2.5, 'Receiver "aisle": count is 2.5, but must be a whole number from 2'],
    ['receivers.0.toM', [41, 10, 1], /"aisle": toM .* x must be from 0 to 40 m/],
    ['receivers.0.pointsM', [[1, 1, 1]], 'Receiver "aisle" has both fromM and pointsM'],
    ['receivers.0', { name: 'r' }, 'needs either fromM, toM and count, or pointsM.'],
    ['receivers.0', { name: 'r', points: [[1, 1, 1]] }, 'The nearest is "pointsM"'],
    [
      'receivers.0',
      {
        name: 'r',
        pointsM: [
          [1, 1, 9],
          [1, 1, 1],
          [1, 1, -1]
        ]
      },
      /pointsM\[0\].*2 of its points/
    ],
    [
      'receivers',
      [...'abcdefghijk'].map(line),
      '110,000 points in all, but may have at most 100,000'
    ],
    ['obstacles.0.maxM', [24, 0, 3], /Obstacle "press": maxM .* no volume: its y/],
    ['obstacles.0.maxM', [24, 4, 9], /Obstacle "press": maxM .* outside the hall/],
    ['obstacles.0.material', 'Metal', 'The nearest is "metal"'],
    ['obstacles.0.lossDbPerM', 1, 'has both material and lossDbPerM'],
    ['dust.0.region', { minM: [-1, 0, 0], maxM: [1, 1, 1] }, /Dust "mill": region.minM .* outside/],
    [
      'dust.0.amount',
      { visibilityM: 0 },
      'amount.visibilityM is 0, but must be a number from 0.001'
    ],
    [
      'dust.0.amount',
      { visibilityM: 0.001, exponent: 2 },
      /amount comes to .* at most 1,220 kg\/m³/
    ],
    [
      'dust.0.sizes',
      { type: 'table', basis: 'mass', bins: [{ diameterUm: 5, share: 0 }] },
      'every share is 0'
    ],
    ['slices.0.positionM', 9, 'Slice "floor": positionM is 9, which is outside the hall: z'],
    [
      'atmosphere',
      { temperatureC: 120, relativeHumidityPercent: 90 },
      /is 90, but at 120 °C it must be at most 51/
    ],
    ['version', undefined, 'version is missing. It must be 1.'],
    ['planning.linkBudget', { ...budget, bandwidthMHz: 400 }, 'at 30 kHz spacing it must be 5, 10'],
    ['planning.linkBudget', { ...budget, technology: 'wifi' }, 'it must be 78.125'],
    ['planning.requirement', {}, 'sets no limit'],
    ['planning.requirement', { minSinrDb: 5, obstacles: ['pres'] }, 'The nearest is "press"'],
    ['planning.placement', { candidates: { spacingM: 0.5, heightM: 7 } }, '3,200 mounts'],
    ['planning.placement', { candidates: { pointsM: [[22, 2, 1]] } }, 'inside obstacle "press"']
  ])('%s = %j', (path, value, expected) => {
    const problems = checkScenario(edited(path, value))
    expect(problems).toHaveLength(1)
    expect(problems[0].message).toMatch(expected)
    expect(problems[0].path[0]).toBe(path.split('.')[0])
  })

  it('says only that a file is newer, whatever else it holds', () => {
    expect(checkScenario(sample({ version: 2, lasers: [] }))).toEqual([
      { path: ['version'], message: expect.stringMatching(/is 2.*newer.*version 1/) }
    ])
  })

  it('gives the path of the field, for an editor to mark', () => {
    expect(checkScenario(edited('hall.sizeM.1', -3))[0].path).toEqual(['hall', 'sizeM', 1])
  })

  it.each([
    ['{\n  "version": 1\n  "name": "a"\n}', /line 3, column 3.*comma is expected/],
    ['{\r\n"a": [1, 2,]}', /line 2, column 12.*spare comma/],
    ['{"a": 3,5}', /line 1, column 9.*decimal comma/],
    ['{"a": 1 // one\n}', /no comments/],
    ['{"a": 1, "a": 2}', /column 10.*"a" is given twice/],
    ['{"a": [1', /ends too early/],
    ['['.repeat(100_000), /nested too deeply/],
    [' \n', /empty/],
    ['[]', /must be an object with version/]
  ])('broken text %#', (text, expected) => {
    expect(() => parseScenarioText(text)).toThrow(ScenarioError)
    expect(() => parseScenarioText(text)).toThrow(expected)
  })
})

it('refuses a transmitter inside a rack, and offers no mount there', () => {
  const rack = { name: 'rack', minM: [0, 0, 0], maxM: [20, 20, 8], lossDbPerM: 1 }
  expect(() => parseScenario(edited('obstacles.0', rack))).toThrow(/"AP".*inside obstacle "rack"/)
  const scenario = { ...parseScenario(sample()), obstacles: [rack] } as any
  expect(candidatesOf(scenario, { candidates: { spacingM: 20, heightM: 5 } })).toEqual([
    [30, 10, 5]
  ])
})

describe('what is allowed', () => {
  it('fills in defaults, and takes its own output unchanged', () => {
    const scenario = parseScenarioText(`\uFEFF${JSON.stringify(sample({ $schema: 'x.json' }))}`)
    expect(scenario.transmitters[0]).toMatchObject({ polarization: 'vertical', cableLossDb: 0 })
    expect(parseScenario(scenario)).toEqual(scenario)
  })

  it.each([
    ['transmitters.0.positionM', [22, 2, 3]],
    ['transmitters.0.positionM', [0, 20, 8]],
    ['receivers.0.toM', [22, 2, 1]],
    ['obstacles.0', { name: 'rack', minM: [0, 0, 0], maxM: [5, 20, 8], lossDbPerM: 1 }],
    ['atmosphere', { temperatureC: 100, relativeHumidityPercent: 100 }]
  ])('%s = %j', (path, value) => {
    expect(checkScenario(edited(path, value))).toEqual([])
  })

  it('checks a dust profile alone', () => {
    const [profile] = sample().dust
    expect(parseDustProfile(profile)).toEqual(profile)
    expect(() => parseDustProfile({ ...profile, material: 'watr' })).toThrow(/nearest is "water"/)
  })

  it('puts a line through both its ends', () => {
    const points = pointsOf({
      name: 'r',
      fromM: [0.1, 0, 1],
      toM: [0.3, 4, 1],
      count: 3,
      gainDbi: 0
    })
    expect(points).toEqual([
      [0.1, 0, 1],
      [expect.closeTo(0.2), 2, 1],
      [0.3, 4, 1]
    ])
  })
})

describe('mangled input', () => {
  const pathsOf = (value, prefix = '') =>
    Object.entries(value).flatMap(([key, inner]) => [
      prefix + key,
      ...(typeof inner === 'object' ? pathsOf(inner, `${prefix}${key}.`) : [])
    ])

  const takenOrExplained = (parse) => {
    try {
      expect(parse().version).toBe(1)
    } catch (error) {
      expect(error).toBeInstanceOf(ScenarioError)
      expect(error.problems.length).toBeGreaterThan(0)
      expect(error.message).not.toMatch(/\[object |must be undefined/)
    }
  }

  it('is taken or explained, whatever stands in a field', () => {
    const property = fc.property(
      fc.constantFrom(...pathsOf(sample())),
      fc.jsonValue(),
      (path, value) => takenOrExplained(() => parseScenario(edited(path, value)))
    )
    fc.assert(property, { seed: 1, numRuns: 500 })
  })

  it('is taken or explained, whatever character is changed', () => {
    const text = JSON.stringify(sample(), null, 1)
    const character = fc.constantFrom(...'{}[],:"\\-.e0 \t\n\v\f\u00a0\u2028\u2212/', '')
    const property = fc.property(fc.nat(text.length), character, (at, put) =>
      takenOrExplained(() => parseScenarioText(text.slice(0, at) + put + text.slice(at + 1)))
    )
    fc.assert(property, { seed: 2, numRuns: 1000 })
  })
})
