<script setup lang="ts">
import {
  ChartSpline,
  CircleAlert,
  Download,
  GitCompareArrows,
  LoaderCircle,
  Pause,
  Play,
  Plus
} from '@lucide/vue'
import { refThrottled } from '@vueuse/core'
import { computed, toRef } from 'vue'
import { api } from '../../state/host/api'
import { exportSweep } from '../../state/host/download'
import { useFetched } from '../../state/host/fetched'
import { useRevisionStore } from '../../state/host/revision-store'
import { sweepActions } from '../../state/project/item-actions'
import { useCompareStore } from '../../state/runs/compare-store'
import { useJobStore } from '../../state/runs/job-store'
import { signOf } from '../../state/runs/run-sign'
import { useRunStore } from '../../state/runs/run-store'
import { timeText } from '../../state/runs/run-text'
import { useCommandStore } from '../../state/window/command-store'
import EmptyState from '../../ui/controls/EmptyState.vue'
import IconButton from '../../ui/controls/IconButton.vue'
import SideRow from '../../ui/layout/SideRow.vue'
import WorkspaceFrame from '../../ui/layout/WorkspaceFrame.vue'
import BackButton from '../commands/BackButton.vue'
import { useSweepStore } from './sweep-store'
import { sweepStateText } from './sweep-text'
import SweepView from './SweepView.vue'

/** Each update reads every point of the sweep, so updates are at least this far apart. */
const UPDATE_MS = 700

const sweeps = useSweepStore()
const revisions = useRevisionStore()
const jobs = useJobStore()
const runs = useRunStore()
const compare = useCompareStore()
const commands = useCommandStore()

const revision = refThrottled(toRef(revisions.of, 'sweep'), UPDATE_MS)
const fetched = useFetched([() => sweeps.current?.id, revision], async () => {
  const id = sweeps.current?.id
  return id ? { id, outcome: await api.call('sweep.get', { id }) } : undefined
})
const outcome = computed(() =>
  fetched.value?.id === sweeps.current?.id ? fetched.value?.outcome : undefined
)
const isOurs = computed(() => jobs.jobs.some(({ id }) => id === sweeps.current?.id))
const hasTicks = computed(
  () =>
    outcome.value?.ok && outcome.value.value.points.some(({ runId }) => compare.has(runId ?? ''))
)
</script>

<template>
  <WorkspaceFrame :title="sweeps.current?.name ?? 'Sweeps'">
    <template #before><BackButton /></template>
    <template v-if="sweeps.current" #header>
      <span class="hint state" data-testid="sweep-state">
        {{ sweepStateText(sweeps.current)
        }}{{ sweeps.current.status === 'running' && !isOurs ? ' in another program' : '' }}
      </span>
      <span class="spacer" />
      <button v-if="hasTicks" type="button" class="button" @click="compare.show()">
        <GitCompareArrows /> Compare {{ compare.ids.length }}
      </button>
      <button type="button" class="button" @click="exportSweep(sweeps.current.id)">
        <Download /> CSV
      </button>
      <button v-if="isOurs" type="button" class="button" @click="jobs.cancel(sweeps.current.id)">
        <Pause /> Stop
      </button>
      <button
        v-else-if="sweeps.current.status === 'stopped'"
        type="button"
        class="button primary"
        @click="sweeps.resume(sweeps.current.id)"
      >
        <Play /> Resume
      </button>
    </template>

    <SweepView v-if="outcome?.ok" :key="outcome.value.id" :sweep="outcome.value" />
    <EmptyState
      v-else-if="outcome"
      :icon="CircleAlert"
      title="The sweep cannot be read"
      :text="outcome.error.message"
    />
    <EmptyState v-else-if="sweeps.current" :icon="LoaderCircle" title="Loading" text="" busy />
    <EmptyState
      v-else
      :icon="ChartSpline"
      title="No sweeps yet"
      :text="`A sweep runs the open scenario over a range of dust, clutter or frequency, or of an access point's power, place or aim. ${runs.hindrance ?? ''}`"
    >
      <button
        type="button"
        class="button primary"
        :disabled="!!runs.hindrance"
        @click="commands.run('sweep')"
      >
        <Plus /> Sweep the open scenario…
      </button>
    </EmptyState>

    <template v-if="sweeps.current" #side>
      <aside aria-label="Sweeps of the project">
        <header class="bar">
          <h2 class="heading spacer">Sweeps</h2>
          <IconButton
            :icon="Plus"
            label="Sweep the open scenario"
            :disabled="!!runs.hindrance"
            @click="commands.run('sweep')"
          />
        </header>
        <ul>
          <SideRow
            v-for="sweep in sweeps.list"
            :key="sweep.id"
            v-bind="signOf(sweep)"
            :name="sweep.name"
            :detail="`${timeText(sweep.createdAt)} · ${sweepStateText(sweep)}`"
            :notes="sweep.notes"
            :current="sweep === sweeps.current"
            :actions="sweepActions(sweep)"
            @open="sweeps.open(sweep.id)"
          />
        </ul>
      </aside>
    </template>
  </WorkspaceFrame>
</template>

<style scoped>
.state {
  white-space: nowrap;
}

aside {
  display: flex;
  flex-direction: column;
}

aside header {
  height: 42px;
  padding-left: 14px;
}

ul {
  padding: 0 6px 6px;
  overflow-y: auto;
}
</style>
