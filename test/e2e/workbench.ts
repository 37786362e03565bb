import type { Page } from 'playwright-core'
import { expect } from 'vitest'

type Spot = [number, number]

/** The window, in the words of someone who uses it. */
export function workbench(page: Page) {
  const inspector = page.getByRole('complementary', { name: 'Inspector' })
  const results = page.getByRole('region', { name: 'Results' })
  const plan = page.getByRole('application', { name: 'Floor plan' })
  const button = (name: string) => page.getByRole('button', { name, exact: true })
  const field = (name: string) => page.getByRole('textbox', { name, exact: true })
  const list = (name: string) => page.getByRole('navigation').getByRole('region', { name })

  /** Where a place in the hall, in metres along the view's axes, is on the screen. */
  async function pixelOf([u, v]: Spot): Promise<Spot> {
    const box = (await plan.boundingBox())!
    const scale = Number(await plan.getAttribute('data-pixels-per-m'))
    const [x, y] = (await plan.getAttribute('data-origin-px'))!.split(',').map(Number)
    return [box.x + x + u * scale, box.y + y - v * scale]
  }

  async function menu(opener: string, entry: string) {
    await button(opener).click()
    await page.getByRole('menuitem', { name: entry, exact: true }).click()
  }

  return {
    inspector,
    results,
    plan,
    button,
    field,
    list,
    menu,
    pixelOf,
    runs: list('Runs').locator('.row-button'),
    status: page.getByRole('contentinfo', { name: 'Status' }),
    choose: (name: string, label: string) =>
      page.getByRole('combobox', { name, exact: true }).selectOption({ label }),
    async inspect(name: string) {
      const step = inspector.getByRole('toolbar', { name: 'Steps' }).getByTitle(name)
      if (!(await step.getAttribute('aria-current'))) await step.click()
      await inspector.getByRole('tab', { name }).click()
    },
    showResult: (name: string) => results.getByRole('tab', { name }).click(),
    items: (name: string) =>
      page.getByRole('listbox', { name }).getByRole('option').allInnerTexts(),
    point: (name: string, axes = ['x', 'y', 'z']) =>
      Promise.all(axes.map(async (axis) => Number(await field(`${name} ${axis}`).inputValue()))),
    saved: () => expect.poll(() => page.getByTestId('save-state').innerText()).toBe('Saved'),

    async open(scenario: string) {
      await list('Scenarios').getByRole('button', { name: scenario, exact: true }).click()
      await page.getByRole('heading', { name: scenario, exact: true, level: 1 }).waitFor()
    },

    async startEmptyHall() {
      await plan.waitFor()
      await menu('New scenario', 'Empty hall')
      await page.getByRole('heading', { name: 'New hall' }).waitFor()
    },

    async run() {
      const before = await list('Runs').locator('.row-button').count()
      await button('Run').click()
      await list('Runs').locator('.row-button').nth(before).waitFor()
      await results.getByRole('tab', { name: 'Summary', disabled: false }).waitFor()
    },

    click: async (at: Spot) => page.mouse.click(...(await pixelOf(at))),
    hover: async (at: Spot) => page.mouse.move(...(await pixelOf(at))),

    async drag(from: Spot, to: Spot) {
      await page.mouse.move(...(await pixelOf(from)))
      await page.mouse.down()
      await page.mouse.move(...(await pixelOf(to)), { steps: 4 })
      await page.mouse.up()
    },

    /** The figures shown with the pointer at a share of a chart's width, by their labels. */
    async readChart(name: string, share: number) {
      const box = (await page
        .getByRole('figure', { name })
        .locator('canvas')
        .first()
        .boundingBox())!
      let texts: string[] = []
      await expect
        .poll(async () => {
          await page.mouse.move(box.x + share * box.width - 1, box.y + box.height / 2)
          await page.mouse.move(box.x + share * box.width, box.y + box.height / 2)
          texts = await page.locator('span.readout:visible > span').allInnerTexts()
          return texts
        })
        .not.toEqual([])
      const [title, ...cells] = texts
      const rows = cells.flatMap((label, n) => (n % 2 ? [] : [[label, numberIn(cells[n + 1])]]))
      return { at: numberIn(title), values: Object.fromEntries(rows) as Record<string, number> }
    }
  }
}

export const numberIn = (text: string) =>
  Number(/-?\d+(\.\d+)?/.exec(text.replaceAll('−', '-'))![0])
