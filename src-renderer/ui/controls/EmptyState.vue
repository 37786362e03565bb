<script setup lang="ts">
import type { Component } from 'vue'

defineProps<{ icon: Component; title: string; text: string; busy?: boolean }>()
</script>

<template>
  <div class="empty">
    <component :is="icon" class="symbol" :class="{ spin: busy }" />
    <h3>{{ title }}</h3>
    <p class="muted">{{ text }}</p>
    <slot />
  </div>
</template>

<style scoped>
.empty {
  display: flex;
  flex: 1;
  flex-direction: column;
  align-items: center;
  justify-content: center;
  gap: 6px;
  min-height: 0;
  padding: 16px;
  overflow: auto;
  text-align: center;
}

svg.symbol {
  width: 24px;
  height: 24px;
  color: var(--muted);
  stroke-width: 1.5;
}

h3 {
  font-size: 13px;
  font-weight: 600;
}

p {
  max-width: 460px;
  margin-bottom: 4px;
  overflow-wrap: anywhere;
}
</style>
