<script setup lang="ts">
import { methodText } from '../../../src-solver/run/method-text'
import { useRunStore, type FinishedRun } from '../../state/runs/run-store'
import NoteBox from '../../ui/controls/NoteBox.vue'
import FieldGroup from '../../ui/forms/FieldGroup.vue'
import ConvergenceCheck from './ConvergenceCheck.vue'
import EditsSince from './EditsSince.vue'
import MethodCheck from './MethodCheck.vue'
import RayTable from './RayTable.vue'
import SolveTable from './SolveTable.vue'
import { useVerdictStore } from '../../state/runs/verdict-store'

defineProps<{ run: FinishedRun }>()
const runs = useRunStore()
const verdicts = useVerdictStore()
</script>

<template>
  <div class="summary" tabindex="0">
    <FieldGroup v-if="runs.stale" title="Edited since this run"
      ><EditsSince :run="run"
    /></FieldGroup>
    <FieldGroup v-if="verdicts.warnings.length > 0" title="Warnings">
      <NoteBox v-for="(warning, index) in verdicts.warnings" :key="index" tone="warning">{{
        warning.message
      }}</NoteBox>
    </FieldGroup>
    <FieldGroup v-if="run.scenario.dust.length > 0" title="What the dust costs">
      <p v-for="cost in run.result.dustCosts" :key="cost.frequencyGHz">{{ cost.summary }}</p>
    </FieldGroup>
    <FieldGroup title="Convergence"><ConvergenceCheck /></FieldGroup>
    <FieldGroup title="Method">
      <p>Solved {{ methodText(run.result) }}.</p>
      <MethodCheck :run="run" />
    </FieldGroup>
    <FieldGroup v-if="run.result.solves[0]?.rays" title="Rays and noise"
      ><RayTable :result="run.result"
    /></FieldGroup>
    <FieldGroup v-if="run.result.method === 'wave'" title="Grid and step"
      ><SolveTable :result="run.result"
    /></FieldGroup>
  </div>
</template>

<style scoped>
.summary {
  overflow: auto;
}
</style>
