import { expect, it } from 'vitest'
import { nodeLauncher } from '../../../src-main/jobs/node-launcher'
import type { Launcher, SolverMessage } from '../../../src-main/jobs/protocol'
import { openHost, SOLVER, until } from '../host'
import { plannedScenario } from '../planned'

it('keeps a dust margin with its run, for the terms that it was found on', async () => {
  const { ask, refusal, run, idle } = openHost({ launch: nodeLauncher(SOLVER) })
  const [scenario, stricter] = [plannedScenario(-30), plannedScenario(-25)]
  const { id: runId, scenarioId } = await run(scenario)
  await ask('planning.findDustMargin', { runId, scenario })
  await idle()
  expect(await ask('planning.dustMargin', { runId, scenario })).toMatchObject({ outcome: 'holds' })
  expect(await ask('planning.dustMargin', { runId, scenario: stricter })).toBeNull()

  const check = await ask('run.checkMethod', { id: runId })
  await idle()
  expect((await ask('planning.dustMargin', { runId: check.id, scenario })).summary).toMatch(
    /holds all the way.* wave method at standard quality/
  )

  const presentVerdict = async () =>
    (await ask('compare.runs', { ids: [runId] })).presentVerdicts[0]
  expect(await presentVerdict()).toBeNull()
  await ask('scenario.save', { id: scenarioId!, scenario: plannedScenario(0) })
  expect(await presentVerdict()).toMatchObject({ mark: 'Fail' })

  await ask('scenario.save', { id: scenarioId!, scenario: stricter })
  expect((await ask('run.get', { id: runId })).scenarioChanged).toBe(false)
  const { bytes } = await ask('planning.report', { runId, scenario: stricter, format: 'html' })
  expect(Buffer.from(bytes).toString()).toContain('Power ≥ −25 dBm')
  expect(Buffer.from(bytes).toString()).not.toContain('holds all the way')
  const { message } = await refusal('planning.report', { runId, scenario, format: 'pdf' })
  expect(message).toContain('print it to a PDF')
})

it('solves no mount again when only the requirement has changed, and cancels quietly', async () => {
  const messages: SolverMessage[] = []
  const launch: Launcher = (threads, listener) =>
    nodeLauncher(SOLVER)(threads, {
      ...listener,
      onMessage: (message) => (messages.push(message), listener.onMessage(message))
    })
  const { ask, refusal, idle, events } = openHost({ launch })
  const { id } = await ask('scenario.create', { scenario: plannedScenario(-21.3) })
  const fieldsSolved = async () => {
    await ask('planning.findPlacement', { scenarioId: id })
    await idle()
    return messages.splice(0).filter(({ type }) => type === 'field').length
  }
  expect(await fieldsSolved()).toBeGreaterThanOrEqual(3)
  await ask('scenario.save', { id, scenario: plannedScenario(0) })
  expect(await fieldsSolved()).toBe(0)

  await ask('planning.findPlacement', { scenarioId: id })
  const [job] = await ask('job.list', {})
  await ask('job.cancel', { id: job.id })
  const found = events.flatMap((event) =>
    event.type === 'placementFound' ? event.placement.found : []
  )
  expect(found).toEqual([true, false])
  expect(events.filter(({ type }) => type === 'failure')).toEqual([])

  await ask('scenario.save', { id, scenario: plannedScenario(0, { planning: {} }) })
  expect((await refusal('planning.findPlacement', { scenarioId: id })).code).toBe('refused')
})

it('exports a channel as a job that can be cancelled', async () => {
  const { ask } = openHost({ launch: nodeLauncher(SOLVER) })
  const scenario = plannedScenario(-30)
  const exporting = ask('channel.export', { scenario, format: 'csv' })
  const job = await until(async () => (await ask('job.list', {}))[0])
  await ask('job.cancel', { id: job.id })
  expect([job.kind, await exporting]).toEqual(['channel', null])
})
