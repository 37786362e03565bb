import { expect, it } from 'vitest'
import { describeApp } from './harness'
import { projectOf, studies } from './studies'
import { warehouse } from './warehouse'
import { numberIn } from './workbench'

describeApp('desktop', 'The channel', (launch) => {
  it('goes from a clicked spot and a route to a file for a link simulator', async () => {
    const [dock] = warehouse().transmitters
    const project = projectOf(
      warehouse({
        transmitters: [dock],
        clutter: [{ name: 'Goods', meanFreePathM: 20, absorption: 0.7 }]
      })
    )
    const app = await launch({ project })
    const { page } = app
    const ui = studies(page)
    const view = (name: string) => ui.choose('View of the channel', name)
    await ui.run()
    await ui.showResult('Channel')
    await ui.button('Pick a spot on the plan').click()
    await ui.click([25, 13.5])
    await ui.results.getByText(/^At 2[45].*, 1.5 m/).waitFor()
    await page.getByRole('figure', { name: 'Power delay profile chart' }).waitFor()
    await app.screenshot('channel-profile')

    await view('Strongest paths')
    const direct = (await ui.rows('Strongest paths')).find(([way]) => way.endsWith('direct'))!
    expect(Math.abs(numberIn(direct[1]) - Math.hypot(20, 1.5, 4.5) / 0.2998)).toBeLessThan(0.5)
    await ui.switchTo('3-D')
    await app.screenshot('channel-paths')
    await ui.switchTo('Plan')

    await ui.choose('Channel at', 'Lane')
    await view('Doppler spectrum')
    await ui.button('Run with the channel').click()
    await page.getByRole('figure', { name: 'Doppler spectrum chart' }).waitFor()
    await ui.choose('Map layer', 'Delay spread')
    await app.screenshot('channel-doppler')
    for (const name of ['Fading in time', 'Along the receiver', 'Frequency response', 'Azimuths']) {
      await view(name)
      await page.getByRole('figure', { name: `${name} chart` }).waitFor()
      await app.screenshot(`channel-${name.split(' ')[0].toLowerCase()}`)
    }

    await view('MIMO matrix')
    await ui.field('Columns').first().fill('4')
    await page
      .getByRole('combobox', { name: 'Polarisations' })
      .last()
      .selectOption({ label: 'Both' })
    await expect
      .poll(async () => (await ui.rows('Channel matrix')).map(({ length }) => length))
      .toEqual([5, 5])
    await app.screenshot('channel-mimo')

    await ui.button('Export…').click()
    await ui.choose('Format', 'Delay lines for MATLAB (.json)')
    await ui.field('Taps').fill('12')
    await app.screenshot('channel-export')
    const { name, bytes } = await app.download(() => ui.button('Export the channel').click())
    const { channels } = JSON.parse(bytes.toString())
    expect([name, channels.length, channels[5].tdl.PathDelays.length]).toEqual([
      'Warehouse channel.json',
      23,
      12
    ])

    await ui.showResult('Coverage')
    await ui.choose('Quantity charted', 'Delay spread')
    expect(Object.keys((await ui.readChart('Coverage chart', 0.5)).values)).toContain(
      '3GPP InF, line of sight'
    )
    await app.screenshot('channel-distribution')
    await ui.view('Compare')
    await ui.switchTo('Channel')
    expect((await ui.rows('Figures of the channel')).map(([title]) => title)).toContain(
      'Delay spread (ns)'
    )
    await app.screenshot('channel-compare')
  })
})
