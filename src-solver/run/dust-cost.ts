import { describeDustCost } from '../media/dust-summary'
import type { Scenario } from '../scenario/schema'
import type { DustCost, Link } from './result'

class Tally {
  count = 0
  sum = 0
  worst = -Infinity

  add(lossDb: number): void {
    this.count++
    this.sum += lossDb
    this.worst = Math.max(this.worst, lossDb)
  }
}

/** Gathers the losses to dust at one frequency. */
export class LossTally {
  private readonly points = new Tally()
  private readonly means = new Tally()

  addMean(lossDb: number): void {
    this.means.add(lossDb)
  }

  addLink({ localMeanDbm, localMeanNoDustDbm }: Link): void {
    localMeanDbm.forEach((level, i) => {
      const without = localMeanNoDustDbm[i]
      if (level !== null && without !== null) this.points.add(without - level)
    })
  }

  /** By the maps where there are any, since they stand for the whole hall. */
  costOf(scenario: Scenario, frequencyGHz: number): DustCost {
    const { count, sum, worst } = this.means.count > 0 ? this.means : this.points
    const losses = { meanLossDb: sum / count, worstLossDb: count > 0 ? worst : NaN }
    const summary = describeDustCost(scenario, frequencyGHz, losses)
    return { frequencyGHz, ...(count > 0 ? losses : { meanLossDb: 0, worstLossDb: 0 }), summary }
  }
}
