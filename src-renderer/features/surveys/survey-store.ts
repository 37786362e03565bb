import { least } from 'd3-array'
import { defineStore } from 'pinia'
import { computed, ref } from 'vue'
import { unitOf } from '../../../src-main/graphics/quantity-text'
import type { Survey } from '../../../src-solver/scenario/schema'
import { compareSurvey } from '../../../src-solver/survey/compare'
import { sourcesOf } from '../../../src-solver/survey/predict'
import { attempt } from '../../state/editor/attempt'
import { useEditorStore } from '../../state/editor/editor-store'
import { useMapStore } from '../../state/maps/map-store'
import { usePlanStore } from '../../state/plan/plan-store'
import { useRunStore } from '../../state/runs/run-store'
import { useVerdictStore } from '../../state/runs/verdict-store'
import { distance, pixelOf, type Pair } from '../../ui/canvas/viewport'
import { choiceAmong } from '../../ui/controls/choice-among'
import { fixed } from '../../ui/controls/number-text'
import type { Readout } from '../../ui/controls/readout'
import { errorDotsOf, levelDotsOf, type SurveyDot } from './dots'

const REACH_PX = 7
/** The ids of the map layers that show what a survey measures. */
const LAYERS: Record<Survey['quantity'], string[]> = {
  power: ['power', 'powerDbm'],
  rsrp: ['rsrpDbm'],
  pathLoss: ['pathLossDb']
}

/**
 * Holds the survey shown while the Surveys tab is open, and its comparison with the run on show.
 */
export const useSurveyStore = defineStore('surveys', () => {
  const editor = useEditorStore()
  const runs = useRunStore()
  const verdicts = useVerdictStore()
  const maps = useMapStore()
  const plan = usePlanStore()

  const colouredBy = ref<'level' | 'error'>('level')
  const all = computed(() => editor.settled.surveys ?? [])
  const index = choiceAmong(() => all.value.map((_, position) => position))
  const survey = computed(() => (editor.tab === 'surveys' ? all.value.at(index.value) : undefined))

  /** The comparison, or why the run cannot give one. */
  const outcome = computed(() => {
    const [scenario, run, measured] = [verdicts.judged, runs.finished, survey.value]
    return (
      scenario && run && measured && attempt(() => compareSurvey(scenario, run.result, measured))
    )
  })
  const comparison = computed(() => (typeof outcome.value === 'object' ? outcome.value : undefined))
  const refusal = computed(() => (typeof outcome.value === 'string' ? outcome.value : undefined))

  /** The surveys that can be calibrated together with the one shown, itself included. */
  const alike = computed(() => {
    const keyOf = (each: Survey): string => {
      const sources = attempt(() => sourcesOf(editor.settled, each))
      return String([
        each.quantity === 'pathLoss',
        'pointsM' in each,
        typeof sources === 'object' && sources.frequencyGHz
      ])
    }
    const key = survey.value && keyOf(survey.value)
    return all.value.filter((each) => keyOf(each) === key)
  })
  const takesAll = ref(true)
  const calibrated = computed(() =>
    takesAll.value ? alike.value : survey.value ? [survey.value] : []
  )

  const marks = computed(() => {
    if (!survey.value || !('pointsM' in survey.value)) return undefined
    if (colouredBy.value === 'error' && comparison.value)
      return { ...errorDotsOf(comparison.value), legend: 'Signal error, dB' }
    const map = maps.planMap
    const shared = map && LAYERS[survey.value.quantity].includes(map.layer.id) ? map : undefined
    const dots = levelDotsOf(survey.value, shared?.scale)
    return dots && { ...dots, legend: shared ? undefined : `Survey, ${unitOf(survey.value)}` }
  })

  /** The figures of the surveyed point under the pointer. */
  function rowsAt(atPx: Pair): Readout['rows'] {
    const gapOf = ({ atM }: SurveyDot): number => distance(pixelOf(plan.view, atM), atPx)
    const hit = least(marks.value?.dots ?? [], gapOf)
    if (!hit || gapOf(hit) > REACH_PX || !survey.value) return []
    const unit = unitOf(survey.value)
    const sample = comparison.value?.samples.find((each) => each.index === hit.index)
    return [
      { label: 'Measured', value: `${fixed(survey.value.levelsDb[hit.index], 1)} ${unit}` },
      ...(sample ? [{ label: 'Predicted', value: `${fixed(sample.predictedDb, 1)} ${unit}` }] : [])
    ]
  }

  function open(position: number): void {
    index.value = position
    editor.tab = 'surveys'
  }

  return {
    all,
    index,
    survey,
    alike,
    takesAll,
    calibrated,
    comparison,
    refusal,
    colouredBy,
    marks,
    rowsAt,
    open
  }
})
