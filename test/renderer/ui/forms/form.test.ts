import { expect, it } from 'vitest'
import { nameClash } from '../../../../src-renderer/state/editor/references'
import { createForm } from '../../../../src-renderer/ui/forms/form'
import { scenarioSchema } from '../../../../src-solver/scenario/schema'
import { hall } from '../../fixtures'

function editing() {
  const state = { scenario: hall() }
  const form = createForm({
    schema: scenarioSchema,
    value: () => state.scenario,
    change: (next) => (state.scenario = next),
    refusal: nameClash
  })
  return { state, form }
}

it('writes a copy that shares what was not touched', () => {
  const { state, form } = editing()
  const before = state.scenario
  expect(form.write('transmitters.0.positionM.2', 5)).toBeUndefined()
  expect(state.scenario.transmitters[0].positionM).toEqual([2, 10, 5])
  expect(before.transmitters[0].positionM).toEqual([2, 10, 6])
  expect(state.scenario.obstacles).toBe(before.obstacles)
})

it('removes an optional field that is emptied', () => {
  const { state, form } = editing()
  form.write('transmitters.0.channel', 3)
  form.write('transmitters.0.channel', undefined)
  expect(state.scenario).toStrictEqual(hall())
})

it.each([
  ['transmitters.0.powerDbm', 500, 'dBm', 'Must be at most 100 dBm.'],
  ['hall.sizeM.0', 0, 'm', 'Must be at least 0.1 m.'],
  ['receivers.0.count', 2.5, '', 'Enter a whole number.'],
  ['receivers.0.count', 1, '', 'Must be at least 2.'],
  ['frequenciesGHz', [], 'GHz', 'Enter at least 1 entry.'],
  ['obstacles.0.name', '', '', 'Enter a name.'],
  ['obstacles.0.name', 'Mill', '', 'Another one has this name.']
])('refuses %s = %j and changes nothing', (at, value, unit, reason) => {
  const { state, form } = editing()
  expect(form.write(at, value, unit)).toBe(reason)
  expect(state.scenario).toEqual(hall())
})
