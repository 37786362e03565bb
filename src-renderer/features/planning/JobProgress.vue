<script setup lang="ts">
import type { Job } from '../../../src-main/contract/contract'
import { useJobStore } from '../../state/runs/job-store'

defineProps<{ job: Job }>()
const jobs = useJobStore()
</script>

<template>
  <div class="actions job">
    <progress class="wide" :value="job.fraction" :aria-label="job.name" />
    <button type="button" class="button" @click="jobs.cancel(job.id)">Cancel</button>
  </div>
  <p class="hint clip">{{ job.state === 'queued' ? 'Waiting in the queue' : job.label }}</p>
</template>

<style scoped>
.job {
  gap: 8px;
}

progress {
  min-width: 0;
}
</style>
