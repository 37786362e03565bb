<script setup lang="ts">
import { computed, ref } from 'vue'
import { AVERAGING_LABELS, averagingOf } from '../../../src-solver/run/link-levels'
import { fixed, fixedOrDash, significant } from '../../ui/controls/number-text'
import { dustLossDb } from './link-charts'
import { useResultStore } from './result-store'

const PAGE = 500
const PLACE_COLUMNS = ['Frequency (GHz)', 'x (m)', 'y (m)', 'z (m)']
const LEVEL_COLUMNS = ['No dust (dBm)', 'Dust loss (dB)', 'Friis (dBm)']

const results = useResultStore()
const shown = ref(PAGE)

const averaging = computed(() => averagingOf(results.links))
const hasMeans = computed(() => averaging.value === 'localMean')
const columns = computed(() => [
  ...PLACE_COLUMNS,
  `${AVERAGING_LABELS[averaging.value]} (dBm)`,
  ...LEVEL_COLUMNS,
  ...(hasMeans.value ? ['Coherent (dBm)', 'Coherent, no dust (dBm)'] : [])
])

const samples = computed(() =>
  results.links.flatMap((link) =>
    dustLossDb(link).map((lossDb, index) => ({ link, index, lossDb }))
  )
)
const rows = computed(() =>
  samples.value
    .slice(0, shown.value)
    .map(({ link, index, lossDb }) => [
      significant(link.frequencyGHz, 6),
      ...link.pointsM[index].map((coordinate) => fixed(coordinate, 2)),
      fixedOrDash(link.localMeanDbm[index]),
      fixedOrDash(link.localMeanNoDustDbm[index]),
      fixedOrDash(lossDb, 3),
      fixedOrDash(link.freeSpaceDbm[index]),
      ...(hasMeans.value ? [link.powerDbm, link.powerNoDustDbm] : []).map((levels) =>
        fixedOrDash(levels[index])
      )
    ])
)
</script>

<template>
  <div class="values" tabindex="0">
    <table class="table" aria-label="Values">
      <thead>
        <tr>
          <th v-for="column in columns" :key="column">{{ column }}</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="(row, index) in rows" :key="index">
          <td v-for="(cell, column) in row" :key="column">{{ cell }}</td>
        </tr>
      </tbody>
    </table>
    <p class="bar hint">
      <button v-if="samples.length > shown" type="button" class="button" @click="shown += PAGE">
        Show more
      </button>
      {{
        hasMeans ? 'The loss to dust is that of the local mean.' : 'This run has no local means.'
      }}
      A dash marks a point inside an obstacle, under the numerical floor, or that no ray reached.
    </p>
  </div>
</template>

<style scoped>
.values {
  overflow: auto;
}

.table th {
  white-space: normal;
}
</style>
