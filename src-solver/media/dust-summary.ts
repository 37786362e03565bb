import type { Dust, Scenario } from '../scenario/schema'
import { concentrationText, figure } from '../scenario/wording'
import { concentrationMgM3Of, dustLossDbPerKm } from './dust'
import { DUST_SCALE } from './dust-presets'

interface Losses {
  readonly meanLossDb: number
  readonly worstLossDb: number
}

/** Smaller differences are within the rounding of the solver's fields. */
const RESOLVED_DB = 0.001

export const lossRateText = (dbPer100M: number, digits: number): string =>
  dbPer100M < 1e-6 ? 'under 0.000001' : figure(dbPer100M, digits)

function costSentence({ meanLossDb, worstLossDb }: Losses): string {
  const size = Math.max(Math.abs(meanLossDb), Math.abs(worstLossDb))
  if (size < RESOLVED_DB)
    return `the dust costs next to nothing: under ${RESOLVED_DB} dB everywhere.`
  const decibels = (value: number): string =>
    value < RESOLVED_DB ? `under ${RESOLVED_DB} dB` : `${figure(value, 2)} dB`
  if (meanLossDb <= -RESOLVED_DB) {
    return `the dust shifts the fading more than it absorbs: levels are ${decibels(-meanLossDb)} higher on average, and the worst spot loses ${decibels(worstLossDb)}.`
  }
  const costs = `${decibels(meanLossDb)} on average and ${decibels(worstLossDb)} at worst`
  if (size < 0.1) return `the dust costs next to nothing: ${costs}.`
  return size < 1 ? `the dust costs little: ${costs}.` : `the dust costs ${costs}.`
}

function placeOnScale(dust: Dust): string {
  const mgM3 = concentrationMgM3Of(dust)
  if (dust.material === 'water') return `${concentrationText(mgM3)} of liquid water`
  const { workplaceLimit, explosible } = DUST_SCALE
  const times = mgM3 / workplaceLimit.toMgM3
  const relation = times <= 1 ? 'within' : times < 1.1 ? 'just over' : `${figure(times, 2)} times`
  const place = `${concentrationText(mgM3)}, ${relation} the workplace limit of ${concentrationText(workplaceLimit.toMgM3)}`
  if (mgM3 < explosible.fromMgM3) return place
  const range = `${explosible.fromMgM3 / 1000}–${explosible.toMgM3 / 1000} g/m³`
  return `${place} and ${mgM3 > explosible.toMgM3 ? 'above' : 'inside'} the range where combustible dusts become explosible (${range})`
}

/** What the dust costs at the receivers and on the maps, and how much dust that is. */
export function describeDustCost(scenario: Scenario, frequencyGHz: number, losses: Losses): string {
  const dusts = scenario.dust
    .filter((dust) => concentrationMgM3Of(dust) > 0)
    .map((dust) => ({
      dust,
      dbPer100M: dustLossDbPerKm(dust, frequencyGHz * 1e9, 'mie', scenario.atmosphere) / 10
    }))
    .sort((a, b) => b.dbPer100M - a.dbPer100M)
  if (dusts.length === 0)
    return 'There is no dust in this scenario, so none of the loss is due to dust.'

  const { dust, dbPer100M } = dusts[0]
  const subject =
    dusts.length > 1
      ? `The lossiest of the ${dusts.length} dusts, "${dust.name}",`
      : `"${dust.name}"`
  const rate = lossRateText(dbPer100M, dbPer100M < 0.1 ? 2 : 3)
  const where = dust.scaleHeightM === undefined ? '' : ' where it is thickest'
  const cost = Number.isFinite(losses.meanLossDb + losses.worstLossDb)
    ? costSentence(losses)
    : 'no receiver or map has a level from which to tell what the dust costs.'
  return `At ${frequencyGHz} GHz ${cost} ${subject} takes ${rate} dB per 100 m${where}. It holds ${placeOnScale(dust)}.`
}
