<script setup lang="ts">
import { computed } from 'vue'
import { fixedOrDash, significant } from '../../ui/controls/number-text'
import type { ComparedRun } from './run-parts'
import RunLetter from './RunLetter.vue'
import { figureGroups, signed, type FigureRow } from './tables'

const LEVELS = { meanDbm: 'Mean', medianDbm: 'Median', lowDbm: '95% reach' } as const

const props = defineProps<{ runs: readonly ComparedRun[] }>()
const groups = computed(() => figureGroups(props.runs.map(({ record }) => record.figures)))

function change({ figure, reference }: FigureRow, key: keyof typeof LEVELS): string {
  const [own, first] = [figure[key], reference?.[key] ?? null]
  return own === null || first === null ? '' : signed(own - first)
}
</script>

<template>
  <div class="figures" tabindex="0">
    <table class="table" aria-label="Key figures">
      <thead>
        <tr>
          <th class="text">Run</th>
          <th>GHz</th>
          <template v-for="label in LEVELS" :key="label">
            <th>{{ label }} (dBm)</th>
            <th class="change">Δ (dB)</th>
          </template>
          <th>Dust loss (dB)</th>
        </tr>
      </thead>
      <tbody v-for="(group, index) in groups" :key="index">
        <tr>
          <td class="text place" colspan="9">{{ group.title }}</td>
        </tr>
        <tr v-for="(row, at) in group.rows" :key="at">
          <td class="text"><RunLetter :position="row.position" /></td>
          <td>{{ significant(row.figure.frequencyGHz, 6) }}</td>
          <template v-for="(_, key) in LEVELS" :key="key">
            <td>{{ fixedOrDash(row.figure[key]) }}</td>
            <td class="change muted">{{ change(row, key) }}</td>
          </template>
          <td>{{ fixedOrDash(row.figure.dustLossDb, 3) }}</td>
        </tr>
      </tbody>
    </table>
    <p class="hint">
      Levels are local means with any dust, unless their heading says otherwise. The mean is taken
      in watts, and Δ is the change from run A. A dash is a level under the numerical floor, or one
      that no ray brought.
    </p>
  </div>
</template>

<style scoped>
.figures {
  overflow: auto;
}

.place {
  background: var(--chrome);
  font-weight: 600;
}

.table .change {
  padding-left: 0;
}

p {
  padding: 8px 10px;
}
</style>
