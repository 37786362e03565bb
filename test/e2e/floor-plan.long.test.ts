import { decode } from 'fast-png'
import { expect, it } from 'vitest'
import { describeApp } from './harness'
import { beam, projectOf } from './studies'
import { workbench } from './workbench'

describeApp('desktop', 'The floor plan', (launch) => {
  it('is saved as a picture, with its map and colour scale but no selection', async () => {
    const app = await launch({ project: projectOf(beam('Beam')) })
    const ui = workbench(app.page)
    const save = async () =>
      (await app.download(() => ui.button('Save the plan as PNG').click())).bytes
    await ui.plan.waitFor()

    const bare = await save()
    await ui.inspect('Transmitters')
    expect((await save()).equals(bare)).toBe(true)
    const { width } = (await ui.plan.boundingBox())!
    expect(decode(bare).width).toBe(3 * width)

    await ui.run()
    const png = decode(await save())
    const planPx = 3 * (await ui.plan.boundingBox())!.width
    const yellowColumns = new Set<number>()
    for (let at = 0; at < png.data.length; at += png.channels) {
      const [red, green, blue] = png.data.subarray(at, at + 3)
      if (red > 200 && green > 200 && blue < 60) yellowColumns.add((at / png.channels) % png.width)
    }
    expect([...yellowColumns].some((column) => column < planPx)).toBe(true)
    expect([...yellowColumns].some((column) => column > planPx)).toBe(true)
  })

  it('is drawn and rearranged with the mouse, and kept', async () => {
    const app = await launch()
    const { keyboard, mouse } = app.page
    let ui = workbench(app.page)
    const box = async () => [await ui.point('Corner'), await ui.point('Size')]
    await ui.startEmptyHall()

    await ui.button('Draw a machine').click()
    await ui.drag([20.1, 2.1], [23.9, 5.1])
    expect(await box()).toEqual([
      [20, 2, 0],
      [4, 3, 2.5]
    ])
    await ui.drag([22, 3.5], [24, 5.5])
    await ui.drag([26, 7], [28, 8])
    expect(await box()).toEqual([
      [22, 4, 0],
      [6, 4, 2.5]
    ])
    await keyboard.press('ControlOrMeta+z')
    expect(await ui.point('Size')).toEqual([4, 3, 2.5])
    await keyboard.press('ControlOrMeta+Shift+z')
    await keyboard.press('ArrowDown')

    await app.page.getByRole('radio', { name: 'Side' }).click()
    await ui.drag([25, 2.5], [25, 4])
    expect(await box()).toEqual([
      [22, 3.5, 0],
      [6, 4, 4]
    ])

    await ui.menu('More shapes', 'Draw rows of racks (K)')
    await ui.field('Aisle width').fill('2')
    await ui.drag([2, 2], [12, 9])
    await ui.button('Draw a wall').click()
    await ui.drag([18, 0], [18.4, 10])
    await keyboard.press('ControlOrMeta+d')
    expect(await ui.items('Obstacles')).toEqual([
      'Machine 1',
      'Rack 1',
      'Rack 2',
      'Rack 3',
      'Wall 1',
      'Wall 2'
    ])
    await keyboard.press('Delete')

    await ui.drag([1, 1], [13, 7])
    await ui.choose('Material', 'Wood')
    await ui.drag([7, 2.5], [8, 2.5])
    await ui.click([7, 5.5])
    expect(await ui.point('Corner')).toEqual([3, 5, 0])

    await keyboard.press('d')
    await ui.drag([21, 10], [29, 17])
    expect(await box()).toEqual([
      [21, 10, 0],
      [8, 7, 6]
    ])
    await keyboard.press('r')
    await ui.drag([1, 16], [17, 16])
    expect([await ui.point('From'), await ui.point('To')]).toEqual([
      [1, 16, 1.5],
      [17, 16, 1.5]
    ])
    await keyboard.press('p')
    await ui.click([14, 3])
    await ui.click([16, 4])
    expect(await ui.field('Points').inputValue()).toBe('14; 3; 1.5\n16; 4; 1.5')

    await keyboard.press('a')
    await ui.click([4, 12])
    await ui.choose('Type', 'Steered panel')
    const [x, y] = await ui.pixelOf([4, 12])
    await mouse.move(x + 52, y)
    await mouse.down()
    await mouse.move(x + 60, y - 60, { steps: 3 })
    await mouse.up()
    expect(Math.abs(Number(await ui.field('Azimuth').inputValue()) - 45)).toBeLessThan(2)
    await app.screenshot('floor-plan')

    await ui.hover([25, 5])
    const before = await ui.pixelOf([0, 0])
    await mouse.wheel(0, -400)
    await expect.poll(async () => (await ui.pixelOf([0, 0]))[0]).toBeLessThan(before[0] - 100)
    await ui.click([25, 5])
    expect(await ui.field('Name').inputValue()).toBe('Machine 1')
    await ui.saved()

    await app.restart()
    ui = workbench(app.page)
    await ui.click([25, 5])
    expect(await box()).toEqual([
      [22, 3.5, 0],
      [6, 4, 4]
    ])
    expect(await ui.items('Obstacles')).toHaveLength(5)
  })

  it('moves 500 obstacles together', async () => {
    const app = await launch()
    const ui = workbench(app.page)
    await ui.startEmptyHall()
    await ui.field('Hall size x').fill('120')
    await ui.field('Hall size y').fill('70')
    await ui.button('Draw a machine').click()
    await ui.drag([2, 2], [4, 4])
    for (const [copies, stepX, stepY] of [
      ['24', '4', '0'],
      ['19', '0', '3']
    ]) {
      await ui.drag([-3, -1], [110, 6])
      await ui.button('Repeat in a row').click()
      await ui.field('Copies').fill(copies)
      await ui.field('Step x').fill(stepX)
      await ui.field('Step y').fill(stepY)
      await ui.button('Add copies').click()
    }
    await ui.inspector.getByText('500 in all').waitFor()

    await ui.drag([-3, -1], [110, 66])
    await ui.drag([51, 30], [61, 35])
    await ui.click([109, 65])
    expect(await ui.field('Name').inputValue()).toBe('Machine 500')
    expect(await ui.point('Corner')).toEqual([108, 64, 0])
    await expect.poll(async () => (await ui.items('Obstacles')).at(-1)).toBe('Machine 500')
    await ui.saved()
    await app.screenshot('many-obstacles')
  })

  it('lies on a picture that is scaled by two points', async () => {
    const app = await launch()
    let ui = workbench(app.page)
    const choose = async (name: string, buffer: Buffer) => {
      const [chooser] = await Promise.all([
        app.page.waitForEvent('filechooser'),
        ui.button('Choose a picture…').click()
      ])
      await chooser.setFiles({ name, mimeType: 'image/png', buffer })
    }
    await ui.startEmptyHall()
    await choose('notes.png', Buffer.from('no picture'))
    await app.page.getByRole('log').getByText('“notes.png” cannot be read as a picture').waitFor()
    await ui.button('Dismiss').click()

    await choose('floor.png', await app.page.screenshot())
    expect(await ui.field('Picture width').inputValue()).toBe('30')
    await ui.button('Scale by two points').click()
    await ui.click([5, 5])
    await ui.click([25, 5])
    await ui.field('True distance').fill('10')
    await ui.field('First point x').fill('4')
    await app.screenshot('picture')
    await ui.button('Scale').click()

    await app.restart()
    ui = workbench(app.page)
    expect(Math.abs(Number(await ui.field('Picture width').inputValue()) - 15)).toBeLessThan(0.1)
    const [left, bottom] = await ui.point('Lower left corner', ['x', 'y'])
    expect(Math.hypot(left - 1.5, bottom - 2.5)).toBeLessThan(0.1)
  })
})
