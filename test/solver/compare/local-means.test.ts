import { expect, it } from 'vitest'
import { compareLinks } from '../../../src-solver/compare/difference'
import { keyFigures, strongestFigures } from '../../../src-solver/compare/figures'
import { compareConvergence } from '../../../src-solver/run/convergence'
import type { Link } from '../../../src-solver/run/result'
import { fadedLink, quickScenario, sampleLink, sampleResult } from '../../main/samples'

const first = fadedLink([-40, -50, -60])
/** Its local means are 0.5 dB above the first's, and its coherent levels 4.5 dB under. */
const second = fadedLink([-39.5, -49.5, -59.5], 12, { transmitter: 'Other' })
/** The first as a run without local means holds it. */
const older = sampleLink(first.powerDbm, { coherentOnly: true })

it('takes key figures from the local means', () => {
  const result = { links: [first, second], slices: [] }
  expect([keyFigures(result)[0], ...strongestFigures(result)]).toMatchObject([
    { averaging: 'localMean', medianDbm: -50, dustLossDb: 1 },
    { averaging: 'localMean', medianDbm: -49.5, dustLossDb: 1 }
  ])
})

it('subtracts local means, or coherent levels from both if one run has no others', () => {
  expect([first, older].map((link) => compareLinks(link, second))).toMatchObject([
    { difference: { summary: { meanDb: 0.5 } } },
    { difference: { summary: { meanDb: -4.5 } } }
  ])
})

it('checks convergence likewise, and says when it is of coherent levels', () => {
  const runOf = (link: Link) => ({ ...sampleResult(quickScenario()), links: [link], slices: [] })
  expect(
    [first, older].map((link) => compareConvergence(runOf(link), runOf(second)))
  ).toMatchObject([
    { worstDb: 0.5, summary: expect.not.stringContaining('coherent') },
    { worstDb: 4.5, summary: expect.stringContaining('coherent levels') }
  ])
})
