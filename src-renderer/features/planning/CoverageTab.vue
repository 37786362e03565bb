<script setup lang="ts">
import { computed } from 'vue'
import {
  distributionChart,
  isLimited,
  routeChart
} from '../../../src-main/graphics/coverage-charts'
import { labelOf } from '../../../src-main/graphics/quantity-text'
import { coverageMapsOf, quantitiesOf, withNeed } from '../../../src-solver/planning/coverage'
import { spreadOf, spreadRemarkOf } from '../../../src-solver/planning/statistics'
import { averagingOf } from '../../../src-solver/run/link-levels'
import type { FinishedRun } from '../../state/runs/run-store'
import { interactiveOption } from '../../ui/charts/interactive-option'
import { choiceAmong } from '../../ui/controls/choice-among'
import ChoiceSelect from '../../ui/controls/ChoiceSelect.vue'
import { usePalette } from '../../ui/theme/palette'
import { useChartedRun } from './charted-run'
import { figureText } from './figures'
import FrequencyPicker from './FrequencyPicker.vue'
import PlanningChart from './PlanningChart.vue'
import { floorViewsOf } from '../../../src-solver/planning/views'
import { named } from '../../ui/controls/choice'

const props = defineProps<{ run: FinishedRun }>()
const palette = usePalette()
const { scenario, frequencyGHz } = useChartedRun(() => props.run)

const places = computed(() => {
  const { receivers, slices } = scenario.value
  const floors = floorViewsOf(scenario.value, props.run.result).filter(
    (view) => view.frequencyGHz === frequencyGHz.value
  )
  const hasOne =
    slices.filter(({ plane }) => plane === 'horizontal').length === 1 && floors.length === 1
  return [
    ...floors.map((view) => ({
      label: hasOne
        ? 'Over the free floor'
        : `Over ${view.slice}${view.need?.device ? `, for ${view.need.device.name}` : ''}`,
      receiver: undefined,
      view
    })),
    ...receivers.map(({ name }) => ({
      label: name,
      receiver: name,
      view: withNeed(scenario.value, { frequencyGHz: frequencyGHz.value, withDust: true }, name)
    }))
  ]
})
const label = choiceAmong(() => places.value.map((each) => each.label))
const place = computed(() => places.value.find((each) => each.label === label.value))
const view = computed(
  () => place.value?.view ?? { frequencyGHz: frequencyGHz.value, withDust: true }
)

const quantities = computed(() => {
  const hasDust = scenario.value.dust.length > 0
  const left = [
    'bestServer',
    'serverCount',
    !hasDust && 'dustLossDb',
    place.value?.receiver && 'lineOfSightPercent'
  ]
  return quantitiesOf(scenario.value, view.value).filter((key) => !left.includes(key))
})
const quantity = choiceAmong(() => [
  ...quantities.value.filter((key) => isLimited(key, view.value)),
  ...quantities.value
])

const option = computed(() => {
  const subject = {
    scenario: scenario.value,
    result: props.run.result,
    view: view.value,
    quantity: quantity.value
  }
  const receiver = place.value?.receiver
  const chart = receiver
    ? routeChart(subject, receiver, palette.value)
    : distributionChart(subject, palette.value)
  return chart && interactiveOption(chart, palette.value)
})

const basis = computed(() => {
  if (!place.value?.receiver)
    return `Local means from the best server${scenario.value.dust.length > 0 ? ', with the dust' : ''}${spreadRemarkOf(scenario.value)}.`
  return averagingOf(props.run.result.links) === 'coherent'
    ? 'Coherent levels from the best server, fading included: this run has no local means here.'
    : 'Local means from the best server at each point.'
})

const spread = computed(() => {
  const maps = place.value?.receiver
    ? undefined
    : coverageMapsOf(scenario.value, props.run.result, view.value)
  return maps && spreadOf(maps, quantity.value)
})
</script>

<template>
  <PlanningChart
    :option="option"
    label="Coverage chart"
    lack="Add a floor map under Slices, or draw a route, and run again."
  >
    <ChoiceSelect
      v-model="quantity"
      label="Quantity charted"
      :choices="quantities.map((value) => ({ value, label: labelOf(value, scenario, view) }))"
    />
    <ChoiceSelect
      v-if="places.length > 0"
      v-model="label"
      label="Place charted"
      :choices="named(places.map((each) => each.label))"
    />
    <FrequencyPicker v-model="frequencyGHz" :scenario="scenario" />
    <dl v-if="spread">
      <dt>5%</dt>
      <dd>{{ figureText(quantity, spread.p5) }}</dd>
      <dt>Median</dt>
      <dd>{{ figureText(quantity, spread.median) }}</dd>
      <dt>95%</dt>
      <dd>{{ figureText(quantity, spread.p95) }}</dd>
    </dl>
    <p v-if="option" class="hint">
      {{ basis }}
    </p>
  </PlanningChart>
</template>
