import type { LengthUnit } from '../../src-solver/previews/options'
import { applyPlan, type PlanChoices, planSizeMOf } from '../../src-solver/previews/plan/apply-plan'
import {
  type LayerChoice,
  suggestedChoicesOf,
  usualChoiceOf
} from '../../src-solver/previews/plan/layer-names'
import {
  type PlanView,
  scaleForLength,
  sizeText,
  tracePlan
} from '../../src-solver/previews/plan/trace'
import type { Applied, Extent, PlanPreview } from '../../src-solver/previews/previews'
import { MATERIAL_NAMES, type Scenario } from '../../src-solver/scenario/schema'
import { figure, listOf, shown } from '../../src-solver/scenario/wording'
import { refused } from '../contract/failure'

export interface PlanFlags {
  readonly unit?: LengthUnit
  readonly scale?: number
  readonly length?: number
  readonly region?: Extent
  readonly layer?: string[]
  readonly rotate?: number
  readonly step?: number
  readonly keepHall?: boolean
  readonly replace?: boolean
}

const VIEWS_NAMED = 12

export const viewText = ({ region, sizeM }: PlanView): string =>
  `--region ${[...region.min, ...region.max].join(',')} (${sizeText(sizeM)})`

function viewsNote(views: readonly PlanView[]): string {
  const offers = listOf(views.slice(0, VIEWS_NAMED).map(viewText), 'or')
  return `The sheet shows ${views.length} buildings or storeys, and all were taken, side by side as drawn. Take one with ${offers}.`
}

/** A layer's name cannot contain "=". Settings that the flag leaves out are the usual ones for that name. */
function layerChoiceOf(text: string): LayerChoice {
  const [name, settings = ''] = text.split('=')
  const [word, height, as, thickness, ...spare] = settings
    .split(',')
    .map((each) => each.trim() || undefined)
  const material = MATERIAL_NAMES.find((each) => each.toLowerCase() === word?.toLowerCase())
  if (word && !material)
    throw refused(
      `Layer ${shown(name)}: the material is ${shown(word)}, but must be ${listOf(MATERIAL_NAMES, 'or')}.`
    )
  if ((as !== undefined && as !== 'partitions' && as !== 'machines') || spare.length > 0)
    throw refused(
      `--layer is ${shown(text)}, but must be NAME=MATERIAL,HEIGHT,partitions|machines,THICKNESS, with decimal points.`
    )
  const usual = usualChoiceOf(name, as)
  return {
    ...usual,
    material: material ?? usual.material,
    heightM: height ? Number(height) : usual.heightM,
    thicknessM: thickness ? Number(thickness) : undefined
  }
}

function unitOf({ declaredUnit, likelyUnit }: PlanPreview, flags: PlanFlags): LengthUnit {
  if (flags.unit) return flags.unit
  if (flags.length) return declaredUnit ?? likelyUnit
  if (declaredUnit && (flags.scale || declaredUnit === likelyUnit)) return declaredUnit
  throw refused(
    flags.scale
      ? 'The drawing names no unit. Give that of the sheet beside the scale, such as --unit mm.'
      : `The drawing's unit is in doubt. Confirm it with --unit ${likelyUnit} or give another, or give --scale N or the true --length.`
  )
}

export function addPlan(preview: PlanPreview, flags: PlanFlags, scenario: Scenario): Applied {
  const { region, rotate: rotationDeg, keepHall, replace } = flags
  const unit = unitOf(preview, flags)
  const layers = flags.layer?.map(layerChoiceOf) ?? suggestedChoicesOf(preview.layers)
  if (layers.length === 0)
    throw refused('No visible layer is named as walls or machines. Pick some with --layer NAME.')
  const sheet: PlanChoices = { unit, layers, region, rotationDeg, keepHall, replace }
  const scale = flags.length ? scaleForLength(preview, sheet, flags.length) : flags.scale
  const choices = { ...sheet, scale }
  const traced = tracePlan(preview, choices)
  const applied = applyPlan(preview, choices, scenario, traced)
  const notes = [
    ...(traced.views.length > 0 && !region ? [viewsNote(traced.views)] : []),
    ...layers.map(
      ({ name, as, material, heightM }) =>
        `Layer ${shown(name)}: ${as} of ${material}, ${heightM ? `${heightM} m high` : 'up to the ceiling'}.`
    ),
    `The plan measures ${sizeText(planSizeMOf(traced))}${scale ? `, in ${unit} at 1:${figure(scale, 5)}` : ''}.`,
    ...applied.notes,
    ...(flags.step === undefined ? [] : ['--step has no effect: slanted walls are built as drawn.'])
  ]
  return { ...applied, notes }
}
