<script setup lang="ts">
import { computed } from 'vue'
import { pathLossChart } from '../../../src-main/graphics/path-loss-chart'
import { pathLossStudyOf } from '../../../src-solver/planning/path-loss'
import type { FinishedRun } from '../../state/runs/run-store'
import { interactiveOption } from '../../ui/charts/interactive-option'
import { choiceAmong } from '../../ui/controls/choice-among'
import ChoiceSelect from '../../ui/controls/ChoiceSelect.vue'
import { fixed } from '../../ui/controls/number-text'
import { usePalette } from '../../ui/theme/palette'
import { useChartedRun } from './charted-run'
import FrequencyPicker from './FrequencyPicker.vue'
import PlanningChart from './PlanningChart.vue'

const props = defineProps<{ run: FinishedRun }>()
const palette = usePalette()
const { scenario, frequencyGHz } = useChartedRun(() => props.run)

const sources = computed(() => [undefined, ...scenario.value.transmitters.map(({ name }) => name)])
const source = choiceAmong(() => sources.value)

const study = computed(() => {
  const view = { frequencyGHz: frequencyGHz.value, withDust: true }
  return pathLossStudyOf(scenario.value, props.run.result, view, source.value)
})
const option = computed(() =>
  study.value.samples.length > 0
    ? interactiveOption(
        pathLossChart(study.value, frequencyGHz.value, palette.value),
        palette.value
      )
    : undefined
)
</script>

<template>
  <PlanningChart
    :option="option"
    label="Path loss chart"
    lack="No spot lies in an antenna's main lobe. Add a floor map or a route there, and run again."
  >
    <ChoiceSelect
      v-if="sources.length > 2"
      v-model="source"
      label="Access point charted"
      :choices="sources.map((value) => ({ value, label: value ?? 'All access points' }))"
    />
    <FrequencyPicker v-model="frequencyGHz" :scenario="scenario" />
    <dl v-if="study.fit" aria-label="Fit">
      <dt>Exponent</dt>
      <dd>{{ fixed(study.fit.exponent, 2) }}</dd>
      <dt>Spread</dt>
      <dd>{{ fixed(study.fit.spreadDb, 1) }} dB</dd>
      <dt>Samples</dt>
      <dd>{{ study.sampleCount }}</dd>
    </dl>
    <p v-else-if="option" class="muted">The distances are too alike for a fit.</p>
    <p class="hint">
      The dots are this hall's
      {{ study.averaging === 'coherent' ? 'coherent levels' : 'local means' }}. InF is 3GPP's indoor
      factory: in line of sight, or behind Sparse or Dense clutter from a Low or High antenna.
    </p>
  </PlanningChart>
</template>
