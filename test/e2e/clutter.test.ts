import { expect, it } from 'vitest'
import { scene } from '../solver/scenes'
import { describeApp } from './harness'
import { projectOf, studies } from './studies'
import { numberIn } from './workbench'

const open = scene({
  sizeM: [20, 8, 4],
  at: [2, 4, 2],
  slices: [{ name: 'floor', plane: 'horizontal', positionM: 2 }],
  solver: { method: 'rays', quality: 'draft' }
})

describeApp('desktop', 'Clutter', (launch) => {
  it('is added to the hall, takes its share, and is listed in the report', async () => {
    const app = await launch({ project: projectOf(open) })
    const ui = studies(app.page)
    await ui.inspect('Hall')
    await ui.button('Clutter').click()
    await ui.field('Mean free path').fill('5')
    await ui.field('Absorption').fill('1')
    await ui.choose('Fills', 'A region')
    await ui.field('Size x').fill('7')
    await ui.field('Size z').fill('4')
    await ui.run()
    await ui.hover([12, 4])
    await app.screenshot('clutter')
    const levelDbm = numberIn(
      await app.page.locator('.readout.floating .value').first().innerText()
    )
    // Friis gives −40.05 dBm at 10 m, and one mean free path takes 4.34 dB.
    expect(Math.abs(levelDbm + 44.39)).toBeLessThan(0.5)

    const { bytes } = await app.download(async () => {
      await ui.button('Report').click()
      await ui.switchTo('HTML')
      await ui.button('Save the report').click()
    })
    expect(bytes.toString()).toMatch(/Clutter 1[^]*7 × 8 × 4/)

    await ui.choose('Stored there', 'Cartons')
    // 3 dB in each metre is a free path of 4.34/3 m.
    await expect.poll(() => ui.field('Mean free path').inputValue()).toBe('1.4')
    for (let added = 0; added < 3; added++) await ui.button('Clutter').click()
    await ui.button('Remove Clutter 4').waitFor()
    expect(await ui.button('Remove Clutter 1').count()).toBe(0)
    await app.screenshot('clutter-paged')
    await ui.button('Remove Clutter 4').click()
    await ui.button('Remove Clutter 1').click()
    await ui.button('Clutter').click()
    await ui.button('Remove Clutter 4').waitFor()
  })
})
