import { expect, it } from 'vitest'
import { box, dxfText, entity, line, msiText } from '../main/readers/files'
import { describeApp, type App } from './harness'
import { studies } from './studies'

/** A filling hall of 60 × 32 m, and a store behind a wall with two gates. */
const PLAN = dxfText({
  entities: [
    box('Outer walls', 0, 0, 60, 32),
    ...[0, 10, 26].map((y) => line('Concrete walls', 40, y, 40, y + (y === 10 ? 12 : 6))),
    ...[5, 13, 21, 29].map((x) => box('Machines', x, 7, x + 5, 11)),
    ...[5, 13, 21, 29].map((x) => box('Machines', x, 17, x + 5, 20)),
    ...[5, 10, 15].map((x) => entity('CIRCLE', 8, 'Tanks', 10, x, 20, 27, 40, 1.8)),
    ...[4, 10, 19, 25].map((y) => box('Racks', 44, y, 57, y + 2.4)),
    line('Dimensions', 0, -2, 60, -2)
  ]
})
/** Levels that fall with the distance from the middle of the hall, with a ripple. */
const WALK = [
  'x (m),y (m),RSSI (dBm)',
  ...[3, 14, 23].flatMap((y) =>
    Array.from({ length: 18 }, (_, i) => {
      const distanceM = Math.hypot(2 + 2 * i - 30, y - 16, 5.5)
      return [
        2 + 2 * i,
        y,
        Math.round(-27 - 21 * Math.log10(distanceM) + 2 * Math.sin(i * y))
      ].join()
    })
  )
].join('\n')

async function bring(app: App, name: string, text: string) {
  const ui = studies(app.page)
  await ui.button('Import…').click()
  const [chooser] = await Promise.all([
    app.page.waitForEvent('filechooser'),
    ui.button('Choose files…').click()
  ])
  await chooser.setFiles({ name, mimeType: '', buffer: Buffer.from(text) })
}

describeApp('desktop', 'A plant of your own', (launch) => {
  it('goes from a drawing to a report, step by step as the manual says', async () => {
    const app = await launch()
    const ui = studies(app.page)
    const verdict = () => app.page.getByTestId('verdict').innerText()
    const take = () => ui.dialog.getByRole('button', { name: 'Import', exact: true }).click()
    await ui.plan.waitFor()

    await bring(app, 'Bottling plant.dxf', PLAN)
    await ui.field('Ceiling height').fill('8')
    await ui.field('Height of Tanks').fill('6')
    await ui.field('Height of Racks').fill('6')
    await ui.dialog.getByText('The racks of "Racks" are built solid').waitFor()
    await app.screenshot('plan-import')
    await take()
    await app.page.getByRole('heading', { name: 'Bottling plant', level: 1 }).waitFor()
    await ui.button('Remove Pipes and trusses').waitFor()
    expect(await ui.button('Remove On the floor').count()).toBe(0)

    await ui.inspect('Obstacles')
    await ui.inspector.getByRole('searchbox').fill('Racks')
    await app.page.keyboard.press('Enter')
    await ui.choose('Material', 'Goods (dB per metre)')
    await ui.choose('Stored there', 'Liquids')
    expect(await ui.field('Loss').inputValue()).toBe('12')
    await app.screenshot('step-plant')

    await bring(app, 'Sector.msi', msiText({ head: 'NAME Sector\nFREQUENCY 3500\nGAIN 10 dBd' }))
    await ui.dialog.getByText('12.15 dBi').waitFor()
    await app.screenshot('pattern-import')
    await ui.dialog.getByRole('button', { name: 'Cancel' }).click()
    await bring(app, 'Walk.csv', WALK)
    await ui.dialog.getByRole('img', { name: 'Drawing' }).waitFor()
    await app.screenshot('survey-import')
    await ui.dialog.getByRole('button', { name: 'Cancel' }).click()

    await ui.button('Next: Radio').click()
    await ui.choose('Band', 'Wi-Fi 5 GHz')
    await ui.plan.focus()
    await app.page.keyboard.press('a')
    await ui.click([50, 16])
    await ui.plan.focus()
    await app.page.keyboard.press('r')
    await ui.drag([2, 14], [58, 14])
    await ui.inspect('Link budget')
    await app.screenshot('step-radio')

    await ui.button('Next: Goal').click()
    await ui.choose('For the device', 'scanner')
    await ui.menu('Zone', 'Draw a zone')
    for (const corner of [
      [41, 1],
      [59, 1],
      [59, 31],
      [41, 31],
      [41, 1]
    ])
      await ui.click(corner)
    await ui.field('Name').fill('Store')
    await ui.choose('For the device', 'vehicle')
    await ui.run()
    await expect.poll(verdict).toMatch(/^Fail.*"Free floor" and "Store" fall short/)
    expect(await app.page.getByTestId('map-caption').innerText()).toContain('more on “Floor map”')
    await app.screenshot('step-goal')

    await ui.results.getByRole('button', { name: 'Plan the channels' }).click()
    await ui.menu('Plan the channels…', 'Over 2 channels')
    await ui.inspect('Placement')
    await ui.button('Find a placement').click()
    await ui.button('Use these').waitFor({ timeout: 180_000 })
    const byHand = await verdict()
    await ui.button('Use these').click()
    await ui.results.getByText('Out of date').waitFor()
    expect(await verdict()).toBe(byHand)
    await ui.run()
    await expect.poll(verdict).toMatch(/^Pass/)

    await ui.button('Check it').click()
    await ui.button('Check convergence').click()
    await ui.results.getByText('From draft to standard quality').waitFor({ timeout: 180_000 })
    await ui.inspect('Solver')
    await app.screenshot('step-check')

    const pdf = await app.download(async () => {
      await ui.button('Report').click()
      await ui.field('For').fill('The bottling plant')
      await ui.field('By').fill('Radio planning')
      await app.screenshot('report')
      await ui.button('Save the report').click()
    })
    expect(pdf.bytes.toString('latin1', 0, 5)).toBe('%PDF-')
    await app.keep('own-plant.pdf', pdf.bytes)

    await ui.view('Browse')
    await ui.switchTo(/^Runs/)
    await app.screenshot('browse')

    await ui
      .list('Dust profiles')
      .getByRole('button', { name: 'Mineral dust', exact: true })
      .click()
    await app.page.getByRole('figure', { name: 'Loss against frequency chart' }).waitFor()
    await app.screenshot('dust-profile')
  })
})
