<script setup lang="ts">
import { ChartLine, ChevronDown, ChevronUp, Download } from '@lucide/vue'
import { useWindowSize } from '@vueuse/core'
import { TabsContent, TabsList, TabsRoot, TabsTrigger } from 'reka-ui'
import { computed } from 'vue'
import { resultExports } from '../../state/project/item-actions'
import { useRunStore } from '../../state/runs/run-store'
import ActionMenu from '../../ui/controls/ActionMenu.vue'
import EmptyState from '../../ui/controls/EmptyState.vue'
import IconButton from '../../ui/controls/IconButton.vue'
import PaneDivider from '../../ui/controls/PaneDivider.vue'
import { useResultStore } from './result-store'
import type { ResultTab } from './result-tab'
import RunState from './RunState.vue'

const LEAST_HEIGHT_PX = 150
const EMPTY_HEIGHT_PX = 180
/** This height is kept free for the toolbars and the smallest useful plan. */
const ROOM_ABOVE_PX = 260

const props = defineProps<{ tabs: readonly ResultTab[] }>()
const runs = useRunStore()
const results = useResultStore()
const { height: windowHeight } = useWindowSize()

const mostPx = computed(() => Math.max(LEAST_HEIGHT_PX, windowHeight.value - ROOM_ABOVE_PX))
const height = computed(() => {
  if (results.collapsed) return 'auto'
  return `${runs.chosen ? Math.min(results.heightPx, mostPx.value) : EMPTY_HEIGHT_PX}px`
})
const tab = computed(
  () =>
    props.tabs.find(({ id }) => id === results.tab) ??
    props.tabs.find(
      ({ lacks, leads }) =>
        runs.finished && !lacks?.(runs.finished) && leads?.(runs.finished) !== false
    ) ??
    props.tabs[0]
)
const lack = computed(() => runs.finished && tab.value.lacks?.(runs.finished))

function open(id: string): void {
  results.tab = id
  results.collapsed = false
}
</script>

<template>
  <PaneDivider
    v-model="results.heightPx"
    :inert="!runs.chosen || results.collapsed"
    label="Height of the results"
    :min="LEAST_HEIGHT_PX"
    :max="mostPx"
  />
  <TabsRoot
    as="section"
    class="results"
    aria-label="Results"
    :style="{ height }"
    :model-value="tab.id"
    @update:model-value="open"
  >
    <div class="bar">
      <TabsList class="tab-row" aria-label="Results">
        <TabsTrigger
          v-for="{ id, label, alerts } in tabs"
          :key="id"
          :value="id"
          :disabled="!runs.finished"
        >
          {{ label }}
          <span v-if="runs.finished && alerts?.()" class="badge" title="Warnings">{{
            alerts()
          }}</span>
        </TabsTrigger>
      </TabsList>
      <span class="spacer" />
      <span
        v-if="runs.finished && runs.stale"
        class="badge"
        title="The scenario has been edited since this run. Run it again to bring the results up to date."
        >Out of date</span
      >
      <component
        :is="tab.controls"
        v-if="runs.finished && !lack && !results.collapsed && tab.controls"
      />
      <ActionMenu v-if="runs.finished" :actions="resultExports(runs.finished.id)">
        <button
          type="button"
          class="icon-button"
          aria-label="Export the results"
          title="Export the results"
        >
          <Download />
        </button>
      </ActionMenu>
      <IconButton
        :icon="results.collapsed ? ChevronUp : ChevronDown"
        :label="results.collapsed ? 'Show the results' : 'Give the plan all the room'"
        @click="results.collapsed = !results.collapsed"
      />
    </div>
    <TabsContent
      v-if="!results.collapsed"
      :key="tab.id"
      :value="tab.id"
      class="content"
      tabindex="-1"
    >
      <RunState v-if="!runs.finished" />
      <EmptyState v-else-if="lack" :icon="ChartLine" title="Nothing to show here" :text="lack" />
      <component :is="tab.component" v-else :run="runs.finished" />
    </TabsContent>
  </TabsRoot>
</template>

<style scoped>
.results,
.content {
  display: flex;
  flex-direction: column;
  min-height: 0;
}

.content {
  flex: 1;
  outline: 0;
}

.bar {
  border-bottom: 1px solid var(--line);
}

.bar :deep(select) {
  max-width: 170px;
}

.badge {
  padding: 1px 6px;
  border-radius: 8px;
  background: var(--warning-soft);
  color: var(--warning);
  font-size: 11px;
  font-weight: 600;
  white-space: nowrap;
}
</style>
