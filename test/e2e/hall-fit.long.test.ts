import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { scene, surfaces } from '../solver/scenes'
import { gainsDb } from '../solver/survey/photons'
import { describeApp } from './harness'
import { projectOf, studies } from './studies'

const ROOM = { sizeM: [20, 8, 4], meanFreePathM: 5, absorption: 0.6, wavelengthM: 0.1249 }
const SENDERS = { West: [2, 4, 3], East: [18, 4, 3] }
const SPOTS = Array.from({ length: 54 }, (_, i) => [
  1.5 + (i % 18),
  2.5 + 2 * Math.floor(i / 18),
  1.5
])

const hall = scene({
  sizeM: ROOM.sizeM,
  walls: surfaces('metal'),
  transmitters: Object.entries(SENDERS).map(([name, positionM]) => ({
    name,
    positionM,
    powerDbm: 0,
    antenna: { type: 'isotropic' }
  })),
  slices: [{ name: 'floor', plane: 'horizontal', positionM: 1.5 }],
  solver: { method: 'rays', quality: 'draft' }
})
const csv = [
  'cell,x,y,RSSI',
  ...Object.entries(SENDERS).flatMap(([name, at], cell) =>
    gainsDb(ROOM, at, SPOTS, 50_000).map((db, i) =>
      [name, SPOTS[i][0], SPOTS[i][1], (db - 4 * cell + (i % 3) - 1).toFixed(1)].join()
    )
  )
].join('\n')

describeApp('desktop', 'The fit of a hall', (launch) => {
  it('takes all cells, can be cancelled and undone, and is in the report', async () => {
    const app = await launch({ project: projectOf(hall) })
    const ui = studies(app.page)
    writeFileSync(join(app.home, 'walk.csv'), csv)
    await ui.inspect('Surveys')
    await ui.button('Import a survey…').click()
    const [chooser] = await Promise.all([
      app.page.waitForEvent('filechooser'),
      ui.button('Choose files…').click()
    ])
    await chooser.setFiles(join(app.home, 'walk.csv'))
    await ui.dialog.getByText('108').waitFor()
    await app.screenshot('all-cells')
    await ui.dialog.getByRole('button', { name: 'Import', exact: true }).click()

    const panel = app.page.getByRole('region', { name: 'Fit of the hall' })
    await ui.button('Fit the hall to the survey').click()
    await panel.getByRole('button', { name: 'Cancel' }).click()
    await ui.button('Fit the hall to the survey').click()
    await panel.getByText('Fitting, step').waitFor()
    await app.screenshot('fitting')
    await ui.button('Take the hall and offsets').scrollIntoViewIfNeeded({ timeout: 120_000 })
    expect(await panel.getByRole('table').innerText()).toMatch(
      /Free path in the whole hall\s+none\s+[\d.]+ m/
    )
    await app.screenshot('fitted')

    await ui.button('Take the hall and offsets').click()
    await panel.getByText('The last fit').waitFor()
    await app.page.keyboard.press('ControlOrMeta+z')
    await ui.button('Take the hall and offsets').click()
    await ui.inspect('Hall')
    await ui.run()
    await app.restart({ colorScheme: 'dark' })
    const again = studies(app.page)
    await again.inspect('Surveys')
    await app.page.getByText('All 2 surveys').waitFor()
    await app.page.getByText('RMS error now').scrollIntoViewIfNeeded()
    await app.screenshot('calibrated-dark')
    const { bytes } = await app.download(async () => {
      await again.button('Report').click()
      await again.switchTo('HTML')
      await again.button('Save the report').click()
    })
    expect(bytes.toString()).toMatch(/The hall was fitted to 2 surveys[^]*Free path near the floor/)
    expect(bytes.toString()).not.toContain('edited since')

    await again.startEmptyHall()
    await again.field('Hall size x').fill('60')
    await again.choose('Not drawn', 'Dense and high')
    expect(await again.field('Size x').inputValue()).toBe('60')
    await app.screenshot('presets-dark')
    await again.field('Size z').scrollIntoViewIfNeeded()
    await app.screenshot('presets-clutter-dark')
  })
})
