import { spawn } from 'node:child_process'
import { chmodSync, copyFileSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, it, onTestFinished } from 'vitest'
import { Project } from '../../src-main/store/project'
import { CLI } from '../main/host'
import { slowScenario } from '../main/samples'
import { describeApp, type App } from './harness'
import { beam, projectOf, studies, succeed } from './studies'

async function chooseFile(app: App, path: string, action: () => Promise<unknown>) {
  const [chooser] = await Promise.all([app.page.waitForEvent('filechooser'), action()])
  await chooser.setFiles(path)
}

async function openProject(app: App, path: string) {
  const { menu } = studies(app.page)
  if (app.host === 'browser')
    return chooseFile(app, path, () => menu('Project menu', 'Upload a project…'))
  await app.answerDialogs(path)
  await menu('Project menu', 'Open a project…')
}

for (const host of ['desktop', 'browser'] as const) {
  describeApp(host, 'A project', (launch) => {
    it('is labelled, mailed and reopened with its runs, and bad files are turned away', async () => {
      const project = projectOf(beam('Base'))
      const beside = (name: string) => join(dirname(project), name)
      const app = await launch({ project })
      let ui = studies(app.page)
      await ui.run()
      await ui.inspect('Transmitters')
      await ui.field('Power').fill('5')
      await ui.runs.getByText('edited since').waitFor()
      await ui.showResult('Summary')
      expect(await ui.rows('Edited since this run')).toEqual([
        ['Transmitters › AP › power (dBm)', '20', '5']
      ])
      await app.screenshot('edited-since')

      await ui.view('Browse')
      await ui.act('Base', 'Name, tags and notes…')
      await ui.field('Name').fill('Mühle')
      await ui.field('Tags').fill('north, bid 12')
      await ui.field('Notes').fill('Agreed on site')
      await ui.button('Save').click()
      await ui.act('Mühle', 'Duplicate')
      await ui.act('Mühle 2', 'Delete')
      const json = await app.download(() => ui.act('Mühle', 'Export as JSON'))
      expect(JSON.parse(json.bytes.toString()).transmitters[0].powerDbm).toBe(5)

      const mailed = beside('Mailed.dustwave')
      if (host === 'desktop') {
        await app.answerDialogs(mailed)
        await ui.menu('Project menu', 'Save a copy…')
        await ui.notices.getByText('Saved a copy').waitFor()
      } else {
        copyFileSync(
          (await app.download(() => ui.menu('Project menu', 'Download a copy'))).path,
          mailed
        )
      }

      const whole = readFileSync(mailed)
      const newer = Buffer.from(whole)
      newer.writeUInt32BE(99, 60)
      for (const [name, bytes, message] of [
        ['Letter', Buffer.from('Dear all'), 'is not a Dustwave project'],
        ['Torn', whole.subarray(0, 6000), 'is damaged'],
        ['Future', newer, 'is from a newer Dustwave']
      ] as const) {
        writeFileSync(beside(`${name}.dustwave`), bytes)
        await openProject(app, beside(`${name}.dustwave`))
        await ui.notices.getByText(`"${name}.dustwave" ${message}`).waitFor()
        expect(readFileSync(beside(`${name}.dustwave`)).equals(bytes)).toBe(true)
      }
      expect(await ui.projectName()).toBe('Plant')

      await openProject(app, mailed)
      await expect.poll(ui.projectName).toBe('Mailed')
      await app.restart()
      ui = studies(app.page)
      await expect.poll(ui.projectName).toBe('Mailed')
      await ui.view('Browse')
      const names = async (table: string) => (await ui.rows(table)).map(([name]) => name)
      await ui.switchTo('Bin')
      await ui.button('Undelete').click()
      await ui.switchTo('In use')
      const search = app.page.getByRole('searchbox')
      await search.fill('muhle north site')
      await expect.poll(() => names('Scenarios')).toEqual(['Mühle', 'Mühle 2'])
      await app.screenshot('browse-found')
      await ui.act('Mühle 2', 'Copy to another project…')
      await ui.dialog.getByRole('button', { name: /^Plant/ }).click()
      await ui.notices.getByText('Copied').waitFor()
      expect(succeed('list', project)).toContain('Mühle 2')
      await search.fill('south')
      await app.page.getByText('No scenarios match').waitFor()

      await search.clear()
      await ui.switchTo(/^Runs/)
      await ui.act('Base', 'Run again as it was')
      await app.page.getByRole('radio', { name: 'Runs (2)' }).waitFor()
      await expect.poll(() => ui.status.innerText()).toContain('No jobs')
      await expect.poll(() => app.page.getByRole('checkbox', { disabled: false }).count()).toBe(2)
      await ui.act('Base', 'Restore as a scenario')
      await app.page.getByRole('heading', { name: 'Base', level: 1 }).waitFor()
      await ui.inspect('Transmitters')
      expect(await ui.field('Power').inputValue()).toBe('20')

      await chooseFile(app, json.path, () => ui.menu('New scenario', 'From a JSON file…'))
      await app.page.getByRole('heading', { name: 'Mühle 3', level: 1 }).waitFor()

      await ui.button('New dust profile').click()
      await app.page.getByRole('heading', { name: 'New dust', level: 1 }).waitFor()
      await ui.menu('Actions for New dust', 'Name, tags and notes…')
      await ui.dialog.getByRole('textbox', { name: 'Name' }).fill('Flour')
      await ui.button('Save').click()
      const flour = await app.download(() => ui.menu('Actions for Flour', 'Export as JSON'))
      await chooseFile(app, flour.path, () => ui.menu('New scenario', 'From a JSON file…'))
      await app.page.getByRole('heading', { name: 'Flour 2', level: 1 }).waitFor()
      await ui.menu('Actions for Flour', 'Delete')
      await ui.view('Browse')
      await ui.switchTo('Bin')
      await ui.button('Empty the bin…').click()
      await ui.button('Empty the bin').click()
      await ui.notices.getByText('Removed 1 item for good').waitFor()

      if (host === 'desktop') await app.answerDialogs(beside('New project.dustwave'))
      await ui.menu('Project menu', 'New project…')
      if (host === 'browser') await ui.button('Create').click()
      await app.page.getByText('No scenario is open').waitFor()
      await ui.menu('Project menu', 'Plant')
      await expect.poll(ui.projectName).toBe('Plant')
    })
  })
}

describeApp('desktop', 'The open project', (launch) => {
  it('follows other programs, and hands edits on to a copy when it is read-only', async () => {
    const project = projectOf(beam('Base'), slowScenario())
    const app = await launch({ project })
    let ui = studies(app.page)
    await ui.open('Slow')
    const doomed = spawn(process.execPath, [
      CLI,
      'run',
      'Slow',
      '--project',
      project,
      '--threads',
      '1'
    ])
    onTestFinished(() => void doomed.kill())
    await ui.runs.getByText('running').waitFor()
    doomed.kill('SIGKILL')
    await ui.results.getByText('This run was interrupted').waitFor()

    await ui.open('Base')
    await ui.inspect('Transmitters')
    const power = () => ui.field('Power').inputValue()

    succeed('run', 'Base', '--project', project)
    await ui.results.getByRole('tab', { name: 'Summary', disabled: false }).waitFor()
    const other = Project.open(project)
    other.documents.save(other.items.list('scenario')[0].id, {
      kind: 'scenario',
      body: beam('Base', 7)
    })
    other.close()
    await expect.poll(power).toBe('7')
    await ui.results.getByText('Out of date').waitFor()
    await ui.button('Undo').click()
    await ui.saved()
    expect(await power()).toBe('20')

    await app.close()
    chmodSync(project, 0o444)
    const before = readFileSync(project)
    await app.restart()
    ui = studies(app.page)
    await ui.notices.getByText('is read-only').waitFor()
    await ui.inspect('Transmitters')
    await ui.field('Power').fill('11')
    await app.page.getByRole('main').getByText('read-only').waitFor()
    await ui.results.getByText('Out of date').waitFor()
    await app.screenshot('read-only')
    await app.answerDialogs(join(dirname(project), 'Mine.dustwave'))
    await app.electron.evaluate(({ Menu }) =>
      Menu.getApplicationMenu()!.getMenuItemById('saveProjectCopy')!.click()
    )
    await ui.button('Open it').click()
    await expect.poll(ui.projectName).toBe('Mine')
    await ui.saved()
    await ui.inspect('Transmitters')
    expect(await power()).toBe('11')
    expect(readFileSync(project).equals(before)).toBe(true)
  })
})
