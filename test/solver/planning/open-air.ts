import { patternOf } from '../../../src-solver/antennas/pattern'
import { aimedAntennaOf } from '../../../src-solver/antennas/receiver'
import { parseScenario } from '../../../src-solver/checks/parse'

// Planning is tested on levels from Friis, so that each answer can be worked out without the march.

const open = {
  xMin: 'open',
  xMax: 'open',
  yMin: 'open',
  yMax: 'open',
  floor: 'open',
  ceiling: 'open'
}

export const n78 = {
  technology: 'nr',
  bandwidthMHz: 100,
  subcarrierSpacingKHz: 30,
  noiseFigureDb: 7
}
/** −173.975 dBm/Hz over 273 × 12 × 30 kHz, plus 7 dB. */
export const NOISE_DBM = -87.0505

export const accessPoint = (name, positionM, more = {}) => ({
  name,
  positionM,
  powerDbm: 0,
  antenna: { type: 'isotropic' },
  ...more
})

export const scenarioWith = (changes) =>
  parseScenario({
    version: 1,
    frequenciesGHz: [3.5],
    hall: { sizeM: [60, 20, 6], surfaces: open },
    transmitters: [accessPoint('A', [10, 10, 5])],
    slices: [{ name: 'floor', plane: 'horizontal', positionM: 1, spacingM: 2 }],
    ...changes
  })

export const distance = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1], a[2] - b[2])
export const friisDb = (metres, gigahertz = 3.5) => 32.4478 + 20 * Math.log10(metres * gigahertz)

/** The published 0.990 dB per 100 m at 438 g/m³ and 3.5 GHz. */
export const DUST_DB_PER_M_PER_MG = 0.0099 / 438_000

/** Every receiver's coherent level is this far under its local mean, which is what planning must read. */
export const FADE_DB = 12

const evenDust = (metres, mgM3) => DUST_DB_PER_M_PER_MG * mgM3 * metres

export function cellCentres(scenario) {
  const { spacingM, positionM } = scenario.slices[0]
  const centres = []
  for (let y = spacingM / 2; y < scenario.hall.sizeM[1]; y += spacingM) {
    for (let x = spacingM / 2; x < scenario.hall.sizeM[0]; x += spacingM)
      centres.push([x, y, positionM])
  }
  return centres
}

export function openAirResult(scenario, dustDb = evenDust) {
  const mgM3 = scenario.dust.reduce((sum, { amount }) => sum + amount.concentrationMgM3, 0)
  const buried = (point) =>
    scenario.obstacles.some(({ minM, maxM }) =>
      point.every((at, i) => at > minM[i] && at < maxM[i])
    )
  const result = { links: [], slices: [], warnings: [] }
  for (const frequencyGHz of scenario.frequenciesGHz) {
    for (const { name, positionM, powerDbm, cableLossDb } of scenario.transmitters) {
      const level = (amount) => (point) => {
        const metres = distance(point, positionM)
        return buried(point)
          ? NaN
          : powerDbm - cableLossDb - friisDb(metres, frequencyGHz) - dustDb(metres, amount)
      }
      const source = { frequencyGHz, transmitter: name }
      for (const receiver of scenario.receivers) {
        const { pointsM, gainDbi } = receiver
        const pattern = patternOf(aimedAntennaOf(receiver))
        const powers = (amount, fadeDb = 0) =>
          pointsM.map((point) => {
            const back = positionM.map((at, i) => (at - point[i]) / distance(point, positionM))
            const dbm = level(amount)(point) + 10 * Math.log10(pattern.gain(...back))
            return Number.isFinite(dbm) ? dbm + gainDbi - fadeDb : null
          })
        result.links.push({
          ...source,
          receiver: receiver.name,
          pointsM,
          powerDbm: powers(mgM3, FADE_DB),
          powerNoDustDbm: powers(0, FADE_DB),
          localMeanDbm: powers(mgM3),
          localMeanNoDustDbm: powers(0)
        })
      }
      for (const slice of scenario.slices) {
        result.slices.push({
          ...source,
          ...slice,
          slice: slice.name,
          columns: scenario.hall.sizeM[0] / slice.spacingM,
          rows: scenario.hall.sizeM[1] / slice.spacingM,
          cellM: [slice.spacingM, slice.spacingM],
          localMeanDbm: Float32Array.from(cellCentres(scenario), level(mgM3)),
          localMeanNoDustDbm: Float32Array.from(cellCentres(scenario), level(0))
        })
      }
    }
  }
  return result
}

/** A stand-in for the solver that refuses invalid scenarios and keeps those it was given. */
export function openAirSolver(dustDb = evenDust) {
  const solve = async (scenario, options) => {
    solve.calls.push(parseScenario(scenario))
    for (const fraction of [0, 0.5, 1]) options.onProgress?.({ fraction, label: '' })
    return openAirResult(scenario, dustDb)
  }
  solve.calls = []
  return solve
}
