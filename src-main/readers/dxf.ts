/** Floor plans in the text form of DXF. */
import { type LengthUnit, METRES_PER_UNIT } from '../../src-solver/previews/options'
import { isDoorSwing } from '../../src-solver/previews/plan/doors'
import { extentOf } from '../../src-solver/previews/plan/lines'
import type { Outline, PlanPreview, Point2 } from '../../src-solver/previews/previews'
import { figure } from '../../src-solver/scenario/wording'
import { refused } from '../contract/failure'
import { checkDrawing } from './dxf-check'
import { outlinesOf } from './dxf-outlines'

const UNIT_OF_CODE: Record<number, LengthUnit | undefined> = {
  1: 'in',
  2: 'ft',
  4: 'mm',
  5: 'cm',
  6: 'm',
  7: 'km'
}
const USUAL_UNITS: LengthUnit[] = ['mm', 'm', 'cm', 'in', 'ft']
const BUILDING_M = [4, 2000]
const USUAL_BUILDING_M = 40
const DOOR_M = [0.6, 1.3]

export const looksLikeDrawing = (text: string): boolean =>
  /^[ \t]*0+[ \t]*[\r\n]+[ \t]*SECTION[ \t]*$/im.test(text.slice(0, 4000))

/** Drawings from before 2007 are in the code page that their header names; later ones in UTF-8. */
export function declaredEncodingOf(bytes: Uint8Array): string | undefined {
  const head = Buffer.from(bytes.subarray(0, 4000)).toString('latin1')
  const version = Number(/\$ACADVER\s+1\s+AC(\d+)/.exec(head)?.[1])
  const page = /\$DWGCODEPAGE\s+3\s+ANSI_(125\d|874|932|936|949|950)\s/i.exec(head)?.[1]
  return page && version < 1021 ? `cp${page}` : undefined
}

function likelyUnitOf(
  declared: LengthUnit | undefined,
  longest: number,
  outlines: Outline[]
): LengthUnit {
  const isWithin = (length: number, unit: LengthUnit, [least, most]: number[]): boolean =>
    length * METRES_PER_UNIT[unit] >= least && length * METRES_PER_UNIT[unit] <= most
  const doorsIn = (unit: LengthUnit): number =>
    outlines.filter(({ swing }) => isWithin(swing?.radius ?? 0, unit, DOOR_M)).length
  const oddness = (unit: LengthUnit): number =>
    Math.abs(Math.log((longest * METRES_PER_UNIT[unit]) / USUAL_BUILDING_M))
  const [best] = USUAL_UNITS.filter((unit) => isWithin(longest, unit, BUILDING_M)).sort(
    (a, b) => doorsIn(b) - doorsIn(a) || oddness(a) - oddness(b)
  )
  const holds =
    declared &&
    isWithin(longest, declared, BUILDING_M) &&
    (doorsIn(declared) > 0 || !best || doorsIn(best) < 2)
  return holds ? declared : (best ?? declared ?? 'm')
}

export function readPlan(text: string, name: string): PlanPreview {
  const checked = checkDrawing(text)
  const { layers, leftOut } = outlinesOf(checked)
  const skipped = [...leftOut].map(([sort, count]) => `${sort} (${figure(count, 9)})`).join(', ')
  const notes = skipped ? [`Left out: ${skipped}.`] : []
  const outlines = [...layers.values()].flat()
  if (outlines.length === 0)
    throw refused(
      ['The drawing has no lines, polylines or blocks in its model space.', ...notes].join(' ')
    )

  const sizeIn = (unit: LengthUnit): Point2 => {
    const solid = outlines.filter((outline) => !isDoorSwing(outline, METRES_PER_UNIT[unit]))
    const { min, max } = extentOf((solid.length > 0 ? solid : outlines).map(({ points }) => points))
    return [(max[0] - min[0]) * METRES_PER_UNIT[unit], (max[1] - min[1]) * METRES_PER_UNIT[unit]]
  }
  const declaredUnit = UNIT_OF_CODE[checked.unitCode ?? 0]
  const likelyUnit = likelyUnitOf(declaredUnit, Math.max(...sizeIn('m')), outlines)
  if (likelyUnit !== declaredUnit) {
    const declared = declaredUnit
      ? `says that its unit is "${declaredUnit}", which does not fit a building`
      : 'names no usual unit'
    notes.unshift(
      `The drawing ${declared}. It may be drawn in "${likelyUnit}", or to a scale. Confirm the size.`
    )
  }
  return {
    kind: 'plan',
    name,
    declaredUnit,
    likelyUnit,
    sizeM: sizeIn(likelyUnit),
    leftOut: Object.fromEntries(leftOut),
    notes,
    layers: [...layers]
      .map(([layer, outlines]) => ({
        name: layer,
        hidden: checked.hiddenLayers.has(layer.toUpperCase()),
        outlines
      }))
      .sort((a, b) => a.name.localeCompare(b.name, 'en'))
  }
}
