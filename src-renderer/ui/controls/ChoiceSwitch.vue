<script setup lang="ts" generic="Value extends string">
import { RadioGroupItem, RadioGroupRoot } from 'reka-ui'
import type { Choice } from './choice'

defineProps<{ label: string; choices: readonly Choice<Value>[] }>()
const model = defineModel<Value>({ required: true })
</script>

<template>
  <RadioGroupRoot v-model="model" class="switch" orientation="horizontal" :aria-label="label">
    <RadioGroupItem v-for="choice in choices" :key="choice.value" :value="choice.value">
      {{ choice.label }}
    </RadioGroupItem>
  </RadioGroupRoot>
</template>

<style scoped>
.switch {
  display: inline-flex;
  flex: none;
  height: 26px;
  padding: 2px;
  border-radius: 6px;
  background: var(--hover);
}

.switch :deep(button) {
  flex: auto;
  padding: 0 8px;
  border: 0;
  border-radius: 4px;
  background: none;
  color: var(--muted);
  font-weight: 500;
  white-space: nowrap;
  cursor: pointer;
}

.switch :deep([aria-checked='true']) {
  background: var(--raised);
  box-shadow: 0 1px 2px rgb(0 0 0 / 18%);
  color: var(--text);
}
</style>
