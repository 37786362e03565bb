import { expect, it } from 'vitest'
import { describeApp } from './harness'
import { projectOf, studies } from './studies'
import { warehouse } from './warehouse'

describeApp('desktop', 'A Wi-Fi warehouse with a mezzanine', (launch) => {
  it('is planned for scanners and vehicles, through to its PDF', async () => {
    const app = await launch({ project: projectOf(warehouse()) })
    const { page } = app
    const ui = studies(page)
    const verdict = () => page.getByTestId('verdict').innerText()
    const caption = () => page.getByTestId('map-caption').innerText()

    await ui.inspect('Link budget')
    await ui.choose('Band', 'Wi-Fi 2.4 GHz')
    await ui.notices.getByText('Wi-Fi has no RSRP').waitFor()
    expect(await page.getByRole('combobox', { name: 'Bandwidth' }).innerText()).not.toContain('160')
    await ui.button('Kinds of device').click()
    await ui.choose('Kind of device', 'scanner')
    await ui.field('Its power').fill('12')

    await ui.inspect('Requirement')
    await ui.choose('For the device', 'scanner')
    await ui.menu('Zone', 'Draw where no coverage is needed')
    for (const corner of [
      [10, 0],
      [30, 0],
      [30, 3],
      [10, 3],
      [10, 0]
    ])
      await ui.click(corner)
    await ui.field('Name').fill('Behind the racks')
    await ui.menu('Zone', 'Draw a zone')
    for (const corner of [
      [34, 0],
      [48, 0],
      [48, 24],
      [34, 24],
      [34, 0]
    ])
      await ui.click(corner)
    await ui.field('Name').fill('Upstairs')
    await ui.choose('For the device', 'scanner')
    await ui.field('Height').fill('5.5')
    await ui.field('Received power').fill('-52')
    await ui.button('Add a floor map at this height').click()
    await ui.menu('Zone', 'Add a zone for a whole floor or a route')
    await ui.field('Name').fill('Vehicles')
    await page.getByRole('checkbox', { name: 'Lane' }).check()
    await ui.choose('For the device', 'vehicle')
    await ui.button('Count the devices here').click()
    await app.screenshot('zones')
    await ui.run()
    expect(await verdict()).toMatch(/^Fail.*"Upstairs".* short/)

    await ui.inspect('Link budget')
    await ui.menu('Plan the channels…', 'Over 3 channels')
    const channels = ['Dock', 'Aisle', 'Under'].map((name) =>
      page.getByRole('combobox', { name, exact: true }).locator(':checked').innerText()
    )
    expect((await Promise.all(channels)).sort()).toEqual(['Channel 1', 'Channel 11', 'Channel 6'])
    await expect.poll(verdict).toMatch(/^Fail.* "Upstairs" falls short/)
    await ui.results.getByRole('button', { name: 'Upstairs' }).click()
    await ui.choose('Map layer', 'Uplink SINR')
    expect(await caption()).toMatch(/^Uplink SINR.*scanner.*z = 5.5 m.*holes in red/)
    expect(await caption()).not.toContain('dust')
    await ui.button('Colour scale').click()
    await ui.field('Top').fill('80')
    await page.getByRole('figure', { name: 'Colour scale in dB' }).getByText('80').waitFor()
    await ui.button('Let it follow the map').click()
    await page.keyboard.press('Escape')
    await ui.inspect('Requirement')
    await ui.choose('Requirement or zone', 'Zone: Upstairs')
    await ui.choose('Map layer', 'Net received power')
    await app.screenshot('zone-fails')
    const failing = await app.download(async () => {
      await ui.button('Report').click()
      await page.getByRole('radio', { name: 'HTML' }).click()
      await ui.button('Save the report').click()
    })
    expect(failing.bytes.toString()).toMatch(/Holes<\/b> on Map at 5.5 m[^]*Hole \d/)
    await app.keep('warehouse-fails.html', failing.bytes)

    await ui.button('Place an access point').click()
    await ui.click([43, 15])
    await ui.choose('Channel', 'Channel 1')
    await app.screenshot('carrier')
    await ui.run()
    await ui.inspect('Link budget')
    await ui.menu('Plan the channels…', 'Over 3 channels')
    await ui.field('Highest EIRP').fill('19.5')
    await expect.poll(verdict).toMatch(/^Pass/)
    await ui.results.getByText('over the limit of 19.5 dBm').waitFor()
    await ui.results.getByText(/2 handovers, and no gap/).waitFor()
    expect((await ui.rows('Loads')).reduce((sum, row) => sum + Number(row[2]), 0)).toBeCloseTo(
      10,
      0
    )
    await app.screenshot('zones-pass')

    const pdf = await app.download(async () => {
      await ui.button('Report').click()
      await page.getByRole('radio', { name: 'PDF' }).click()
      await ui.button('Save the report').click()
    })
    expect(pdf.bytes.toString('latin1', 0, 5)).toBe('%PDF-')
    expect(pdf.bytes.toString('latin1').match(/\/Type \/Page\b/g)!.length).toBeGreaterThan(4)
    await app.keep('warehouse.pdf', pdf.bytes)

    await ui.view('Compare')
    await ui.switchTo('SINR')
    await page.getByRole('figure', { name: 'Map B − A' }).waitFor()
    await app.screenshot('compare-sinr')
    await ui.switchTo('Verdict')
    expect((await page.getByTestId('compared-verdict').allInnerTexts())[0]).toMatch(/^Fail/)
    expect((await ui.rows('Coverage and SINR')).filter((row) => row.length === 1).flat()).toEqual([
      'Free floor',
      'Upstairs',
      'Vehicles'
    ])
    await app.screenshot('compare-verdict')
  })
})
