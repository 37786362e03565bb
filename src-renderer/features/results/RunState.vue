<script setup lang="ts">
import { Ban, ChartLine, CircleAlert, History, LoaderCircle, Play } from '@lucide/vue'
import { computed } from 'vue'
import { useJobStore } from '../../state/runs/job-store'
import { isUnderWay, useRunStore } from '../../state/runs/run-store'
import { progressText } from '../../state/runs/run-text'
import EmptyState from '../../ui/controls/EmptyState.vue'

const runs = useRunStore()
const jobs = useJobStore()
const job = computed(() => jobs.jobs.find(({ id }) => id === runs.chosen?.id))

const stopped = computed(() => {
  switch (runs.chosen?.status) {
    case 'failed':
      return {
        icon: CircleAlert,
        title: 'This run failed',
        text: runs.chosen.error ?? 'Run it again.'
      }
    case 'cancelled':
      return {
        icon: Ban,
        title: 'This run was cancelled',
        text: 'Run it again, or pick an earlier run on the left.'
      }
    case 'interrupted':
      return {
        icon: Ban,
        title: 'This run was interrupted',
        text: 'The program was closed or stopped before the run ended.'
      }
    default:
      return {
        icon: ChartLine,
        title: 'No results yet',
        text: 'Run the scenario to see its maps and its verdict, with and without dust.'
      }
  }
})
</script>

<template>
  <EmptyState
    v-if="runs.chosen && isUnderWay(runs.chosen)"
    :icon="LoaderCircle"
    :title="job?.state === 'queued' ? 'Waiting in the queue' : 'Solving'"
    :text="`${job?.state === 'running' ? `${progressText(job)}. ` : ''}You can go on editing meanwhile.`"
    busy
  />
  <EmptyState
    v-else-if="runs.loadFailure"
    :icon="CircleAlert"
    title="The results cannot be read"
    :text="runs.loadFailure"
  />
  <EmptyState
    v-else-if="runs.chosen?.status === 'done'"
    :icon="LoaderCircle"
    title="Loading the results"
    text=""
    busy
  />
  <EmptyState v-else v-bind="stopped">
    <div class="actions">
      <button type="button" class="button" :disabled="!!runs.hindrance" @click="runs.start()">
        <Play /> Run the scenario
      </button>
      <button
        v-if="runs.chosen && runs.stale"
        type="button"
        class="button"
        @click="runs.again(runs.chosen.id)"
      >
        <History /> Run again as it was
      </button>
    </div>
  </EmptyState>
</template>
