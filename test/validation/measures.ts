/** What a case can read from the solver's first link. */
import { run } from '../solver/scenes'
import type { Finder } from './case'

const solved = new Map<string, ReturnType<typeof run>>()

/** Cases that hold one scenario against several answers solve it once. */
async function firstLink(scenario) {
  const key = JSON.stringify(scenario)
  if (!solved.has(key)) solved.set(key, run(scenario))
  return (await solved.get(key)).links[0]
}

export const coherentLevels: Finder = async (scenario) => (await firstLink(scenario)).powerDbm

export const localMeans: Finder = async (scenario) => (await firstLink(scenario)).localMeanDbm

export const dustLosses: Finder = async (scenario) => {
  const { powerDbm, powerNoDustDbm } = await firstLink(scenario)
  return powerDbm.map((level, i) => (level === null ? null : powerNoDustDbm[i] - level))
}
