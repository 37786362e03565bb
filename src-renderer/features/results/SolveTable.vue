<script setup lang="ts">
import type { RunResult } from '../../../src-solver/run/result'
import { ENGINE_LABELS, PROPAGATOR_LABELS, QUALITY_LABELS } from '../../state/runs/solver-choices'
import { decibels, gigahertz, significant } from '../../ui/controls/number-text'

defineProps<{ result: RunResult }>()

const millimetres = (lengthM: number): string => significant(1000 * lengthM)
</script>

<template>
  <table class="table" aria-label="Grid and step">
    <thead>
      <tr>
        <th class="text">Transmitter</th>
        <th>Power left</th>
        <th>March</th>
        <th>Cells</th>
        <th>Cell (mm)</th>
        <th>Step (m)</th>
        <th>Steps</th>
        <th>Passes</th>
      </tr>
    </thead>
    <tbody v-for="(solve, index) in result.solves" :key="index">
      <tr v-for="(march, row) in solve.marches" :key="row">
        <template v-if="row === 0">
          <td class="text" :rowspan="solve.marches.length">
            {{ solve.transmitter }}, {{ gigahertz(solve.frequencyGHz) }}
          </td>
          <td :rowspan="solve.marches.length">
            {{ solve.powerLeftDb === null ? 'none' : decibels(solve.powerLeftDb) }}
          </td>
        </template>
        <td>along {{ march.axis }}</td>
        <td>{{ march.cells.join(' × ') }}</td>
        <td>{{ march.cellM.map(millimetres).join(' × ') }}</td>
        <td>{{ significant(march.stepM) }}</td>
        <td>{{ march.steps }}</td>
        <td>{{ march.passes }}</td>
      </tr>
    </tbody>
  </table>
  <p class="hint">
    Power left is the share of the launched power still under way when the passes ended.
    {{ QUALITY_LABELS[result.settings.quality] }} quality ·
    {{ PROPAGATOR_LABELS[result.settings.propagator] }} propagator ·
    {{ ENGINE_LABELS[result.settings.engine] }} · solver {{ result.solverVersion }}
  </p>
</template>
