/** What a case can read from the solver's result. */
import { run } from '../solver/scenes'
import type { Finder } from './case'

const solved = new Map<string, ReturnType<typeof run>>()

/** Cases that hold one scenario against several answers solve it once. */
function resultOf(scenario) {
  const key = JSON.stringify(scenario)
  if (!solved.has(key)) solved.set(key, run(scenario))
  return solved.get(key)
}

const firstLink = async (scenario) => (await resultOf(scenario)).links[0]

/** The local means of the first map, in the cells that hold the first receiver's points. */
export const mapMeans: Finder = async (scenario) => {
  const [{ localMeanDbm, cellM, columns }] = (await resultOf({ ...scenario, receivers: [] })).slices
  return scenario.receivers[0].pointsM.map(
    ([x, y]) => localMeanDbm[Math.floor(y / cellM[1]) * columns + Math.floor(x / cellM[0])]
  )
}

export const coherentLevels: Finder = async (scenario) => (await firstLink(scenario)).powerDbm

export const localMeans: Finder = async (scenario) => (await firstLink(scenario)).localMeanDbm

export const dustLosses: Finder = async (scenario) => {
  const { powerDbm, powerNoDustDbm } = await firstLink(scenario)
  return powerDbm.map((level, i) => (level === null ? null : powerNoDustDbm[i] - level))
}
