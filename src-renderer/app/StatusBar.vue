<script setup lang="ts">
import { computed } from 'vue'
import { byMethod } from '../../src-solver/run/method-text'
import CommandButton from '../features/commands/CommandButton.vue'
import { useEstimateStore } from '../state/runs/estimate-store'
import { useJobStore } from '../state/runs/job-store'
import { useRunStore } from '../state/runs/run-store'
import { progressText } from '../state/runs/run-text'
import { useWindowStore } from '../state/window/window-store'
import ActionMenu from '../ui/controls/ActionMenu.vue'
import type { MenuAction } from '../ui/controls/choice'
import { byteSize, duration } from '../ui/controls/number-text'

const jobs = useJobStore()
const runs = useRunStore()
const estimates = useEstimateStore()
const appWindow = useWindowStore()

const job = computed(() => jobs.jobs.find(({ state }) => state === 'running') ?? jobs.jobs.at(0))
const others = computed((): MenuAction[] =>
  jobs.jobs
    .filter((other) => other !== job.value)
    .map(({ id, name }) => ({ label: `Cancel “${name}”`, run: () => jobs.cancel(id) }))
)
</script>

<template>
  <footer class="bar status" aria-label="Status">
    <template v-if="job">
      <span class="clip name">{{ job.name }}</span>
      <progress :value="job.fraction" aria-label="Progress" />
      <span class="figures">{{ job.state === 'queued' ? 'Waiting' : progressText(job) }}</span>
      <button type="button" class="button small" @click="jobs.cancel(job.id)">Cancel</button>
      <ActionMenu v-if="others.length > 0" :actions="others">
        <button type="button" class="button small">{{ others.length }} more in the queue</button>
      </ActionMenu>
      <span class="clip muted">{{ job.label }}</span>
    </template>
    <span v-else class="muted">No jobs in the queue</span>
    <span class="spacer" />
    <template v-if="appWindow.workspace === 'scenario'">
      <span v-if="runs.hindrance" class="warning">{{ runs.hindrance }}</span>
      <span v-else-if="estimates.estimate" class="muted">
        A run takes about {{ duration(estimates.estimate.seconds) }} and
        {{ byteSize(estimates.estimate.memoryBytes) }} {{ byMethod(estimates.estimate.method) }}
      </span>
    </template>
    <CommandButton command="help" />
  </footer>
</template>

<style scoped>
.status {
  gap: 10px;
  min-height: 28px;
  padding: 0 4px 0 14px;
  border-top: 1px solid var(--line);
  background: var(--chrome);
  font-size: 11.5px;
  white-space: nowrap;
}

.name {
  flex: none;
  max-width: 190px;
  font-weight: 500;
}

progress {
  flex: none;
  width: 160px;
}

.figures {
  min-width: 104px;
  font-variant-numeric: tabular-nums;
}
</style>
