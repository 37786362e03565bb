<script setup lang="ts">
import { computed } from 'vue'
import type { Choice } from '../controls/choice'
import ChoiceSelect from '../controls/ChoiceSelect.vue'
import FieldRow from './FieldRow.vue'
import { useForm } from './form'

const props = defineProps<{
  at: string
  label: string
  choices: readonly Choice<string>[]
  hint?: string
  /** The label of an extra choice that removes the value. */
  blank?: string
}>()

const form = useForm()
const offered = computed((): readonly Choice<unknown>[] =>
  props.blank === undefined
    ? props.choices
    : [{ value: undefined, label: props.blank }, ...props.choices]
)
</script>

<template>
  <FieldRow :label="label" :hint="hint" :error="form.objectionAt(at)">
    <ChoiceSelect
      :label="label"
      :choices="offered"
      :model-value="form.read(at)"
      @update:model-value="form.write(at, $event)"
    />
  </FieldRow>
</template>
