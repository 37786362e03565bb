<script setup lang="ts">
import { computed } from 'vue'
import type { FinishedRun } from '../../state/runs/run-store'
import ChartView from '../../ui/charts/ChartView.vue'
import { labelled, named } from '../../ui/controls/choice'
import ChoiceSelect from '../../ui/controls/ChoiceSelect.vue'
import ChoiceSwitch from '../../ui/controls/ChoiceSwitch.vue'
import { usePalette } from '../../ui/theme/palette'
import DustCostLine from './DustCostLine.vue'
import { dustLossOption, powerOption } from './link-charts'
import { useResultStore } from './result-store'
import ValuesTable from './ValuesTable.vue'

const VIEWS = labelled({ power: 'Power', dustLoss: 'Dust loss', values: 'Values' })

const props = defineProps<{ run: FinishedRun }>()
const results = useResultStore()
const palette = usePalette()

const views = computed(() => VIEWS.filter(({ value }) => results.linkViews.includes(value)))
const isPower = computed(() => results.linkView === 'power')
const option = computed(() =>
  (isPower.value ? powerOption : dustLossOption)(props.run.scenario, results.links, palette.value)
)
</script>

<template>
  <div class="bar">
    <ChoiceSwitch v-model="results.linkView" label="View of the receiver" :choices="views" />
    <ChoiceSelect
      v-if="results.transmitters.length > 1"
      v-model="results.transmitter"
      label="Transmitter shown"
      :choices="named(results.transmitters)"
    />
    <ChoiceSelect
      v-model="results.receiver"
      label="Receiver shown"
      :choices="named(results.receivers)"
    />
    <DustCostLine v-if="run.scenario.dust.length > 0" :links="results.links" />
  </div>
  <ValuesTable v-if="results.linkView === 'values'" />
  <ChartView
    v-else
    :key="results.linkView"
    :option="option"
    :label="isPower ? 'Received power chart' : 'Loss to dust chart'"
  />
</template>

<style scoped>
select {
  flex: none;
  max-width: 150px;
}
</style>
