import { defineStore } from 'pinia'
import { computed, ref } from 'vue'
import { linkBudgetOf } from '../../../src-solver/planning/link-budget'
import { choiceAmong } from '../../ui/controls/choice-among'
import { usePlanStore } from '../plan/plan-store'
import { useRunStore } from '../runs/run-store'
import { useVerdictStore } from '../runs/verdict-store'
import { coverageLayersOf } from './coverage-layers'
import { asFarAsFilled, fieldMapOf, type FieldMap } from './field-map'
import { MAP_LAYERS, type Air, type Averaging } from './layers'

const distinct = <Value>(values: readonly Value[]): Value[] => [...new Set(values)]

/** What is drawn of the shown run's slices, on the plan and in the charts alike. */
export const useMapStore = defineStore('maps', () => {
  const runs = useRunStore()
  const plan = usePlanStore()
  const verdicts = useVerdictStore()

  const visible = ref(true)
  const averaging = ref<Averaging>('localMean')
  const air = ref<Air>('dusty')

  const frequenciesGHz = computed(() => distinct(runs.slices.map((field) => field.frequencyGHz)))
  const frequencyGHz = choiceAmong(() => frequenciesGHz.value)
  const transmitters = computed(() =>
    distinct(
      runs.slices
        .filter((field) => field.frequencyGHz === frequencyGHz.value)
        .map((field) => field.transmitter)
    )
  )
  const transmitter = choiceAmong(() => [undefined, ...transmitters.value])
  const planSlices = computed(() =>
    distinct(runs.slices.filter((field) => field.plane === plan.plane).map((field) => field.slice))
  )
  const planSlice = choiceAmong(() => planSlices.value)

  const layers = computed(() => {
    const [power, ...others] = MAP_LAYERS
    const hasFloor = plan.plane === 'horizontal' && planSlices.value.length > 0
    const budget = verdicts.judged && hasFloor && linkBudgetOf(verdicts.judged, frequencyGHz.value)
    return [power, ...(budget ? coverageLayersOf(budget) : []), ...others]
  })
  const layer = choiceAmong(() => layers.value)

  function mapOf(slice: string): FieldMap | undefined {
    const isFloor = runs.slices.some(
      (field) => field.slice === slice && field.plane === 'horizontal'
    )
    return fieldMapOf(runs.slices, slice, {
      layer: layer.value.ofCoverage && !isFloor ? MAP_LAYERS[0] : layer.value,
      scenario: verdicts.judged,
      frequencyGHz: frequencyGHz.value,
      transmitter: transmitter.value,
      averaging: averaging.value,
      air: air.value
    })
  }

  const planMap = computed(() => {
    const map = visible.value ? mapOf(planSlice.value) : undefined
    return map && !runs.finished ? asFarAsFilled(map) : map
  })

  return {
    visible,
    averaging,
    air,
    layers,
    layer,
    frequenciesGHz,
    frequencyGHz,
    transmitters,
    transmitter,
    planSlices,
    planSlice,
    planMap,
    mapOf
  }
})
