<script setup lang="ts">
defineProps<{
  label: string
  error?: string
  hint?: string
  /** How a number was read that can be read in two ways. */
  reading?: string
  stacked?: boolean
}>()
</script>

<template>
  <div class="field" :class="{ stacked }">
    <span class="label">{{ label }}</span>
    <slot />
    <p v-if="reading" class="message warning" role="status">{{ reading }}</p>
    <p v-if="error" class="message danger" role="alert">{{ error }}</p>
    <p v-else-if="hint" class="message hint">{{ hint }}</p>
  </div>
</template>

<style scoped>
.field {
  display: grid;
  grid-template-columns: 104px minmax(0, 1fr);
  align-items: center;
  gap: 2px 6px;
}

.stacked {
  grid-template-columns: minmax(0, 1fr);
}

.label {
  color: var(--muted);
  line-height: 1.2;
}

.message {
  grid-column: 1 / -1;
  font-size: 11px;
  overflow-wrap: anywhere;
}
</style>
