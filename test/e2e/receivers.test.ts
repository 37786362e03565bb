import { copyFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { scratchFolder } from '../main/host'
import { msiText } from '../main/readers/files'
import { describeApp } from './harness'
import { beam, projectOf, studies, succeed } from './studies'

describeApp('desktop', 'A receiver', (launch) => {
  it('gets an antenna, an aim and an averaging, which the run names as edits', async () => {
    const project = projectOf(
      beam('Base', 20, { slices: [], solver: { method: 'wave', quality: 'draft' } })
    )
    succeed('run', 'Base', '--project', project)
    const app = await launch({ project })
    const ui = studies(app.page)
    const edits = () => ui.rows('Edited since this run')
    await ui.showResult('Summary')
    await ui.inspect('Receivers')
    await app.page.getByRole('option', { name: 'axis' }).click()

    await ui.choose('Type', '3GPP element (65°)')
    await ui.field('Azimuth').fill('180')
    await ui.choose('Polarisation', 'Horizontal')
    await ui.field('Local mean over').fill('0,5')
    await expect.poll(edits).toEqual([
      ['Receivers › axis › antenna', 'none', 'type: tr38901'],
      ['Receivers › axis › azimuth (°)', 'none', '180'],
      ['Receivers › axis › polarization', 'none', 'horizontal'],
      ['Receivers › axis › averaging (m)', 'none', '0.5']
    ])
    expect(await ui.inspector.innerText()).toMatch(
      /no level from 1 transmitter.*Peak gain 8.0 dBi/s
    )
    await app.screenshot('receiver-form')

    await ui.choose('Type', 'Isotropic')
    await ui.field('Azimuth').fill('')
    await ui.choose('Polarisation', 'As sent')
    await ui.field('Local mean over').fill('')
    await expect.poll(() => ui.results.getByText('Out of date').count()).toBe(0)

    writeFileSync(join(app.home, 'panel.msi'), msiText())
    await ui.button("Import a vendor's pattern…").click()
    const [chooser] = await Promise.all([
      app.page.waitForEvent('filechooser'),
      ui.button('Choose files…').click()
    ])
    await chooser.setFiles(join(app.home, 'panel.msi'))
    await ui.dialog.getByRole('checkbox', { name: 'axis', checked: true }).waitFor()
    await app.screenshot('receiver-pattern')
    await ui.dialog.locator('.button.primary').click()
    await expect
      .poll(edits)
      .toEqual([['Receivers › axis › antenna', 'none', expect.stringContaining('measured')]])
  })

  it('of the first release shows its levels as coherent', async () => {
    const project = join(scratchFolder(), 'Old.dustwave')
    copyFileSync(join(import.meta.dirname, '..', 'main', 'fixtures', 'project-1.dustwave'), project)
    const app = await launch({ project })
    const ui = studies(app.page)
    await ui.runs.last().click()
    await ui.results.getByRole('radio', { name: 'Values' }).click()
    const table = await ui.results.getByRole('table', { name: 'Values' }).innerText()
    expect(table).toMatch(/Coherent \(dBm\).*−40.00/s)
    expect(table).not.toContain('Local mean')
    await ui.showResult('Summary')
    expect(await ui.results.innerText()).toContain('holds only coherent levels')
  })
})
