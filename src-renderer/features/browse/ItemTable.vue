<script setup lang="ts">
import { Undo2 } from '@lucide/vue'
import type { ItemKind } from '../../../src-main/contract/contract'
import { useItemStore } from '../../state/project/item-store'
import { useCompareStore } from '../../state/runs/compare-store'
import { timeText } from '../../state/runs/run-text'
import MoreButton from '../../ui/controls/MoreButton.vue'
import TagList from '../../ui/controls/TagList.vue'
import { useBrowseStore } from './browse-store'
import type { Row } from './rows'

const props = defineProps<{ kind: ItemKind; rows: readonly Row[]; label: string }>()
const browse = useBrowseStore()
const items = useItemStore()
const compare = useCompareStore()

const isWork = (): boolean => props.kind === 'run' || props.kind === 'sweep'
const hasTicks = (): boolean => props.kind === 'run' && !browse.inBin
</script>

<template>
  <table class="table" :aria-label="label">
    <thead>
      <tr>
        <th v-if="hasTicks()" class="tick" aria-label="Compare" />
        <th class="text name">Name</th>
        <th v-if="isWork()" class="text state">State</th>
        <th class="text labels">Tags</th>
        <th class="text">Notes</th>
        <th class="time">{{ isWork() ? 'Started' : 'Edited' }}</th>
        <th :class="browse.inBin ? 'restore' : 'more'" aria-label="Actions" />
      </tr>
    </thead>
    <tbody>
      <tr v-for="{ item, ...row } in rows" :key="item.id">
        <td v-if="hasTicks()">
          <input
            type="checkbox"
            :aria-label="`Compare ${item.name}`"
            :checked="compare.has(item.id)"
            :disabled="!row.comparable || !compare.canToggle(item.id)"
            @change="compare.toggle(item.id)"
          />
        </td>
        <td class="opener">
          <button
            type="button"
            class="row-button"
            :title="item.name"
            :disabled="item.deleted"
            @click="row.open()"
          >
            <component :is="row.icon" :class="row.tone ?? 'muted'" />
            <span class="clip">{{ item.name }}</span>
          </button>
        </td>
        <td v-if="isWork()" class="text muted">{{ row.state }}</td>
        <td class="text"><TagList :tags="item.tags" @pick="browse.search = $event" /></td>
        <td class="clip muted notes" :title="item.notes.slice(0, 1000)">
          {{ item.notes.slice(0, 200) }}
        </td>
        <td class="muted">{{ timeText(row.time) }}</td>
        <td class="opener">
          <button
            v-if="item.deleted"
            type="button"
            class="button small"
            @click="items.undelete(kind, item.id)"
          >
            <Undo2 /> Undelete
          </button>
          <MoreButton v-else :name="item.name" :actions="row.actions" />
        </td>
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
table {
  table-layout: fixed;
}

.table th {
  z-index: 1;
  padding-block: 6px;
}

.tick {
  width: 30px;
}

.table .name {
  width: 28%;
  padding-left: 36px;
}

.state {
  width: 232px;
}

.labels {
  width: 14%;
}

.time {
  width: 140px;
}

.more {
  width: 40px;
}

.restore {
  width: 104px;
}

.table .opener {
  padding: 2px 6px;
}

.table .notes {
  text-align: left;
}

td > * {
  vertical-align: middle;
}

.row-button:disabled {
  background: none;
  cursor: default;
}
</style>
