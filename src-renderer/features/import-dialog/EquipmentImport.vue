<script setup lang="ts">
import { computed, ref } from 'vue'
import { applyEquipment } from '../../../src-solver/previews/apply'
import type { EquipmentPreview } from '../../../src-solver/previews/previews'
import { commitEdit } from '../../state/editor/commit-edit'
import { useEditorStore } from '../../state/editor/editor-store'
import CheckRow from '../../ui/controls/CheckRow.vue'
import { usePalette } from '../../ui/theme/palette'
import { layoutDrawing } from './drawings'
import { equipmentCountOf, equipmentRowsOf } from './equipment-rows'
import PlanDrawing from './PlanDrawing.vue'
import { editOf, proposalOf, useProposal } from './proposal'

const MOST_LISTED = 500

const props = defineProps<{ preview: EquipmentPreview }>()
const editor = useEditorStore()
const palette = usePalette()
const replace = ref(false)

const rows = computed(() => equipmentRowsOf(props.preview))
const count = computed(() => equipmentCountOf(props.preview))
const edit = computed(() =>
  editOf((scenario) => applyEquipment(props.preview, { replace: replace.value }, scenario))
)
/** A list that does not fit is drawn alone, to show what sticks out. */
const drawing = computed(() =>
  layoutDrawing(
    typeof edit.value === 'object'
      ? edit.value.scenario
      : { ...props.preview, hall: editor.settled.hall },
    palette.value
  )
)

useProposal(() => proposalOf(edit.value, (next) => commitEdit(next, `Imported ${count.value}.`)))
</script>

<template>
  <div class="shown rows" tabindex="0">
    <table class="table" aria-label="Equipment">
      <thead>
        <tr>
          <th v-for="title in ['Name', 'Kind', 'x, y, z (m)', 'As']" :key="title" class="text">
            {{ title }}
          </th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="(row, index) in rows.slice(0, MOST_LISTED)" :key="index">
          <td v-for="(cell, column) in row" :key="column" class="text">{{ cell }}</td>
        </tr>
      </tbody>
    </table>
    <p v-if="rows.length > MOST_LISTED" class="hint">And {{ rows.length - MOST_LISTED }} more.</p>
  </div>
  <div class="choices beside">
    <PlanDrawing :drawing="drawing" />
    <p>Adds {{ count }} to “{{ editor.settled.name }}”.</p>
    <CheckRow v-model="replace" label="Replace what it has of these kinds" />
  </div>
</template>

<style scoped>
.rows {
  overflow-y: auto;
}

.import .beside {
  display: flex;
  flex-direction: column;
  width: 320px;
}
</style>
