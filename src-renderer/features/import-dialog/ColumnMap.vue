<script setup lang="ts">
import { computed } from 'vue'
import { COLUMN_ROLES } from '../../../src-solver/previews/options'
import type { TableOutline } from '../../../src-solver/previews/previews'
import type { Choice } from '../../ui/controls/choice'
import ChoiceSelect from '../../ui/controls/ChoiceSelect.vue'
import { useImportStore } from './import-store'
import { ROLE_LABELS, withRole } from './reading-choices'

const MOST_COLUMNS = 200
const ROWS_SHOWN = 3

const props = defineProps<{ table: TableOutline }>()
const imports = useImportStore()

const roles = computed((): Choice<string | undefined>[] | undefined => {
  const { kind } = props.table
  if (!kind || kind === 'plan' || kind === 'pattern') return undefined
  return [
    { value: undefined, label: 'Not used' },
    ...COLUMN_ROLES[kind].map((value) => ({ value, label: ROLE_LABELS[value] }))
  ]
})
const columns = computed(() =>
  props.table.titles.slice(0, MOST_COLUMNS).map((title, index) => ({
    title: title || `Column ${index + 1}`,
    role: Object.keys(props.table.columns).find((role) => props.table.columns[role] === index + 1),
    cells: props.table.firstRows.slice(0, ROWS_SHOWN).map((row) => row[index] ?? '')
  }))
)
</script>

<template>
  <div class="columns" role="group" aria-label="Columns">
    <div
      v-for="({ title, role, cells }, index) in columns"
      :key="index"
      class="column"
      :class="{ muted: roles && !role }"
    >
      <ChoiceSelect
        v-if="roles"
        :label="`Role of ${title}`"
        :choices="roles"
        :model-value="role"
        @update:model-value="imports.read(withRole(imports.options, table, index + 1, $event))"
      />
      <strong class="clip" :title="title">{{ title }}</strong>
      <span v-for="(cell, row) in cells" :key="row" class="clip" :title="cell">{{ cell }}</span>
    </div>
  </div>
</template>

<style scoped>
.columns {
  display: flex;
  flex: none;
  gap: 4px;
  padding-bottom: 6px;
  overflow-x: auto;
  border-bottom: 1px solid var(--line);
}

.column {
  display: grid;
  flex: 1 0 84px;
  grid-template-columns: minmax(0, 1fr);
  max-width: 170px;
  font-variant-numeric: tabular-nums;
}

.clip {
  height: 17px;
  padding: 0 7px;
}

strong {
  margin-top: 3px;
  font-weight: 600;
}
</style>
