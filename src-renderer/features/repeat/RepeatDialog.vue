<script setup lang="ts">
import { computed, shallowRef } from 'vue'
import { z } from 'zod'
import { boxAround } from '../../../src-solver/geometry/body'
import { point } from '../../../src-solver/scenario/fields'
import { useEditorStore } from '../../state/editor/editor-store'
import { repeatObjects } from '../../state/editor/copies'
import { shiftWithinHall } from '../../state/editor/edits'
import { boundsOfAll, limitsOfAll, mapPoint, tidy } from '../../state/editor/objects'
import ModalDialog from '../../ui/controls/ModalDialog.vue'
import NoteBox from '../../ui/controls/NoteBox.vue'
import { formOver, provideForm } from '../../ui/forms/form'
import NumberField from '../../ui/forms/NumberField.vue'
import PointField from '../../ui/forms/PointField.vue'
import { useTypingStore } from '../../ui/forms/typing-store'
import { firstRow } from './first-row'

const MOST_NEW_OBJECTS = 5000

const emit = defineEmits<{ close: [] }>()
const editor = useEditorStore()
const typing = useTypingStore()

const bounds = boundsOfAll(editor.settled, editor.selection) ?? boxAround([[0, 0, 0]])
const limits = limitsOfAll(editor.settled, editor.selection) ?? bounds
const row = shallowRef(firstRow(bounds, editor.settled.hall.sizeM))

provideForm(
  formOver(
    row,
    z.object({
      copies: z
        .int()
        .min(1)
        .max(Math.max(1, Math.floor(MOST_NEW_OBJECTS / editor.selection.length))),
      stepM: point
    })
  )
)

const leavesHall = computed(() => {
  const lastM = mapPoint(row.value.stepM, (part) => part * row.value.copies)
  const allowedM = shiftWithinHall(limits, lastM, editor.settled.hall.sizeM)
  return allowedM.some((part, axis) => tidy(part - lastM[axis]) !== 0)
})

function submit(): void {
  editor.apply(repeatObjects(editor.settled, editor.selection, row.value.copies, row.value.stepM))
  emit('close')
}
</script>

<template>
  <ModalDialog
    title="Repeat in a row"
    description="Each copy of the selection stands one step on from the one before."
    action="Add copies"
    :disabled="leavesHall || typing.hasRefusedText"
    @submit="submit"
    @close="emit('close')"
  >
    <div class="fields">
      <NumberField at="copies" label="Copies" />
      <PointField at="stepM" label="Step" />
      <NoteBox v-if="leavesHall" tone="warning"
        >The row would leave the hall. Take fewer copies or another step.</NoteBox
      >
    </div>
  </ModalDialog>
</template>

<style scoped>
.fields {
  display: grid;
  gap: 10px;
  width: 400px;
}
</style>
