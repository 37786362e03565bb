import { expect, it } from 'vitest'
import {
  clutterPresetOf,
  presetClutterOf,
  rackClutterOf,
  resizedClutterOf,
  withClutterPreset
} from '../../../src-solver/media/hall-presets'
import { mediaWarnings } from '../../../src-solver/media/warnings'
import { parseScenario } from '../../../src-solver/checks/parse'

const hall = { sizeM: [40, 20, 8] }
const rack = {
  name: 'Rack',
  region: { minM: [2, 2, 0], maxM: [9, 3, 4] },
  ...rackClutterOf('cartons')
}

it('puts a choice in place of the clutter all over the hall, and keeps regions', () => {
  const clutter = withClutterPreset(
    { hall, clutter: [rack, ...presetClutterOf(hall, 'sparseLow')] },
    'denseHigh'
  )
  expect(clutter).toHaveLength(3)
  expect(clutter).toContain(rack)
  expect(clutterPresetOf({ hall, clutter })).toBe('denseHigh')
  expect(clutterPresetOf({ hall, clutter: clutter.slice(1) })).toBe('own')
  expect(withClutterPreset({ hall, clutter }, 'none')).toEqual([rack])
  // 3 dB for each metre leave 1/e of the power after 1.45 m.
  expect(rack.meanFreePathM).toBeCloseTo(1.45, 0)
})

it('keeps the layer on the whole floor while a new size is typed', () => {
  let state = { hall, clutter: [...presetClutterOf(hall, 'sparseLow'), rack] }
  for (const sizeM of [
    [1, 20, 8],
    [100, 20, 1],
    [100, 20, 12]
  ])
    state = { hall: { sizeM }, clutter: resizedClutterOf(state, { sizeM }) }
  expect(state.clutter.map(({ region }) => region?.maxM)).toEqual([
    [100, 20, 3],
    undefined,
    [9, 3, 4]
  ])
})

it('widens a layer under the roof with the hall, and leaves it at its height', () => {
  const region = { minM: [0, 0, 5], maxM: [hall.sizeM[0], hall.sizeM[1], 7] }
  const [trusses] = resizedClutterOf(
    { hall, clutter: [{ ...rack, region }] },
    { sizeM: [90, 9, 8] }
  )
  expect(trusses.region).toEqual({ minM: [0, 0, 5], maxM: [90, 9, 7] })
})

it.each([
  ['smooth and closed', {}, undefined, true],
  ['with clutter', {}, [rack], false],
  ['with a ribbed roof', { ceiling: { material: 'metal', scattering: 0.5 } }, undefined, false],
  ['with an open end', { xMin: 'open' }, undefined, false],
  ['with an ideal wall', { xMin: 'ideal' }, undefined, false]
])('tells whether a hall %s is the best case', (_, changes, clutter, isBest) => {
  const sides = ['xMin', 'xMax', 'yMin', 'yMax', 'floor', 'ceiling']
  const surfaces = { ...Object.fromEntries(sides.map((side) => [side, 'concrete'])), ...changes }
  const transmitters = [
    { name: 'AP', positionM: [20, 10, 6], powerDbm: 0, antenna: { type: 'dipole' } }
  ]
  const scenario = parseScenario({
    version: 1,
    frequenciesGHz: [3.5],
    hall: { ...hall, surfaces },
    transmitters,
    clutter
  })
  expect(mediaWarnings(scenario).map(({ code }) => code)).toEqual(isBest ? ['best-case'] : [])
})
