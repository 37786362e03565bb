import { expect, it } from 'vitest'
import { reportHtml } from '../../../src-main/report/report'
import type { Survey } from '../../../src-solver/scenario/schema'
import { twoCells, twoCellsResult, walkOf } from '../../solver/survey/two-cells'

const linkBudget = { technology: 'nr', bandwidthMHz: 20, subcarrierSpacingKHz: 30 } as const

function pageOf(surveys: Survey[], calibrationDb?: number) {
  const scenario = twoCells({ surveys, planning: { linkBudget: { ...linkBudget, calibrationDb } } })
  return reportHtml({ scenario, result: twoCellsResult(), solvedAt: new Date() })
}
const textOf = (page: string) => page.replace(/<[^>]*>/g, ' ').replace(/\s+/g, ' ')

it('gives the errors of a survey before and after the calibration', () => {
  const text = textOf(pageOf([walkOf({ offsetDb: -2 })], -4))
  expect(text).toContain('Received power from West at 1 GHz, compared at 40 points.')
  expect(text).toContain('As solved −6.0 0.0 6.0 With the calibration of −4.0 dB −2.0 0.0 2.0')
  expect(text).toContain('offset of −2.0 dB, which no map has 0.0 0.0 0.0')
  expect(text).not.toMatch(/no site survey|in doubt/i)
})

it('warns under the verdict of a calibration on the wrong transmitter', () => {
  const text = textOf(pageOf([walkOf({ transmitter: undefined })], -10.4))
  expect(text).toMatch(/The calibration is in doubt.*Warnings.*Layout/)
  expect(text).toContain('Warnings Survey &quot;walk&quot;: The levels fit transmitter &quot;West')
})

it('says why a survey could not be compared, and keeps its names as text', () => {
  const page = pageOf([walkOf({ name: '<i>a', transmitter: '<i>b' })])
  expect(page).toContain('&lt;i&gt;b&quot;, which the scenario does not have')
  expect(page).not.toContain('<i>a')
})

it('says that a calibration has no survey to back it', () => {
  expect(pageOf([], -6)).toContain('The calibration of −6 dB cannot be checked here')
})

it("counts a transmitter's own calibration too", () => {
  const scenario = twoCells({ planning: { linkBudget } })
  scenario.transmitters[0].calibrationDb = -4
  const page = reportHtml({ scenario, result: twoCellsResult(), solvedAt: new Date() })
  expect(page).toContain('The calibration of −4 to 0 dB cannot be checked here')
})
