<script setup lang="ts">
import { ToolbarButton, ToolbarRoot } from 'reka-ui'
import type { InspectorStep } from './inspector-tab'

defineProps<{ steps: readonly InspectorStep[]; current: InspectorStep }>()
defineEmits<{ open: [step: InspectorStep] }>()
</script>

<template>
  <ToolbarRoot class="steps" aria-label="Steps" loop>
    <ToolbarButton
      v-for="(step, index) in steps"
      :key="step.label"
      :aria-label="step.label"
      :aria-current="step === current ? 'step' : undefined"
      :title="step.tabs.map(({ label }) => label).join(', ')"
      @click="$emit('open', step)"
    >
      <span class="number">{{ index + 1 }}</span>
      {{ step.label }}
    </ToolbarButton>
  </ToolbarRoot>
</template>

<style scoped>
.steps {
  display: flex;
  flex: none;
  gap: 2px;
  padding: 6px 6px 2px;
}

.steps :deep(button) {
  display: flex;
  flex: 1;
  align-items: center;
  justify-content: center;
  gap: 5px;
  height: 30px;
  padding: 0;
  border: 0;
  border-radius: 6px;
  background: none;
  color: var(--muted);
  font-weight: 600;
  cursor: pointer;
}

.steps :deep(button:hover) {
  background: var(--hover);
}

.steps :deep(button[aria-current]) {
  background: var(--accent-soft);
  color: var(--accent);
}

.number {
  width: 16px;
  border: 1px solid;
  border-radius: 50%;
  font-size: 10px;
  line-height: 14px;
}
</style>
