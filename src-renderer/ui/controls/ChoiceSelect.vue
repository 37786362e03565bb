<script setup lang="ts" generic="Value">
import { computed } from 'vue'
import type { Choice } from './choice'

const props = defineProps<{ label: string; choices: readonly Choice<Value>[] }>()
const model = defineModel<Value>({ required: true })

const position = computed({
  get: () => props.choices.findIndex((choice) => choice.value === model.value),
  set: (index) => (model.value = props.choices[index].value)
})
</script>

<template>
  <select v-model="position" class="input" :aria-label="label">
    <option v-for="(choice, index) in choices" :key="index" :value="index">
      {{ choice.label }}
    </option>
  </select>
</template>
