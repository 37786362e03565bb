<script setup lang="ts">
import { computed } from 'vue'
import type { Objection } from '../../../src-solver/scenario/error'
import { useEditorStore } from '../../state/editor/editor-store'
import { objectNamedBy } from '../../state/editor/objections'
import { useEstimateStore } from '../../state/runs/estimate-store'
import NoteBox from '../../ui/controls/NoteBox.vue'
import { counted } from '../../ui/controls/number-text'
import type { InspectorTab } from './inspector-tab'

const MOST_LISTED = 20

const props = defineProps<{ tabs: readonly InspectorTab[] }>()
const editor = useEditorStore()
const estimates = useEstimateStore()
const listed = computed(() => editor.objections.slice(0, MOST_LISTED))

function takeRays(): void {
  editor.change({ ...editor.settled, solver: { ...editor.settled.solver, method: 'rays' } })
}

function reveal(objection: Objection): void {
  const object = objectNamedBy(objection)
  editor.select(object ? [object] : [])
  const key = objection.path[objection.path[0] === 'planning' ? 1 : 0]
  editor.tab =
    props.tabs.find(({ id, alsoEdits }) => id === key || alsoEdits?.includes(String(key)))?.id ??
    'hall'
}
</script>

<template>
  <section v-if="listed.length > 0 || estimates.refusal" class="objections" aria-label="Problems">
    <NoteBox v-if="listed.length > 0" tone="danger">
      <strong>{{ counted(editor.objections.length, 'problem') }} to mend before a run</strong>
      <button
        v-for="(objection, index) in listed"
        :key="index"
        type="button"
        @click="reveal(objection)"
      >
        {{ objection.message }}
      </button>
    </NoteBox>
    <NoteBox v-else tone="warning">
      {{ estimates.refusal }}
      <button v-if="editor.settled.solver.method === 'wave'" type="button" @click="takeRays">
        Solve it by rays
      </button>
    </NoteBox>
  </section>
</template>

<style scoped>
.objections {
  flex: none;
  max-height: 170px;
  padding: 8px;
  overflow-y: auto;
  border-top: 1px solid var(--line);
  font-size: 11.5px;
}

strong {
  font-weight: 600;
}

button {
  display: block;
  margin-top: 4px;
  padding: 0;
  border: 0;
  background: none;
  text-align: left;
  cursor: pointer;
}

button:hover {
  text-decoration: underline;
}
</style>
