import { deflateSync } from 'node:zlib'
import { decode } from 'fast-png'
import { expect, it } from 'vitest'
import { box, dxfText, entity, line, ring } from '../main/readers/files'
import { describeApp, type App } from './harness'
import { workbench } from './workbench'

/** Two storeys on a sheet at 1:100. The first is an L of 24 × 16 m with a tank. */
const SHEET = dxfText({
  unitCode: 4,
  entities: [
    ring('Walls', [0, 0], [240, 0], [240, 80], [120, 80], [120, 160], [0, 160]),
    line('Walls', 0, 100, 60, 160),
    entity('CIRCLE', 8, 'Tanks', 10, 180, 20, 40, 40, 20),
    box('Walls', 400, 0, 600, 160)
  ]
})

/** Page 1 is blue. Page 2 is upright, with a scan in black over its lower half. */
function pdfBytes() {
  const stream = (head: string, body: string) =>
    `<<${head}/Length ${body.length}>>\nstream\n${body}\nendstream`
  const page = (size: string, content: number) =>
    `<</Type/Page/Parent 2 0 R/MediaBox[0 0 ${size}]/Contents ${content} 0 R/Resources<</XObject<</Scan 7 0 R>>/Font<</F<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>>>>>>>`
  const objects = [
    '<</Type/Catalog/Pages 2 0 R>>',
    '<</Type/Pages/Kids[3 0 R 4 0 R]/Count 2>>',
    page('400 200', 5),
    page('100 200', 6),
    stream('', '0 0 1 rg 0 0 400 150 re f BT /F 30 Tf 20 165 Td (Ground floor) Tj ET'),
    stream('/Filter/FlateDecode', deflateSync('100 0 0 100 0 0 cm /Scan Do').toString('latin1')),
    // In the fax code each bit 1 is a row like the one above, and Decode makes these rows black.
    stream(
      '/Subtype/Image/Width 8/Height 8/ColorSpace/DeviceGray/BitsPerComponent 1/Decode[1 0]/Filter/CCITTFaxDecode/DecodeParms<</K -1/Columns 8/Rows 8>>',
      '\xff\x00\x10\x01'
    )
  ]
  const body = objects.map((each, i) => `${i + 1} 0 obj\n${each}\nendobj\n`).join('')
  return Buffer.from(`%PDF-1.4\n${body}trailer\n<</Root 1 0 R>>\n%%EOF`, 'latin1')
}

async function choose(app: App, button: string, name: string, buffer: Buffer) {
  const [chooser] = await Promise.all([
    app.page.waitForEvent('filechooser'),
    workbench(app.page).button(button).click()
  ])
  await chooser.setFiles({ name, mimeType: '', buffer })
}

describeApp('desktop', 'A floor plan', (launch) => {
  it('is scaled and picked from its sheet, and Enter does not import it', async () => {
    const app = await launch()
    const ui = workbench(app.page)
    const dialog = app.page.getByRole('dialog')
    const size = () => expect.poll(() => dialog.getByRole('status', { name: 'Size' }).innerText())
    await ui.plan.waitFor()
    await ui.button('Import…').click()
    await choose(app, 'Choose files…', 'Mill.dxf', Buffer.from(SHEET))

    await ui.field('Scale 1 :').fill('100')
    await ui.field('Scale 1 :').press('Enter')
    await size().toBe('Size 24 × 16 m')
    expect((await dialog.innerText()).match(/ × /g)).toHaveLength(1)
    await ui.choose('Part of the sheet', 'View 2 of 2')
    await size().toBe('Size 20 × 16 m')
    await ui.field('True length').fill('30')
    await size().toBe('Size 30 × 24 m')
    await ui.field('Scale 1 :').fill('100')

    await ui.choose('Part of the sheet', 'The whole sheet')
    await size().toBe('Size 60 × 16 m')
    const canvas = dialog.getByRole('img', { name: 'Drawing' })
    const sheet = (await canvas.boundingBox())!
    await app.page.mouse.move(sheet.x + 5, sheet.y + 5)
    await app.page.mouse.down()
    await app.page.mouse.move(sheet.x + sheet.width / 2, sheet.y + sheet.height - 5)
    await app.page.mouse.up()
    await size().toBe('Size 24 × 16 m')

    await ui.button('Scale by two points').click()
    const { x, y, width, height } = (await canvas.boundingBox())!
    const pixelsPerM = Math.min((width - 60) / 24, (height - 60) / 16)
    for (const up of [-8, 8])
      await app.page.mouse.click(
        x + width / 2 - 12 * pixelsPerM + 3,
        y + height / 2 - up * pixelsPerM
      )
    await ui.field('True distance').fill('8')
    await size().toBe('Size 12 × 8 m')
    await app.screenshot('plan-scaled')
    await dialog.getByRole('button', { name: 'Import', exact: true }).click()
    await app.page.getByRole('heading', { name: 'Mill', level: 1 }).waitFor()
    expect(await ui.point('Hall size')).toEqual([12, 8, 6])
  })
})

describeApp('desktop', 'A page of a PDF', (launch) => {
  it('lies under the plan, drawn or scanned', async () => {
    const app = await launch()
    const ui = workbench(app.page)
    const colourAt = async (spot: [number, number]) => {
      const [x, y] = await ui.pixelOf(spot)
      return decode(await app.page.screenshot({ clip: { x, y, width: 1, height: 1 } })).data
    }
    await ui.startEmptyHall()
    await choose(app, 'Choose a picture…', 'cut.pdf', Buffer.from('%PDF-1.4\n1 0 o'))
    await app.page
      .getByRole('log')
      .getByText('“cut.pdf” cannot be read as a PDF: Invalid PDF')
      .waitFor()
    await ui.button('Dismiss').click()

    await choose(app, 'Choose a picture…', 'plan.pdf', pdfBytes())
    expect(await ui.field('Picture width').inputValue()).toBe('30')
    const [red, , blue] = await colourAt([3.3, 3.3])
    expect(blue - red).toBeGreaterThan(100)
    await app.screenshot('pdf')
    await ui.choose('Page', '2 of 2')
    await expect.poll(() => ui.field('Picture width').inputValue(), { timeout: 20_000 }).toBe('9')
    expect((await colourAt([3.3, 14.3]))[2] - (await colourAt([3.3, 3.3]))[2]).toBeGreaterThan(100)
  })
})
