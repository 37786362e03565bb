import { defineStore } from 'pinia'
import { computed, ref, shallowReactive, watch } from 'vue'
import type { Plane } from '../../../src-solver/geometry/planes'
import { needsOf, plannedFrequencyGHzOf, type Need } from '../../../src-solver/radio/needs'
import type { SliceResult } from '../../../src-solver/run/result'
import type { Scenario } from '../../../src-solver/scenario/schema'
import { choiceAmong } from '../../ui/controls/choice-among'
import { useEditorStore } from '../editor/editor-store'
import { usePlanStore } from '../plan/plan-store'
import { useSpaceStore } from '../plan/space-store'
import { useRunStore } from '../runs/run-store'
import { useVerdictStore } from '../runs/verdict-store'
import { coverageLayersOf } from './coverage-layers'
import { asFarAsFilled, fieldMapOf, type FieldMap, type MapChoice } from './field-map'
import { DUST_LOSS, NOISE, POWER, type Air, type Averaging } from './layers'
import { usePreviewStore } from './preview-store'
import { worseAirOf } from '../../../src-solver/planning/verdict'

const distinct = <Value>(values: readonly Value[]): Value[] => [...new Set(values)]

/** What is drawn of the shown run's slices, on the plan and in the charts alike. */
export const useMapStore = defineStore('maps', () => {
  const runs = useRunStore()
  const editor = useEditorStore()
  const previews = usePreviewStore()
  const plan = usePlanStore()
  const space = useSpaceStore()
  const verdicts = useVerdictStore()

  const visible = ref(true)
  const averaging = ref<Averaging>('localMean')
  const air = ref<Air>('dusty')

  /** A preview takes the run's place on the plan. The charts under it keep to the run. */
  const planFields = computed(() => previews.preview?.slices ?? runs.slices)
  const planScenario = computed(() => previews.preview?.scenario ?? verdicts.judged)

  const frequenciesGHz = computed(() => {
    const solved = distinct(runs.slices.map((field) => field.frequencyGHz))
    const plannedGHz = plannedFrequencyGHzOf(editor.settled)
    if (previews.proposal) return previews.proposal.scenario.frequenciesGHz
    return solved.length > 0
      ? solved.sort((a, b) => Number(b === plannedGHz) - Number(a === plannedGHz))
      : [plannedGHz]
  })
  const frequencyGHz = choiceAmong(() => frequenciesGHz.value)
  const transmitters = computed(() =>
    distinct(
      planFields.value
        .filter((field) => field.frequencyGHz === frequencyGHz.value)
        .map((field) => field.transmitter)
    )
  )
  const transmitter = choiceAmong(() => [undefined, ...transmitters.value])
  const slices = computed(() => {
    const isSolved = runs.slices.length > 0 && !previews.preview
    return isSolved
      ? runs.slices.map(({ slice: name, plane }) => ({ name, plane }))
      : (previews.proposal?.scenario ?? editor.settled).slices
  })
  const planeOf = (slice: string): Plane | undefined =>
    slices.value.find(({ name }) => name === slice)?.plane
  const planSlices = computed(() => {
    const inPlane = slices.value.filter(({ plane }) => plane === plan.plane)
    return distinct([...inPlane, ...(space.isShown ? slices.value : [])].map(({ name }) => name))
  })
  const planSlice = choiceAmong(() => planSlices.value)

  watch(
    [visible, frequencyGHz, planSlice],
    ([isVisible, frequencyGHz, slice]) =>
      (previews.view = isVisible && slice !== undefined ? { frequencyGHz, slice } : undefined),
    { immediate: true }
  )

  /** The requirement and the zones that are judged on the map on show. */
  const needs = computed(() =>
    (planScenario.value ? needsOf(planScenario.value) : []).filter(
      (need) => need.slice === planSlice.value && need.frequencyGHz === frequencyGHz.value
    )
  )
  const zone = choiceAmong(() => needs.value.map((need) => need.zone))
  const need = computed(() => needs.value.find((each) => each.zone === zone.value))
  const hasDust = computed(() => (planScenario.value ?? editor.settled).dust.length > 0)

  function showNeed(wanted: Need): void {
    if (plan.plane !== 'horizontal') plan.show('horizontal')
    frequencyGHz.value = wanted.frequencyGHz
    if (wanted.slice !== undefined) planSlice.value = wanted.slice
    zone.value = wanted.zone
  }

  // A run that fails on one floor opens on that one.
  watch(
    () => runs.finished?.id,
    () => {
      const { verdict, judged } = verdicts
      if (!verdict || !judged || plan.plane !== 'horizontal') return
      const { places } = worseAirOf(verdict)
      const failing = needsOf(judged).filter(
        (each) =>
          each.slice !== undefined &&
          places.some((place) => place.zone === each.zone && !place.passes)
      )
      const isShown = failing.some(
        (each) => each.slice === planSlice.value && each.frequencyGHz === frequencyGHz.value
      )
      if (failing.length > 0 && !isShown) showNeed(failing[0])
    }
  )

  /** By the layer's id. They hold for every run and scenario, so that their maps can be compared by eye. */
  const fixedEnds = shallowReactive(new Map<string, MapChoice['ends']>())

  const layers = computed(() => {
    const scenario = planeOf(planSlice.value) === 'horizontal' ? planScenario.value : undefined
    const view = {
      frequencyGHz: frequencyGHz.value,
      slice: planSlice.value,
      withDust: true,
      need: need.value
    }
    return [
      POWER,
      ...(scenario ? coverageLayersOf(scenario, view) : []),
      ...(hasDust.value ? [DUST_LOSS] : []),
      ...(planFields.value.some((field) => field.noiseDb) ? [NOISE] : [])
    ]
  })
  const layer = choiceAmong(() => layers.value)

  function mapAmong(
    fields: readonly SliceResult[],
    slice: string,
    scenario?: Scenario
  ): FieldMap | undefined {
    const isFloor = fields.some((field) => field.slice === slice && field.plane === 'horizontal')
    const isLacking =
      layer.value === NOISE ? !fields[0]?.noiseDb : layer.value.ofCoverage && !isFloor
    const shown = isLacking ? POWER : layer.value
    return fieldMapOf(fields, slice, {
      layer: shown,
      scenario,
      need: slice === planSlice.value ? need.value : undefined,
      hasDust: hasDust.value,
      ends: fixedEnds.get(shown.id),
      frequencyGHz: frequencyGHz.value,
      transmitter: transmitter.value,
      averaging: averaging.value,
      air: air.value
    })
  }

  const mapOf = (slice: string): FieldMap | undefined =>
    mapAmong(runs.slices, slice, verdicts.judged)

  function shownMapOf(slice: string): FieldMap | undefined {
    const map = visible.value ? mapAmong(planFields.value, slice, planScenario.value) : undefined
    return map && !isFilled.value ? asFarAsFilled(map) : map
  }

  /** The scenario has been edited since the map on the plan was computed. */
  const isStale = computed(() => (previews.preview ? !!previews.failure : runs.stale))
  /** It is false while a run is still filling the map in. */
  const isFilled = computed(() => !!(runs.finished || previews.preview))

  const planMap = computed(() => shownMapOf(planSlice.value))

  /**
   * The 3-D view has the chosen map, and on its scale those of the same layer that cross it. One
   * that is parallel to another would hide it.
   */
  const spaceMaps = computed(() => {
    const chosen = planMap.value
    if (!chosen) return []
    const maps = [chosen]
    for (const slice of planSlices.value) {
      const plane = planeOf(slice)
      const map = maps.every(({ raster }) => raster.plane !== plane) && shownMapOf(slice)
      if (map && map.layer === chosen.layer) maps.push({ ...map, scale: chosen.scale })
    }
    return maps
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
    needs,
    zone,
    need,
    hasDust,
    fixedEnds,
    showNeed,
    planFields,
    isStale,
    isFilled,
    planMap,
    spaceMaps,
    mapOf
  }
})
