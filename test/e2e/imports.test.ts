import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Locator } from 'playwright-core'
import { expect, it } from 'vitest'
import { Project } from '../../src-main/store/project'
import { scratchFolder } from '../main/host'
import { box, dxfText, line, msiText, xlsxBytes } from '../main/readers/files'
import { TWO_CELLS_CSV, twoCells } from '../solver/survey/two-cells'
import { describeApp, type App } from './harness'
import { numberIn, workbench } from './workbench'

/** Drawn in centimetres, though it says millimetres. */
const PLAN = dxfText({
  unitCode: 4,
  entities: [
    box('Walls', 0, 0, 1000, 600),
    box('Machines', 700, 400, 900, 500),
    line('Dimensions', 0, -100, 1000, -100)
  ]
})
const SPOTS = Array.from({ length: 24 }, (_, i) => [1.2 + (i % 8), 0.7 + Math.floor(i / 8)])
const SURVEY = [
  'Walk of Monday',
  'x (m);y (m);PCI;Reading',
  ...SPOTS.map(([x, y], i) => `${x};${y};7;−${95 + (i % 3)}`.replaceAll('.', ',')),
  '2;2;9;−60'
].join('\r\n')

function fileOf(app: App, name: string, content: string | Uint8Array) {
  writeFileSync(join(app.home, name), content)
  return join(app.home, name)
}

async function drop(app: App, ...files: string[]) {
  const devtools = await app.page.context().newCDPSession(app.page)
  const data = { items: [], files, dragOperationsMask: 1 }
  for (const type of ['dragEnter', 'dragOver', 'drop'] as const)
    await devtools.send('Input.dispatchDragEvent', { type, x: 500, y: 200, data })
}

async function choose(app: App, file: string) {
  const [chooser] = await Promise.all([
    app.page.waitForEvent('filechooser'),
    workbench(app.page).button('Choose files…').click()
  ])
  await chooser.setFiles(file)
}

const figuresOf = async (list: Locator) => (await list.locator('dd').allInnerTexts()).map(numberIn)

describeApp('desktop', 'Importing', (launch) => {
  it('takes a plan, a pattern and a survey, and calibrates the verdict', async () => {
    const app = await launch()
    const ui = workbench(app.page)
    const dialog = app.page.getByRole('dialog')
    await ui.plan.waitFor()

    await drop(app, fileOf(app, 'Shop.dxf', PLAN))
    await ui.choose('Size', '10 × 6 m: drawn in centimetres')
    await ui.field('Ceiling height').fill('3')
    await ui.field('Height of Machines').fill('1,2')
    await dialog.getByText('Layers left out: "Dimensions"').waitFor()
    await ui.button('Import').click()
    await app.page.getByRole('heading', { name: 'Shop', level: 1 }).waitFor()
    expect(await ui.point('Hall size')).toEqual([10, 6, 3])
    await ui.click([8, 4.5])
    expect(await ui.field('Name').inputValue()).toBe('Machines')

    await app.electron.evaluate(({ Menu }) =>
      Menu.getApplicationMenu()!
        .items.flatMap((item) => item.submenu?.items ?? [])
        .find(({ label }) => label === 'Import…')!
        .click()
    )
    const head = 'NAME Panel\nFREQUENCY 1800\nGAIN 10 dBd'
    await choose(app, fileOf(app, 'panel.txt', msiText({ head, bearingDeg: 20 })))
    await dialog.getByText('12.15 dBi').waitFor()
    await dialog.getByText('20° right').waitFor()
    await dialog.getByLabel('Mirror the horizontal cut').check()
    await dialog.getByText('20° left').waitFor()
    await ui.button('Import').click()
    await ui.inspector.getByText('is for 1.8 GHz but is used at 3.5 GHz').waitFor()
    expect(await ui.inspector.getByLabel('Mirrored').isChecked()).toBe(true)
    await app.page.keyboard.press('ControlOrMeta+Z')
    await ui.inspect('Transmitters')
    await ui.inspector.getByText('Peak gain 0.0 dBi').waitFor()

    await drop(app, fileOf(app, 'walk.csv', Buffer.from(`\uFEFF${SURVEY}`, 'utf16le')))
    await dialog.getByRole('alert').waitFor()
    expect(await ui.button('Import').isDisabled()).toBe(true)
    await ui.choose('Read as', 'Site survey')
    await ui.choose('Role of Reading', 'Level')
    await ui.choose('Cell', '7 (24 points)')
    await dialog.getByText('Left out as belonging to other cells: 1 row').waitFor()
    await ui.button('Import').click()

    await ui.inspect('Transmitters')
    await ui.field('Name').fill('Roof')
    await ui.run()
    const verdict = () => app.page.getByTestId('verdict').innerText()
    expect(await verdict()).toMatch(/^Pass/)

    // By Friis, 20 dBm arrive within 5 m at −25 to −37 dBm, some 60 dB over what was measured.
    await ui.inspect('Surveys')
    const errors = () => figuresOf(app.page.getByLabel('Errors'))
    const [count, meanDb, deviationDb, rmsDb] = await errors()
    expect(count).toBe(24)
    expect(meanDb).toBeGreaterThan(-75)
    expect(meanDb).toBeLessThan(-55)
    expect(Math.hypot(meanDb, deviationDb)).toBeCloseTo(rmsDb, 0)
    await ui.inspector.getByLabel('Fit the amount of dust too').check()
    await ui.inspector.getByText('The data cannot tell the dust amount').waitFor()
    await ui.inspector.getByRole('alert').getByText('dB weaker than predicted').waitFor()
    await ui.button('Apply anyway').click()
    await expect.poll(errors).toEqual([24, 0, deviationDb, deviationDb])
    await ui.inspect('Hall')
    expect(await verdict()).toMatch(/^Fail/)
  })

  it('asks which transmitter a cell is, and reports a survey imported after the run', async () => {
    const project = join(scratchFolder(), 'Two.dustwave')
    Project.create(project, [twoCells()]).close()
    const app = await launch({ project })
    const ui = workbench(app.page)
    await ui.plan.waitFor()
    await ui.run()

    await drop(app, fileOf(app, 'walk.csv', TWO_CELLS_CSV))
    await ui.choose('Cell', '9 (40 points)')
    await ui.choose('Sent by', 'East')
    await ui.choose('Cell', '7 (40 points)')
    await app.page.getByText('Which transmitter is cell “7”?').waitFor()
    expect(await ui.button('Import').isDisabled()).toBe(true)
    await app.screenshot('survey-asks')
    await ui.choose('Sent by', 'The strongest at each point')
    await ui.button('Import').click()

    await ui.inspector.getByRole('alert').getByText('fit transmitter "West" far better').waitFor()
    expect(await ui.button('Apply to the plan').count()).toBe(0)
    await app.screenshot('survey-in-doubt')
    await ui.choose('Sent by', 'West')
    await ui.button('Apply to the plan').click()
    await ui.inspector.getByText(/The link budget adds −(5\.9|6\.[01]) dB/).waitFor()

    await ui.button('Report').click()
    await app.page.getByRole('radio', { name: 'HTML' }).click()
    const { bytes } = await app.download(() => ui.button('Save the report').click())
    expect(String(bytes)).toContain('Received power from West at 1 GHz, compared at 40 points.')
    expect(String(bytes)).not.toContain('no site survey')
  })
})

describeApp('browser', 'Importing', (launch) => {
  it('takes several files in turn, asks what they leave open, and undoes', async () => {
    const app = await launch()
    const ui = workbench(app.page)
    const dialog = app.page.getByRole('dialog')
    await ui.startEmptyHall()
    const sheet = (name: string) => [
      ['name', 'x', 'y', 'length', 'width', 'height'],
      [name, 2, 2, 3, 2, 2],
      ['Lathe', 'near the door', 2, 3, 2, 2]
    ]
    await drop(
      app,
      fileOf(app, 'scan.pdf', '%PDF-1.7'),
      fileOf(app, 'list.xlsx', xlsxBytes({ Old: sheet('Mill'), New: sheet('&lt;b&gt;Press') }))
    )
    await dialog.getByText('The file is a PDF').waitFor()
    await ui.button('Skip this file').click()
    await ui.choose('Sheet', 'New')
    await dialog.getByText(/^Line 3:/).waitFor()
    await ui.button('Leave out and list the faulty rows').click()
    await ui.button('Import').click()
    await ui.inspect('Obstacles')
    expect(await ui.items('Obstacles')).toEqual(['<b>Press'])
    await app.page.getByRole('button', { name: 'Undo', exact: true }).last().click()
    expect(await ui.items('Obstacles')).toEqual([])

    await app.page.keyboard.press('ControlOrMeta+I')
    await choose(app, fileOf(app, 'Flour.csv', 'size (µm),undersize (%)\n10,0\n40,50\n160,100'))
    await dialog.getByText('40 µm', { exact: true }).waitFor()
    await ui.button('Import').click()
    await app.page.getByRole('heading', { name: 'Flour', level: 1 }).waitFor()
    expect(await ui.field('Size classes').inputValue()).toMatch(/^20; 50\s+80; 50$/)
  })
})
