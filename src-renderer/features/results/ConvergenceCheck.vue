<script setup lang="ts">
import { LoaderCircle } from '@lucide/vue'
import { computed } from 'vue'
import { isUnderWay, useRunStore } from '../../state/runs/run-store'

const runs = useRunStore()
const checking = computed(() =>
  runs.runs.some(
    (run) =>
      run.refinesRunId === runs.chosen?.id && run.quality !== runs.chosen.quality && isUnderWay(run)
  )
)
</script>

<template>
  <template v-if="runs.chosen">
    <p v-if="runs.chosen.convergence">{{ runs.chosen.convergence.summary }}</p>
    <p v-else-if="runs.chosen.quality === 'finest'" class="muted">
      There is no finer quality to check this run against.
    </p>
    <div v-else class="actions check">
      <button
        type="button"
        class="button"
        :disabled="checking"
        @click="runs.check('run.checkConvergence', runs.chosen.id)"
      >
        <LoaderCircle v-if="checking" class="spin" />{{
          checking ? 'Checking…' : 'Check convergence'
        }}
      </button>
      <span class="muted">Runs again at a finer quality and reports how far the powers move.</span>
    </div>
  </template>
</template>

<style scoped>
.check {
  gap: 10px;
}
</style>
