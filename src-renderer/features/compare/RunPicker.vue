<script setup lang="ts">
import { ref, watch } from 'vue'
import { useFetched } from '../../state/host/fetched'
import { request } from '../../state/host/request'
import { useRevisionStore } from '../../state/host/revision-store'
import { useCompareStore } from '../../state/runs/compare-store'
import { startText, stateText } from '../../state/runs/run-text'
import PageTurner from '../../ui/controls/PageTurner.vue'
import SearchBox from '../../ui/controls/SearchBox.vue'

const PAGE_ROWS = 50

const compare = useCompareStore()
const revisions = useRevisionStore()
const search = ref('')
const offset = ref(0)

watch(search, () => (offset.value = 0), { flush: 'sync' })
const page = useFetched([search, offset, () => revisions.of.run], () =>
  request('run.list', { search: search.value, offset: offset.value, limit: PAGE_ROWS })
)
</script>

<template>
  <section class="picker" aria-label="Runs of the project">
    <SearchBox v-model="search" class="search" label="Search the project’s runs" />
    <ul v-if="page" :key="offset">
      <li v-for="run in page.runs" :key="run.id">
        <label class="row-button" :title="run.name">
          <input
            type="checkbox"
            :checked="compare.has(run.id)"
            :disabled="run.status !== 'done' || !compare.canToggle(run.id)"
            @change="compare.toggle(run.id)"
          />
          <span class="text" :class="{ muted: run.status !== 'done' }">
            <span class="clip">{{ run.name }}</span>
            <span class="clip hint">{{ startText(run) }} · {{ stateText(run) }}</span>
          </span>
        </label>
      </li>
      <li v-if="page.total === 0" class="hint none">
        {{
          search.trim()
            ? 'No run matches.'
            : 'No runs yet. Tick the points of a sweep under Sweeps, Points.'
        }}
      </li>
    </ul>
    <PageTurner v-if="page" v-model="offset" :total="page.total" :size="PAGE_ROWS" />
  </section>
</template>

<style scoped>
.picker {
  display: flex;
  flex: 1 1 0;
  flex-direction: column;
  min-height: 200px;
}

.search {
  flex: none;
  margin: 10px 12px 6px;
}

ul {
  flex: 1;
  padding: 0 6px 6px;
  overflow-y: auto;
}

.text {
  display: grid;
  padding: 3px 0;
}

.none {
  padding: 2px 8px;
}
</style>
