<script setup lang="ts">
import { RotateCcw, RotateCw } from '@lucide/vue'
import { ref } from 'vue'
import { z } from 'zod'
import { useEditorStore } from '../../state/editor/editor-store'
import { turnObjects } from '../../state/editor/edits'
import IconButton from '../../ui/controls/IconButton.vue'
import FieldRow from '../../ui/forms/FieldRow.vue'
import { formOver } from '../../ui/forms/form'
import { numberBinding } from '../../ui/forms/number-binding'
import { useTypedText } from '../../ui/forms/typed-text'
import TypedInput from '../../ui/forms/TypedInput.vue'

const editor = useEditorStore()
const degrees = ref(90)
const form = formOver(degrees, z.number().min(-360).max(360))
const typed = useTypedText(numberBinding(form, () => ({ at: '', unit: '°' })))

function turn(sign: number): void {
  editor.change(turnObjects(editor.settled, editor.selection, sign * degrees.value))
}
</script>

<template>
  <FieldRow label="Turn by" :reading="typed.reading.value" :error="typed.refusal.value">
    <div class="actions">
      <TypedInput class="spacer" :typed="typed" label="Turn by" unit="°" />
      <IconButton
        :icon="RotateCcw"
        label="Turn counter-clockwise"
        :disabled="!!typed.refusal.value"
        @click="turn(1)"
      />
      <IconButton
        :icon="RotateCw"
        label="Turn clockwise"
        :disabled="!!typed.refusal.value"
        @click="turn(-1)"
      />
    </div>
  </FieldRow>
</template>
