import { readdirSync, readFileSync } from 'node:fs'
import { format, resolveConfig } from 'prettier'
import { expect, it } from 'vitest'
import { scenarioJsonSchema } from '../../../src-solver/checks/json-schema'
import { parseScenario } from '../../../src-solver/checks/parse'

it('publishes the current JSON Schema (`vitest -u` rewrites it)', async () => {
  const filepath = 'resources/scenario.schema.json'
  const text = await format(JSON.stringify(scenarioJsonSchema()), {
    ...(await resolveConfig(filepath)),
    filepath
  })
  await expect(text).toMatchFileSnapshot(`../../../${filepath}`)
})

it.each(readdirSync('resources/examples'))('takes the example %s', (file) => {
  const scenario = parseScenario(JSON.parse(readFileSync(`resources/examples/${file}`, 'utf8')))
  expect(scenario.name).not.toBe('Untitled')
})
