import { sum } from 'd3-array'
import type { Hole } from '../../src-solver/planning/holes'
import type { Outcome } from '../../src-solver/planning/outcome'
import type { Scenario } from '../../src-solver/scenario/schema'
import { counted, figure } from '../../src-solver/scenario/wording'
import { LIGHT } from '../graphics/palette'
import { swatch } from './map-image'
import { html, paragraph, table, type Content } from './markup'
import { planDrawing, stretchNote, type PlanContents } from './plan-drawing'
import { LISTED } from './plan-labels'
import { fixed, plain } from './wording'

function holeList(holes: readonly Hole[], first: number): Content {
  const rows = holes
    .slice(0, LISTED.holes)
    .map(({ areaM2, minM, maxM }, index) => [
      `Hole ${first + index}`,
      ...[0, 1].map((axis) => `${fixed(minM[axis])} to ${fixed(maxM[axis])}`),
      figure(areaM2)
    ])
  const title = `${counted(holes.length, 'hole')}, ${figure(sum(holes, ({ areaM2 }) => areaM2))} m² in all`
  return table(
    [holes.length > rows.length ? `${title}; the largest` : title, 'x (m)', 'y (m)', 'Area (m²)'],
    rows,
    1
  )
}

/** A drawing for each floor map that has holes, and one for the routes. `air` follows their titles. */
export function holeFigures(scenario: Scenario, outcome: Outcome, air: string): Content {
  const drawn = (contents: PlanContents, where: string): Content =>
    html`<figure>
      ${planDrawing(scenario, contents)}
      <figcaption>
        <span><b>${contents.title}</b>${where}${air}.${stretchNote(scenario)}</span>
        ${swatch(LIGHT.danger, 'Misses the requirement')}
      </figcaption>
    </figure>`
  const { missedPointsM } = outcome
  const floors = outcome.floors.filter(({ holes }) => holes.length > 0)
  const handoversM = outcome.places.flatMap(
    ({ route }) => route?.handovers.map(({ pointM }) => pointM) ?? []
  )
  const isWhole = floors.length === 0 && missedPointsM.length === 0
  return [
    isWhole &&
      paragraph(
        outcome.coveredPercent < 100
          ? 'Every spot that a ray reached meets the requirement. The others are unknown.'
          : 'Every spot that is judged meets the requirement: there are no holes.'
      ),
    floors.map((holes, index) => {
      const firstHole =
        1 + sum(floors.slice(0, index), (each) => Math.min(LISTED.holes, each.holes.length))
      const where = ` on ${holes.slice}, ${plain(holes.raster.positionM)} m up, at ${holes.frequencyGHz} GHz`
      return [drawn({ title: 'Holes', holes, firstHole }, where), holeList(holes.holes, firstHole)]
    }),
    missedPointsM.length + handoversM.length > 0 &&
      drawn(
        { title: 'Routes and points', missedPointsM, handoversM },
        handoversM.length > 0 ? ', with a diamond at each handover' : ''
      )
  ]
}
