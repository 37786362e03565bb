import { describe, expect, it, vi } from 'vitest'
import { parseScenario } from '../../../src-solver/checks/parse'
import { ScenarioError } from '../../../src-solver/scenario/error'
import { areaOf } from '../../../src-solver/maths/span'
import { mie } from '../../../src-solver/media/mie'
import { estimate } from '../../../src-solver/run/estimate'
import { casesOf } from '../../../src-solver/run/problem-of'
import { roughDustsOf } from '../../../src-solver/run/rough-dust'
import { solve } from '../../../src-solver/run/solve'
import { BlockTable } from '../../../src-solver/wave/cost/census/block-table'
import { roughPlanesOf } from '../../../src-solver/wave/cost/census/rough-planes'
import { countSideFaces } from '../../../src-solver/wave/cost/census/side-faces'
import { countSlabs } from '../../../src-solver/wave/cost/census/slabs'
import { forecastOf } from '../../../src-solver/wave/cost/forecast'
import { demandOn, loadsOf } from '../../../src-solver/wave/cost/workload'
import { outlineMarches } from '../../../src-solver/wave/grid/outline'
import { blocksOf } from '../../../src-solver/wave/obstacles/blocks'
import { BYTES } from '../../../src-solver/wave/obstacles/memory-tally'
import { normalFaceSamples } from '../../../src-solver/wave/obstacles/normal-faces'
import { planMarch } from '../../../src-solver/wave/obstacles/plan'
import { Sections } from '../../../src-solver/wave/obstacles/sections'
import { batchesFor } from '../../../src-solver/wave/threads/schedule'
import { surfaces } from '../scenes'
import * as crowds from '../crowds'

vi.mock('../../../src-solver/media/mie', { spy: true })

const { AT_THE_LIMITS, hallWith } = crowds
const ROOM = [7, 5, 3]

const jobOf = (scenario) => ({
  scenario,
  casesAt: (frequenciesGHz) =>
    casesOf({ ...scenario, frequenciesGHz, dust: roughDustsOf(scenario) })
})

const problemOf = (input) => casesOf(parseScenario(input))[0].clean

const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0)

function expectWithin(factor: number, predicted: number, counted: number): void {
  expect(predicted).toBeGreaterThan(counted / factor)
  expect(predicted).toBeLessThan(counted * factor)
}

const sectionsOf = (sections: Sections, { planes }) =>
  planes.coordinates.slice(1).map((_, plane: number) => sections.after(plane))

describe('the census', () => {
  it.each([
    ['steel boxes', crowds.strewn(ROOM, 50, [0.2, 1])],
    ['steel boxes through one another', crowds.strewn(ROOM, 150, [1, 3])],
    ['dielectric boxes through one another', crowds.mixed(ROOM, 20, [0.5, 2])],
    ['slanted brick', crowds.slantedWalls(ROOM, 40)],
    ['rooms of plasterboard', crowds.rooms(ROOM)],
    ['crossing sheets', crowds.lattice(ROOM, 2)]
  ])('counts what the marches build for %s', (_name, obstacles) => {
    const problem = problemOf(hallWith(ROOM, obstacles))
    const pairs = outlineMarches(problem).map((outline) => {
      const planes = roughPlanesOf(problem, outline)
      const table = new BlockTable(blocksOf(problem, outline, planes))
      const sides = countSideFaces(problem, outline.grid, planes, table, 1)
      const slabs = countSlabs(problem, outline.grid, planes, table, 1)
      const plan = planMarch(problem, outline)
      const sections = new Sections(problem, plan)
      const strips = sectionsOf(sections, plan).flatMap((section) => section.strips)
      return [
        [sides.strips, strips.length],
        [sides.stripCells, sum(strips.map(({ rect }) => areaOf(rect)))],
        [slabs.slabs, plan.slabs.length],
        [slabs.samples, normalFaceSamples(plan.slabs)],
        [sides.bytes, sections.bytes]
      ]
    })
    ;[1.4, 1.4, 1.4, 1.25, 2.5].forEach((factor, kind) => {
      const [predicted, counted] = [0, 1].map((i) => sum(pairs.map((march) => march[kind][i])))
      expectWithin(factor, predicted, counted)
    })
  })
})

describe('a march whose cross-sections outgrow what it may keep', () => {
  const size = [30, 4, 3]
  const problem = problemOf(hallWith(size, crowds.mixed(size, 60, [0.3, 1])))
  const plan = planMarch(problem, outlineMarches(problem)[0])
  const walk = (keptBytes: number) => {
    const sections = new Sections(problem, plan, keptBytes)
    let peakBytes = 0
    const built = plan.planes.coordinates.map((_, plane) => {
      const { strips, reweightings } = sections.after(plane)
      peakBytes = Math.max(peakBytes, sections.bytes)
      return JSON.stringify([
        strips.map(({ source, rect, targets, images }) => [
          source,
          rect,
          targets,
          images.map(([{ filter }]) => Math.fround(filter?.response(0.3).re ?? 1))
        ]),
        reweightings
          .flat()
          .map(({ rect, stencils }) => [rect, stencils[0].weights.re[0].toFixed(9)])
      ])
    })
    return { peakBytes, built }
  }

  it('forgets them, and builds the same again', () => {
    const [all, few] = [walk(Infinity), walk(200_000)]
    expect(few.peakBytes).toBeLessThan(all.peakBytes / 3)
    expect(few.built).toEqual(all.built)
  })

  it.each(['slab', 'strip'] as const)(
    'is stopped by name if each %s takes far more than was expected',
    (thing) => {
      const sizes: Record<string, number> = BYTES
      const usual = sizes[thing]
      sizes[thing] = 1e9
      try {
        expect(() => sectionsOf(new Sections(problem, planMarch(problem, plan)), plan)).toThrow(
          ScenarioError
        )
      } finally {
        sizes[thing] = usual
      }
    }
  )

  it('uses fewer threads where their copies of the set-up would not fit', () => {
    const grid = { sides: [{ size: 2048 }, { size: 2048 }] } as typeof plan.grid
    const threadsFor = (bytesEach: number) =>
      batchesFor([{ grid, work: 1e12, setUpWork: 0, bytesEach }], 16, () => true)[0][0].size
    expect([1e6, 1e9, 2e9].map(threadsFor)).toEqual([16, 3, 1])
  })
})

describe('the forecast', () => {
  it('of many cases comes from a few, and agrees with the sum of all', () => {
    const size = [60, 30, 8]
    const antennas = [
      { type: 'dipole' },
      { type: 'gaussian', beamwidthDeg: 12 },
      { type: 'tr38901' }
    ]
    const scenario = parseScenario(
      hallWith(size, [], {
        slices: [],
        frequenciesGHz: [0.9, 2.4, 3.5, 6, 10],
        transmitters: crowds.transmitters(size, 12, (i) => antennas[i % 3])
      })
    )
    const each = casesOf(scenario).map(({ clean }) => demandOn(1, clean, loadsOf(clean)))
    const { duration, heapSamples } = forecastOf(jobOf(scenario), 1)
    expectWithin(1.25, duration, sum(each.map((demand) => demand.duration)))
    expectWithin(1.1, heapSamples, Math.max(...each.map((demand) => demand.heapSamples)))
  })

  it.each([
    ['concrete', 'concrete', []],
    ['steel', 'metal', []],
    ['steel with sheets of glass', 'metal', crowds.lattice([4, 3, 3], 1).slice(0, 1)]
  ])('knows how many steps a hall of %s takes', async (_name, material, obstacles) => {
    const input = hallWith([4, 3, 3], obstacles, {
      walls: surfaces(material),
      slices: [],
      solver: {}
    })
    const { marches } = (await solve(parseScenario(input))).solves[0]
    expectWithin(
      1.4,
      sum(loadsOf(problemOf(input)).map((load) => load.cellSteps)),
      sum(marches.map(({ steps, cells }) => steps * cells[0] * cells[1]))
    )
  })

  it('sums a few thousand Mie series where the run sums two million, and still sees the dust', () => {
    const scenario = parseScenario(AT_THE_LIMITS['200 coarse dusts × 32 frequencies']())
    vi.mocked(mie).mockClear()
    estimate(scenario, 1)
    expect(vi.mocked(mie).mock.calls.length).toBeGreaterThan(200)
    expect(vi.mocked(mie).mock.calls.length).toBeLessThan(5000)
    const dusty = forecastOf(jobOf(scenario), 1).duration
    expect(dusty).toBeGreaterThan(2 * forecastOf(jobOf({ ...scenario, dust: [] }), 1).duration)
  })

  it("refuses receivers' levels that no memory would hold, as does the run", async () => {
    const scenario = parseScenario(
      hallWith(ROOM, [], {
        slices: [],
        receivers: crowds.receivers(ROOM, 100_000),
        frequenciesGHz: crowds.frequencies(16, 1, 3),
        transmitters: crowds.transmitters(ROOM, 20, () => ({ type: 'dipole' }))
      })
    )
    const message = /receivers' levels take \d.* GB.*fewer points/
    expect(() => estimate(scenario, 1)).toThrow(message)
    await expect(solve(scenario)).rejects.toThrow(message)
  })
})
