<script setup lang="ts">
import type { Compared, DifferenceSummary } from '../../../src-solver/compare/types'
import NoteBox from '../../ui/controls/NoteBox.vue'
import { counted, fixed } from '../../ui/controls/number-text'
import { signed } from './tables'

defineProps<{ title: string; outcome: Compared<{ summary: DifferenceSummary; notes: string[] }> }>()
</script>

<template>
  <p v-if="outcome.comparable" data-testid="difference">
    <strong>{{ title }}:</strong> mean {{ signed(outcome.difference.summary.meanDb) }} dB, RMS
    {{ fixed(outcome.difference.summary.rmsDb, 2) }} dB, largest
    {{ signed(outcome.difference.summary.worstDb) }} dB, over
    {{ counted(outcome.difference.summary.samples, 'point') }}.
    <span class="muted">{{ outcome.difference.notes.join(' ') }}</span>
  </p>
  <NoteBox v-else tone="warning" data-testid="difference">
    <strong>{{ title }} cannot be taken.</strong> {{ outcome.reason }}
  </NoteBox>
</template>

<style scoped>
strong {
  font-weight: 600;
}
</style>
