<script setup lang="ts">
import { CircleAlert } from '@lucide/vue'
import { computed, useId, useTemplateRef, watch } from 'vue'
import { useEditorStore } from '../../state/editor/editor-store'
import { faultyObjects } from '../../state/editor/objections'
import { indicesOf, toggled, type ObjectKind } from '../../state/editor/objects'

const props = defineProps<{ kind: ObjectKind; label: string }>()
const editor = useEditorStore()
const id = useId()
const list = useTemplateRef('list')

// From the settled scenario, so that a drag does not draw hundreds of rows again at each move.
const objects = computed(() => editor.settled[props.kind])
const selection = computed(() => editor.history.present.selection)
const chosen = computed(() => indicesOf(selection.value, props.kind))
const faulty = computed(() => indicesOf(faultyObjects(editor.objections), props.kind))
const last = computed(() => [...chosen.value].at(-1))

function choose(index: number, event: MouseEvent | KeyboardEvent): void {
  const { kind } = props
  if (event.ctrlKey || event.metaKey)
    return editor.select(toggled(selection.value, { kind, index }))
  const first = event.shiftKey ? ([...chosen.value].at(0) ?? index) : index
  const run = Array.from(
    { length: Math.abs(index - first) + 1 },
    (_, n) => first + n * Math.sign(index - first)
  )
  editor.select(run.map((member) => ({ kind, index: member })))
}

function step(by: number, event: KeyboardEvent): void {
  choose(Math.min(objects.value.length - 1, Math.max(0, (last.value ?? -1) + by)), event)
}

watch(
  [last, list],
  () => list.value?.children[last.value ?? -1]?.scrollIntoView({ block: 'nearest' }),
  { flush: 'post' }
)
</script>

<template>
  <ul
    ref="list"
    role="listbox"
    tabindex="0"
    aria-multiselectable="true"
    :aria-label="label"
    :aria-activedescendant="last === undefined ? undefined : `${id}-${last}`"
    @keydown.down.prevent="step(1, $event)"
    @keydown.up.prevent="step(-1, $event)"
  >
    <li
      v-for="(object, index) in objects"
      :id="`${id}-${index}`"
      :key="index"
      class="row-button"
      role="option"
      :aria-selected="chosen.has(index)"
      @click="choose(index, $event)"
    >
      <span class="clip spacer">{{ object.name }}</span>
      <CircleAlert v-if="faulty.has(index)" class="fault" aria-label="Has a problem" />
    </li>
  </ul>
</template>

<style scoped>
ul {
  flex: none;
  max-height: 122px;
  padding: 0 6px 6px;
  overflow-y: auto;
  user-select: none;
}

.fault {
  color: var(--danger);
}
</style>
