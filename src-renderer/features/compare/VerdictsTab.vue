<script setup lang="ts">
import { groups } from 'd3-array'
import { computed } from 'vue'
import type { PlaceFigures } from '../../../src-solver/compare/types'
import { percentText } from '../../../src-solver/planning/wording'
import { PLACE_FIGURES, type PlaceFigure } from '../../state/runs/run-figures'
import { fixed, significant } from '../../ui/controls/number-text'
import NoteBox from '../../ui/controls/NoteBox.vue'
import type { ComparedRun } from './run-parts'
import RunLetter from './RunLetter.vue'

const props = defineProps<{ runs: readonly ComparedRun[] }>()

const rows = computed(() =>
  props.runs.flatMap(
    ({ position, record }) => record.standing?.places.map((place) => ({ position, place })) ?? []
  )
)
const keys = computed(() =>
  (Object.keys(PLACE_FIGURES) as PlaceFigure[]).filter((key) =>
    rows.value.some(({ place }) => place[key] !== undefined)
  )
)

function cell(place: PlaceFigures, key: PlaceFigure): string {
  const value = place[key] ?? null
  if (value === null) return '–'
  return key === 'coveredPercent'
    ? percentText(value).slice(0, -1)
    : fixed(value, PLACE_FIGURES[key].decimals)
}
</script>

<template>
  <div class="verdicts" tabindex="0">
    <div
      v-for="{ position, title, presentVerdict, record: { standing } } in runs"
      :key="position"
      class="verdict"
    >
      <RunLetter :position="position" />
      <div>
        <p
          :class="standing?.verdict && (standing.verdict.mark === 'Pass' ? 'good' : 'danger')"
          data-testid="compared-verdict"
        >
          {{ standing?.verdict?.summary ?? 'This run has no verdict.' }}
        </p>
        <p class="hint">
          {{ [title, standing?.verdict?.requirement].filter(Boolean).join(' · ') }}
        </p>
        <NoteBox v-if="presentVerdict" tone="warning">
          The scenario’s planning or calibration has changed since. By that, this run gives:
          {{ presentVerdict.summary }}
        </NoteBox>
      </div>
    </div>
    <table v-if="rows.length > 0" class="table" aria-label="Coverage and SINR">
      <thead>
        <tr>
          <th class="text">Run</th>
          <th>GHz</th>
          <th v-for="key in keys" :key="key">
            {{ PLACE_FIGURES[key].label }} ({{ PLACE_FIGURES[key].unit }})
          </th>
        </tr>
      </thead>
      <tbody v-for="[name, group] in groups(rows, ({ place }) => place.name)" :key="name">
        <tr>
          <td class="text place" :colspan="2 + keys.length">{{ name }}</td>
        </tr>
        <tr v-for="({ position, place }, at) in group" :key="at">
          <td class="text"><RunLetter :position="position" /></td>
          <td>{{ significant(place.frequencyGHz, 6) }}</td>
          <td v-for="key in keys" :key="key">{{ cell(place, key) }}</td>
        </tr>
      </tbody>
    </table>
    <p class="hint">
      Each run is judged by the link budget, calibration, channels and requirements that it was
      started with, and Inputs shows where those differ. The table includes any dust.
    </p>
  </div>
</template>

<style scoped>
.verdicts {
  display: grid;
  align-content: start;
  gap: 10px;
  padding: 12px;
  overflow: auto;
}

.verdict {
  display: flex;
  align-items: start;
  gap: 8px;
  overflow-wrap: anywhere;
}

.verdict p:first-child,
.place {
  font-weight: 600;
}

.table th {
  position: static;
  overflow-wrap: normal;
  white-space: normal;
}
</style>
