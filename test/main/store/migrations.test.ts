import { copyFileSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { readDocument } from '../../../src-main/formats/document'
import { openDatabase } from '../../../src-main/store/database'
import { MIGRATIONS } from '../../../src-main/store/migrations'
import { Project } from '../../../src-main/store/project'
import { scenarioJsonSchema } from '../../../src-solver/checks/json-schema'
import { SCENARIO_VERSION } from '../../../src-solver/scenario/schema'
import { openHost, scratchFolder } from '../host'

const fixture = (name: string) => join(import.meta.dirname, '..', 'fixtures', name)
const scenarioIn = (name: string) => JSON.parse(readFileSync(fixture(name), 'utf8'))
/** The version's first scenario, and those that hold the fields added to it since. */
const scenarioFilesOf = (version: number) => [
  `scenario-${version}.json`,
  ...readdirSync(fixture('.')).filter((name) => name.startsWith(`scenario-${version}-`))
]
const upTo = (version: number) => Array.from({ length: version }, (_, i) => i + 1)

function copyOfFormat(version: number) {
  const path = join(scratchFolder(), 'Old.dustwave')
  copyFileSync(fixture(`project-${version}.dustwave`), path)
  return path
}

describe('files of every format', () => {
  it.each(upTo(MIGRATIONS.length))('opens a project of format %i', async (version) => {
    const { ask } = openHost({ project: Project.open(copyOfFormat(version)) })
    const [{ id, tags }] = await ask('scenario.list', {})
    expect(tags).toEqual(['fixture'])
    expect((await ask('scenario.get', { id })).scenario.hall.sizeM).toEqual([20, 6, 6])
    expect((await ask('picture.get', { scenarioId: id }))?.placement.widthM).toBe(20)
    expect(await ask('dustProfile.list', {})).toMatchObject([
      { profile: { amount: { concentrationMgM3: 40 } } }
    ])

    const { runs } = await ask('run.list', { scenarioId: id })
    expect(runs).toMatchObject([
      { status: 'interrupted' },
      { status: 'done', scenarioId: id, scenarioChanged: false }
    ])
    const { links, slices } = await ask('run.result', { id: runs[1].id })
    expect(links[0].powerDbm).toEqual([-40, -50, null])
    expect([...slices[0].powerDbm.subarray(0, 2)]).toEqual([-40.5, -41.5])

    const [sweep] = await ask('sweep.list', { search: 'Quick' })
    expect((await ask('sweep.get', { id: sweep.id })).points).toMatchObject([
      { values: [1], status: 'done' },
      { values: [5], status: 'pending' }
    ])
  })

  it.each(upTo(MIGRATIONS.length))(
    'keeps the planning of a project of format %i',
    async (version) => {
      const { ask } = openHost({ project: Project.open(copyOfFormat(version)) })
      const [, full, planned] = await ask('scenario.list', {})
      expect(full.notes).toBe('Every field.')
      const fields = { ...scenarioIn('scenario-1.json'), version: SCENARIO_VERSION }
      expect((await ask('scenario.get', { id: full.id })).scenario).toMatchObject(fields)
      expect(await ask('dustProfile.list', { deleted: true })).toMatchObject([{ name: 'Binned' }])

      const [finer, run] = (await ask('run.list', { scenarioId: planned.id })).runs
      expect(finer).toMatchObject({ refinesRunId: run.id, convergence: { samples: 31 } })
      expect(run).toMatchObject({ quality: 'draft', scenarioChanged: false })
      expect(await ask('run.result', { id: run.id })).toMatchObject({
        dustCosts: [{ meanLossDb: expect.closeTo(0.0142, 4) }],
        solves: [{ marches: [{ axis: 'x', cells: [128, 128], steps: 20 }] }]
      })
      const { scenario } = await ask('scenario.get', { id: planned.id })
      expect(await ask('planning.dustMargin', { runId: run.id, scenario })).toMatchObject({
        outcome: 'fails',
        failsAtMgM3: expect.closeTo(482_931, 0)
      })
      const { bytes } = await ask('planning.report', { runId: run.id, scenario, format: 'html' })
      expect(Buffer.from(bytes).toString()).toContain('first fails at about 483 g/m³')

      const [grid] = await ask('sweep.list', { search: 'Grid' })
      expect(grid).toMatchObject({ status: 'done', axes: [{ target: 'haze', scale: 'log' }, {}] })
      expect((await ask('sweep.get', { id: grid.id })).points[3]).toMatchObject({
        values: [1000, 3],
        figures: [{ name: 'axis' }, { name: 'floor' }]
      })
    }
  )

  it.each(upTo(SCENARIO_VERSION).flatMap(scenarioFilesOf))('reads %s', (name) => {
    const { body } = readDocument({ name, bytes: readFileSync(fixture(name)) }).document
    expect(body).toMatchObject({ ...scenarioIn(name), version: SCENARIO_VERSION })
  })

  it('has every field of the schema in the newest scenarios', () => {
    const keysIn = (value: any): string[] =>
      value instanceof Object
        ? Object.entries(value).flatMap(([key, inner]) => [key, ...keysIn(inner)])
        : []
    const fieldsIn = (node: any): string[] =>
      node instanceof Object
        ? [...Object.keys(node.properties ?? {}), ...Object.values(node).flatMap(fieldsIn)]
        : []
    const used = keysIn(scenarioFilesOf(SCENARIO_VERSION).map(scenarioIn))
    expect(fieldsIn(scenarioJsonSchema()).filter((key) => !used.includes(key))).toEqual(['$schema'])
  })
})

describe('migration', () => {
  const current = MIGRATIONS.length

  it('first makes a copy, which the older version still opens', () => {
    const path = copyOfFormat(current)
    const db = openDatabase(path, {
      migrations: [...MIGRATIONS, 'ALTER TABLE items ADD COLUMN colour TEXT']
    })
    expect(db.prepare('SELECT colour FROM items').get()).toEqual({ colour: null })
    db.close()
    expect(() => Project.open(path)).toThrow(/newer Dustwave/)
    const backup = Project.open(`${path}.format-${current}.bak`)
    expect(backup.runs.list().total).toBe(4)
    backup.close()
  })

  it('leaves the file as it was if a step fails', () => {
    const path = copyOfFormat(current)
    const before = readFileSync(path)
    const migrations = [...MIGRATIONS, 'DELETE FROM items; SELECT * FROM missing']
    expect(() => openDatabase(path, { migrations })).toThrow(/missing/)
    expect(readFileSync(path).equals(before)).toBe(true)
  })
})
