/** The Mie series of many dusts at many frequencies takes a minute, which an estimate cannot spend. */
import { wavenumberOf } from '../maths/constants'
import { LARGEST_SERIES } from '../media/dust'
import { sizeClassesOf } from '../media/dust-sizes'
import type { Dust, Scenario } from '../scenario/schema'

/** Over all dusts. It trades some 20 ms a frequency against how well their strength is known. */
const MOST_CLASSES = 400
/** Terms that even the smallest grain's series and recurrences take. */
const LEAST_TERMS = 15

/** The dusts with fewer sizes, of equal mass each. That tells well enough whether they need a march. */
export function roughDustsOf({ dust }: Scenario): Dust[] {
  const count = Math.ceil(MOST_CLASSES / dust.filter(({ sizes }) => sizes).length)
  return dust.map((each) => {
    const classes = each.sizes ? sizeClassesOf(each.sizes) : []
    if (classes.length <= count) return each
    let [next, mass] = [0, 0]
    const bins = Array.from({ length: count }, (_, i) => {
      while (mass < (i + 0.5) / count) mass += classes[next++].massShare
      return { diameterUm: classes[next - 1].diameterUm, share: 1 }
    })
    return { ...each, sizes: { type: 'table', basis: 'mass', bins } }
  })
}

/** About how many terms of the Mie series a run sums, for all dusts at each frequency. */
export function mieTermsOf({ dust, frequenciesGHz }: Scenario): number {
  const wavenumbers = frequenciesGHz.map((frequencyGHz) => wavenumberOf(frequencyGHz * 1e9))
  let terms = 0
  for (const { diameterUm } of dust.flatMap(({ sizes }) => (sizes ? sizeClassesOf(sizes) : []))) {
    for (const wavenumber of wavenumbers) {
      const x = wavenumber * diameterUm * 0.5e-6
      if (x < LARGEST_SERIES) terms += LEAST_TERMS + x
    }
  }
  return terms
}
