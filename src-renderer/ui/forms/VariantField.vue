<script setup lang="ts" generic="Kind extends string | number | boolean | object | undefined">
import type { Choice } from '../controls/choice'
import ChoiceSelect from '../controls/ChoiceSelect.vue'
import FieldRow from './FieldRow.vue'

/** A choice that the parent component writes itself, such as one that decides which other fields exist. */
defineProps<{ label: string; kind: Kind; choices: readonly Choice<Kind>[]; hint?: string }>()
const emit = defineEmits<{ choose: [kind: Kind] }>()
</script>

<template>
  <FieldRow :label="label" :hint="hint">
    <ChoiceSelect
      :label="label"
      :choices="choices"
      :model-value="kind"
      @update:model-value="emit('choose', $event)"
    />
  </FieldRow>
</template>
