<script setup lang="ts">
import { GitCompareArrows, Search, Trash2 } from '@lucide/vue'
import { computed } from 'vue'
import type { ItemKind } from '../../../src-main/contract/contract'
import { ITEM_KINDS } from '../../../src-main/contract/records'
import { useFetched } from '../../state/host/fetched'
import { useRevisionStore } from '../../state/host/revision-store'
import { useCompareStore } from '../../state/runs/compare-store'
import { useScenarioStore } from '../../state/scenarios/scenario-store'
import { useWindowStore } from '../../state/window/window-store'
import ChoiceSelect from '../../ui/controls/ChoiceSelect.vue'
import ChoiceSwitch from '../../ui/controls/ChoiceSwitch.vue'
import EmptyState from '../../ui/controls/EmptyState.vue'
import { counted } from '../../ui/controls/number-text'
import PageTurner from '../../ui/controls/PageTurner.vue'
import SearchBox from '../../ui/controls/SearchBox.vue'
import WorkspaceFrame from '../../ui/layout/WorkspaceFrame.vue'
import BackButton from '../commands/BackButton.vue'
import { useBrowseStore } from './browse-store'
import ItemTable from './ItemTable.vue'
import { fetchPages, PAGE_ROWS } from './rows'

const KINDS: Record<ItemKind, { label: string; start: string }> = {
  scenario: { label: 'Scenarios', start: 'Start one under + beside Scenarios.' },
  dustProfile: { label: 'Dust profiles', start: 'Start one under + beside Dust profiles.' },
  run: { label: 'Runs', start: 'Open a scenario and press Run.' },
  sweep: { label: 'Sweeps', start: 'Open a scenario and press Sweep.' }
}
const PLACES = [
  { value: 'project', label: 'In use' },
  { value: 'bin', label: 'Bin' }
]

const browse = useBrowseStore()
const revisions = useRevisionStore()
const scenarios = useScenarioStore()
const compare = useCompareStore()
const appWindow = useWindowStore()

const filter = computed(() => ({
  search: browse.search,
  deleted: browse.inBin,
  scenarioId: browse.scenarioId
}))
const pages = useFetched([filter, () => browse.offset, () => ({ ...revisions.of })], () =>
  fetchPages(filter.value, (kind) => (kind === browse.kind ? browse.offset : 0))
)
const page = computed(() => pages.value?.[browse.kind])
const kinds = computed(() =>
  ITEM_KINDS.map((kind) => ({
    value: kind,
    label: `${KINDS[kind].label} (${pages.value?.[kind].total ?? 0})`
  }))
)
const owners = computed(() => [
  { value: undefined, label: 'Of every scenario' },
  ...scenarios.items.map(({ id, name }) => ({ value: id, label: `Of ${name}` }))
])
const foundAny = computed(() => Object.values(pages.value ?? {}).some(({ total }) => total > 0))

const nothing = computed(() => {
  const { label, start } = KINDS[browse.kind]
  const title = `No ${label.toLowerCase()}`
  if (browse.search.trim() !== '') {
    const text = foundAny.value
      ? 'Items of another kind do: see the counts above.'
      : 'Every word must stand in the name, the tags or the notes. Try fewer words.'
    return { icon: Search, title: `${title} match`, text }
  }
  return browse.inBin
    ? { icon: Trash2, title: `${title} in the bin`, text: 'What you delete waits here.' }
    : { icon: Search, title: `${title} yet`, text: start }
})
</script>

<template>
  <WorkspaceFrame title="Browse the project">
    <template #before><BackButton /></template>
    <template #header>
      <span class="spacer" />
      <button
        v-if="browse.inBin"
        type="button"
        class="button"
        :disabled="!foundAny"
        @click="appWindow.dialog = 'emptyBin'"
      >
        <Trash2 /> Empty the bin…
      </button>
      <button
        v-else-if="browse.kind === 'run'"
        type="button"
        class="button primary"
        :disabled="compare.ids.length < 2"
        @click="compare.show()"
      >
        <GitCompareArrows />
        {{
          compare.ids.length < 2
            ? 'Tick runs to compare'
            : `Compare ${counted(compare.ids.length, 'run')}`
        }}
      </button>
    </template>
    <div class="bar filters">
      <ChoiceSwitch v-model="browse.kind" label="Kind of item" :choices="kinds" />
      <SearchBox
        v-model="browse.search"
        class="spacer"
        label="Search names, tags and notes"
        focused
      />
      <ChoiceSelect
        v-if="browse.kind === 'run'"
        v-model="browse.scenarioId"
        class="owner"
        label="Scenario of the runs"
        :choices="owners"
      />
      <ChoiceSwitch
        label="Place"
        :choices="PLACES"
        :model-value="browse.inBin ? 'bin' : 'project'"
        @update:model-value="browse.inBin = $event === 'bin'"
      />
    </div>
    <template v-if="page">
      <div v-if="page.total > 0" :key="`${browse.kind} ${browse.offset}`" class="rows">
        <ItemTable :kind="browse.kind" :rows="page.rows" :label="KINDS[browse.kind].label" />
      </div>
      <EmptyState v-else v-bind="nothing" />
      <PageTurner v-model="browse.offset" :total="page.total" :size="PAGE_ROWS" />
    </template>
  </WorkspaceFrame>
</template>

<style scoped>
.filters {
  height: 42px;
  border-bottom: 1px solid var(--line);
}

.owner {
  max-width: 200px;
}

.rows {
  flex: 1;
  min-height: 0;
  overflow: auto;
}
</style>
