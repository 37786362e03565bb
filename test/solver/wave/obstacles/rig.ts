import { parseScenario } from '../../../../src-solver'
import { casesOf } from '../../../../src-solver/run/problem-of'
import { outlineMarches } from '../../../../src-solver/wave/grid/outline'
import { planMarch } from '../../../../src-solver/wave/obstacles/plan'
import { sectionToolsOf } from '../../../../src-solver/wave/obstacles/section-tools'
import { Sections } from '../../../../src-solver/wave/obstacles/sections'
import { scene, surfaces } from '../../scenes'

export const FREQUENCY_GHZ = 2.4
const SIZE_M = [6, 12, 6]

/** The march along x among these obstacles, planned but not run. Its columns run along y and its rows along z. */
export function planned(obstacles, { walls = surfaces('open'), polarization = 'vertical' } = {}) {
  const input = scene({
    sizeM: SIZE_M,
    at: [0.1, 0.1, 5.9],
    walls,
    obstacles,
    transmitter: { polarization }
  })
  const [{ clean: problem }] = casesOf(parseScenario(input))
  const plan = planMarch(problem, outlineMarches(problem)[0])
  const { planes, grid } = plan
  return {
    problem,
    plan,
    tools: sectionToolsOf(problem, grid),
    sectionAt: (x: number) =>
      new Sections(problem, plan).after(planes.coordinates.findLastIndex((at) => at <= x))
  }
}

const [ACROSS] = planned([]).plan.grid.sides

/** The y that lies so many cells from the hall's side. */
export const yAt = (cells: number) => cells * ACROSS.cell
