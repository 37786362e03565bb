<script setup lang="ts">
import { computed } from 'vue'
import type { RunResult } from '../../../src-solver/run/result'
import { fixedOrDash, gigahertz, significant } from '../../ui/controls/number-text'

const props = defineProps<{ result: RunResult }>()

const rows = computed(() =>
  props.result.solves.flatMap(({ transmitter, frequencyGHz, rays }) =>
    rays ? { name: `${transmitter}, ${gigahertz(frequencyGHz)}`, ...rays } : []
  )
)
</script>

<template>
  <table class="table" aria-label="Rays and noise">
    <thead>
      <tr>
        <th class="text">Transmitter</th>
        <th>Median noise (dB)</th>
        <th>90% under (dB)</th>
        <th>Unknown (%)</th>
        <th>Rays</th>
        <th>Exact paths</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="(row, index) in rows" :key="index">
        <td class="text">{{ row.name }}</td>
        <td>{{ fixedOrDash(row.medianNoiseDb) }}</td>
        <td>{{ fixedOrDash(row.p90NoiseDb) }}</td>
        <td>{{ significant(row.unknownPercent, 2) }}</td>
        <td>{{ row.count.toLocaleString('en-US') }}</td>
        <td>{{ row.exactPaths.toLocaleString('en-US') }}</td>
      </tr>
    </tbody>
  </table>
  <p class="hint">
    <template v-if="result.method === 'wave'"
      >Rays add what is scattered, and what meets bodies that the march cannot draw.</template
    >
    Noise is the standard error of a local mean, which a finer quality makes smaller. It leaves out
    the error of rays as a model. Solver {{ result.solverVersion }}.
  </p>
</template>
