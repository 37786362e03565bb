// The app's host, saving without pause until it is killed. It prints what it was told is saved.
import { writeSync } from 'node:fs'
import { dispatch } from '../../../src-main/api/dispatch'
import type { ScenarioRecord } from '../../../src-main/contract/records'
import { Workspace } from '../../../src-main/workspace/workspace'
import { fakeSolver } from '../fake-solver'

const [homeFolder, id] = process.argv.slice(2)
const workspace = new Workspace({ homeFolder, launch: fakeSolver({ side: 60 }).launch })

async function ask(method: string, request: object) {
  const outcome = await dispatch(workspace, method, request)
  if (!outcome.ok) throw new Error(outcome.error.message)
  return outcome.value
}

workspace.subscribe((event) => {
  if (event.type === 'runEnded') writeSync(1, `${event.run.status} ${event.run.id}\n`)
})

const { scenario } = (await ask('scenario.get', { id })) as ScenarioRecord
for (let edit = Number(scenario.name) + 1; ; edit++) {
  scenario.name = String(edit)
  scenario.transmitters[0].powerDbm = edit % 50
  await ask('scenario.save', { id, scenario })
  writeSync(1, `saved ${edit}\n`)
  await ask('run.start', { scenarioId: id })
}
