<script setup lang="ts">
import { computed } from 'vue'
import type { HallFitRecord } from '../../../src-solver/scenario/schema'
import { parameterRowsOf, UNTOLD_NOTE } from '../../../src-solver/survey/hall/record'
import FigureList from '../../ui/controls/FigureList.vue'
import { decibels } from '../../ui/controls/number-text'

const props = defineProps<{ record: HallFitRecord }>()
const rows = computed(() => parameterRowsOf(props.record))
</script>

<template>
  <p class="hint">RMS error on points that the fit did not see:</p>
  <FigureList
    label="Errors of the hall's fit"
    :figures="{
      'The fitted hall': decibels(record.heldOutDb),
      'The hall as drawn': decibels(record.drawnDb),
      'A fitted line': decibels(record.lineDb)
    }"
  />
  <table class="table" aria-label="Fitted values">
    <thead>
      <tr>
        <td />
        <th>Before</th>
        <th>After</th>
        <th>Told</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="[label, ...cells] in rows" :key="label">
        <td class="text">{{ label }}</td>
        <td v-for="(cell, index) in cells" :key="index">{{ cell }}</td>
      </tr>
    </tbody>
  </table>
  <p v-if="record.parameters.some(({ told }) => !told)" class="hint">{{ UNTOLD_NOTE }}</p>
</template>

<style scoped>
.table {
  font-size: 11px;
}

.table th,
.table td {
  position: static;
  padding: 3px 0 3px 6px;
}

.table .text {
  padding-left: 0;
}
</style>
