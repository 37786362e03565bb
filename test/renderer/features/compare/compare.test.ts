import { describe, expect, it } from 'vitest'
import { LIGHT } from '../../../../src-main/graphics/palette'
import { overlayOf, sharedAxis } from '../../../../src-renderer/features/compare/curves'
import {
  differenceScale,
  sharedScale,
  strongestOf
} from '../../../../src-renderer/features/compare/maps'
import {
  counterpart,
  partsOf,
  type ShownPart,
  titlesOf
} from '../../../../src-renderer/features/compare/run-parts'
import { figureGroups, pathText, valueText } from '../../../../src-renderer/features/compare/tables'
import { keyFigures, strongestFigures } from '../../../../src-solver/compare/figures'
import type { Link } from '../../../../src-solver/run/result'
import { fadedLink, sampleLink } from '../../../main/samples'
import { field, hall } from '../../fixtures'

const scenario = hall({ slices: [{ name: 'Floor', plane: 'horizontal', positionM: 2.5 }] })

describe('maps', () => {
  const [north, south] = [
    field('North', [-50, -70, NaN, -Infinity]),
    field('South', [-60, -55, NaN, -90])
  ]
  const partsWith = (...slices: (typeof north)[]) =>
    partsOf({ scenario, figures: keyFigures({ links: [sampleLink([-40])], slices }) }, 'slice')

  it('of one transmitter are held against the strongest of several, at the nearest frequency', () => {
    const [only] = partsWith(north)
    const elsewhere = [north, south].map((slice) => ({ ...slice, frequencyGHz: 26 }))
    expect(counterpart(partsWith(...elsewhere, north, south), only)?.indices).toEqual([2, 3])
    expect([...strongestOf([north, south]).localMeanNoDustDbm]).toEqual([-50, -55, NaN, -90])
  })

  it('give figures for the strongest, which a lone transmitter is held against', () => {
    const both = { links: [], slices: [north, south] }
    const [{ title, rows }] = figureGroups([
      keyFigures({ links: [], slices: [south] }),
      [...strongestFigures(both), ...keyFigures(both)]
    ])
    expect(title).toContain('the strongest')
    expect([rows[1].figure.medianDbm, rows[1].reference?.medianDbm]).toEqual([-56, -61])
    expect(rows[1].figure.dustLossDb).toBe(1)
  })

  it('share a scale that spans them all, and differences one centred on zero', () => {
    // The lowest end is the 2nd percentile of −91, −61 and −56 dBm, which is −89.8 dBm.
    expect(sharedScale([north, south])).toMatchObject({ min: -90, max: -50 })
    expect(differenceScale([Float32Array.of(-0.5, 2.8, NaN)])).toMatchObject({ min: -3, max: 3 })
  })
})

describe('curves', () => {
  function shown(link: Link, position: number) {
    const record = { name: 'Run', scenario, figures: keyFigures({ links: [link], slices: [] }) }
    const run = { letter: 'AB'[position], position, title: 'Run', record, head: { links: [link] } }
    return { run, part: partsOf(record, 'receiver')[0] } as unknown as ShownPart
  }
  const route = (xs: number[], levels: number[]) =>
    sampleLink(levels, { receiver: 'Aisle', pointsM: xs.map((x) => [x, 3, 3]) })

  it('are local means before coherent levels, or coherent alone if a run has no others', () => {
    const drawn = (first: Link) => {
      const links = [first, fadedLink([-38], 12)]
      const { levels, differences } = overlayOf(links.map(shown), 'clear', 'localMean', LIGHT)
      const curves = [levels.series, differences?.series].flat() as {
        name: string
        data: number[][]
      }[]
      return Object.fromEntries(curves.map(({ name, data }) => [name, data[0][1]]))
    }
    expect(drawn(fadedLink([-40]))).toEqual({
      'A: Run': -39,
      'B: Run': -37,
      'A coherent': -44,
      'B coherent': -47,
      'B − A': 2
    })
    expect(drawn(sampleLink([-45], { coherentOnly: true }))).toEqual({
      'A: Run': -44,
      'B: Run': -47,
      'B − A': -3
    })
  })

  it('give no change in key figures from coherent levels to local means', () => {
    const links = [sampleLink([-45], { coherentOnly: true }), fadedLink([-40])]
    expect(
      figureGroups(links.map((link) => keyFigures({ links: [link], slices: [] })))
    ).toMatchObject([
      { title: expect.stringContaining('coherent levels') },
      { rows: [{ position: 1, reference: undefined }] }
    ])
  })

  it('meet at equal places when routes start elsewhere or run backwards', () => {
    const links = [route([30, 20, 10], [-70, -60, -50]), route([20, 25, 30], [-58, -61, -65])]
    const { levels, differences } = overlayOf(links.map(shown), 'dusty', 'coherent', LIGHT)
    expect(levels.series).toMatchObject([
      {
        data: [
          [10, -50],
          [20, -60],
          [30, -70]
        ]
      },
      {
        data: [
          [20, -58],
          [25, -61],
          [30, -65]
        ]
      }
    ])
    expect(differences?.series).toMatchObject([
      {
        name: 'B − A',
        data: [
          [20, 2],
          [30, 5]
        ]
      }
    ])
  })

  it('have no shared axis when a route is askew', () => {
    expect(
      sharedAxis([
        [
          [0, 0, 1],
          [3, 4, 1]
        ]
      ])
    ).toBeUndefined()
  })
})

describe('tables', () => {
  it('word inputs with their units, and leave names alone', () => {
    expect(pathText('dust[Mill.A [old]].amount.concentrationMgM3')).toBe(
      'Dust › Mill.A [old] › amount › concentration (mg/m³)'
    )
    expect(valueText('{"minM":[1,2,0],"material":"metal"}', 'obstacles[Press]')).toBe(
      'min (m): 1, 2, 0; material: metal'
    )
    expect([valueText('[draft', 'name'), valueText(null, 'name')]).toEqual(['[draft', 'none'])
  })

  it('take each change from the first run at the same frequency', () => {
    const figuresAt = (...frequencies: number[]) =>
      keyFigures({
        links: frequencies.map((frequencyGHz) => sampleLink([-40], { frequencyGHz })),
        slices: []
      })
    const [{ rows }] = figureGroups([figuresAt(2, 5), figuresAt(5, 6)])
    expect(
      rows.map((row) => [row.position, row.figure.frequencyGHz, row.reference?.frequencyGHz])
    ).toEqual([
      [0, 2, undefined],
      [0, 5, undefined],
      [1, 5, 5],
      [1, 6, undefined]
    ])
  })
})

it('tells runs of one name apart by what differs, or else by their times', () => {
  const records = ['Hall', 'Hall', 'Other'].map((name, second) => ({
    name,
    scenario,
    createdAt: `2001-02-03T04:0${second}:00Z`
  }))
  const inputs = [{ path: 'transmitters[AP].powerDbm', values: ['20', '23', '20'] }]
  expect(titlesOf(records, inputs)).toEqual([
    'AP power (dBm) 20 · Hall',
    'AP power (dBm) 23 · Hall',
    'Other'
  ])
  expect(new Set(titlesOf(records, [])).size).toBe(3)
  const finer = { path: 'solver.quality', values: ['draft', 'standard', 'draft'] }
  expect(titlesOf(records, [...inputs, finer])[1]).toMatch(/standard · Hall$/)
  const more = { ...scenario, transmitters: [...scenario.transmitters, ...scenario.transmitters] }
  expect(titlesOf(records.with(1, { ...records[1], scenario: more }), inputs)[1]).toBe(
    '2 transmitters · Hall'
  )
})
