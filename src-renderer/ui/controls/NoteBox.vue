<script setup lang="ts">
import { CircleAlert, Info, TriangleAlert } from '@lucide/vue'

const ICONS = { info: Info, warning: TriangleAlert, danger: CircleAlert }

defineProps<{ tone: keyof typeof ICONS }>()
</script>

<template>
  <div class="note" :class="tone">
    <component :is="ICONS[tone]" />
    <div><slot /></div>
  </div>
</template>

<style scoped>
.note {
  display: flex;
  gap: 8px;
  padding: 7px 9px;
  border-radius: 6px;
  background: var(--accent-soft);
  overflow-wrap: anywhere;
}

.note > div {
  flex: 1;
  min-width: 0;
  white-space: pre-line;
}

svg {
  margin-top: 1px;
  color: var(--accent);
}

.warning {
  background: var(--warning-soft);
}

.warning > svg {
  color: var(--warning);
}

.danger {
  background: var(--danger-soft);
}

.danger > svg {
  color: var(--danger);
}
</style>
