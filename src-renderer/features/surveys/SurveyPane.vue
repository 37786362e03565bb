<script setup lang="ts">
import { ChartScatter } from '@lucide/vue'
import { computed, ref } from 'vue'
import { agreementChart } from '../../../src-main/graphics/survey-chart'
import { minus, norm } from '../../../src-solver/maths/vectors'
import type { Survey } from '../../../src-solver/scenario/schema'
import { useEditorStore } from '../../state/editor/editor-store'
import { isUnderWay, useRunStore } from '../../state/runs/run-store'
import ChartView from '../../ui/charts/ChartView.vue'
import { interactiveOption } from '../../ui/charts/interactive-option'
import { labelled } from '../../ui/controls/choice'
import ChoiceSwitch from '../../ui/controls/ChoiceSwitch.vue'
import EmptyState from '../../ui/controls/EmptyState.vue'
import FigureList from '../../ui/controls/FigureList.vue'
import { decibels } from '../../ui/controls/number-text'
import { usePalette } from '../../ui/theme/palette'
import { distanceOption } from './charts'
import { useSurveyStore } from './survey-store'

const CHARTS = labelled({ distance: 'Against distance', prediction: 'Against the prediction' })
const COLOURS = labelled({ level: 'Level', error: 'Error' })

const props = defineProps<{ survey: Survey }>()
const surveys = useSurveyStore()
const editor = useEditorStore()
const runs = useRunStore()
const palette = usePalette()
const chart = ref<'distance' | 'prediction'>('distance')

const option = computed(() => {
  const { survey } = props
  const { comparison } = surveys
  if (comparison && chart.value === 'prediction')
    return interactiveOption(agreementChart(comparison, palette.value), palette.value)
  if (comparison) {
    const levelsDb = comparison.samples.map(({ measuredDb }) => measuredDb)
    const distancesM = comparison.samples.map(({ distanceM }) => distanceM)
    return distanceOption({ ...survey, levelsDb }, distancesM, palette.value, comparison)
  }
  if ('distancesM' in survey) return distanceOption(survey, survey.distancesM, palette.value)
  const source = editor.settled.transmitters.find(({ name }) => name === survey.transmitter)
  if (!source) return undefined
  const distancesM = survey.pointsM.map((point) =>
    Math.max(0.01, norm(minus(point, source.positionM)))
  )
  return distanceOption(survey, distancesM, palette.value)
})

const figures = computed(() => {
  const total = props.survey.levelsDb.length
  const errors = surveys.comparison?.errors
  return (
    errors && {
      Points: errors.count < total ? `${errors.count} of ${total}` : String(total),
      'Mean error': decibels(errors.meanDb),
      'Standard deviation': decibels(errors.standardDeviationDb),
      'RMS error': decibels(errors.rmsDb)
    }
  )
})
const lack = computed(() => {
  if (surveys.refusal)
    return runs.stale
      ? `${surveys.refusal} The run is older than the scenario's last edit.`
      : surveys.refusal
  if (runs.chosen && isUnderWay(runs.chosen)) return 'The errors follow when the run has ended.'
  return runs.chosen?.error ?? 'Run the scenario to hold the survey against the prediction.'
})
</script>

<template>
  <section class="survey" aria-label="Survey">
    <div class="bar">
      <strong class="clip">{{ survey.name }}</strong>
      <span v-if="surveys.comparison && runs.stale" class="warning stale">Out of date</span>
      <span class="spacer" />
      <template v-if="surveys.comparison">
        <template v-if="'pointsM' in survey">
          <span class="muted">Dots</span>
          <ChoiceSwitch
            v-model="surveys.colouredBy"
            label="Colour of the dots"
            :choices="COLOURS"
          />
        </template>
        <ChoiceSwitch v-model="chart" label="Survey chart" :choices="CHARTS" />
      </template>
    </div>
    <div class="body">
      <div v-if="option" class="side" tabindex="0">
        <template v-if="figures">
          <FigureList label="Errors" :figures="figures" />
          <p class="hint">An error is measured less predicted.</p>
          <p v-for="note in surveys.comparison?.notes" :key="note" class="hint">{{ note }}</p>
        </template>
        <p v-else :class="surveys.refusal ? 'warning' : 'muted'">{{ lack }}</p>
      </div>
      <ChartView v-if="option" :option="option" label="Survey chart" :caption="survey.name" />
      <EmptyState v-else :icon="ChartScatter" title="No prediction yet" :text="lack" />
    </div>
  </section>
</template>

<style scoped>
.survey {
  display: flex;
  flex: none;
  flex-direction: column;
  height: clamp(220px, 38vh, 420px);
  border-top: 1px solid var(--line);
}

.bar {
  border-bottom: 1px solid var(--line);
}

strong,
.stale {
  font-weight: 600;
  white-space: nowrap;
}

.body {
  display: flex;
  flex: 1;
  min-height: 0;
}

.side {
  display: grid;
  flex: none;
  grid-template-columns: minmax(0, 1fr);
  align-content: start;
  gap: 6px;
  width: 210px;
  padding: 10px;
  overflow-y: auto;
  overflow-wrap: anywhere;
  border-right: 1px solid var(--line);
}
</style>
