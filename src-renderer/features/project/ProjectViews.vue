<script setup lang="ts">
import { ChartSpline, GitCompareArrows, Search } from '@lucide/vue'
import { useCompareStore } from '../../state/runs/compare-store'
import { useWindowStore } from '../../state/window/window-store'

const appWindow = useWindowStore()
const compare = useCompareStore()

const VIEWS = [
  { id: 'browse', label: 'Browse', icon: Search, open: () => (appWindow.workspace = 'browse') },
  { id: 'compare', label: 'Compare', icon: GitCompareArrows, open: () => compare.show() },
  { id: 'sweeps', label: 'Sweeps', icon: ChartSpline, open: () => (appWindow.workspace = 'sweeps') }
]
</script>

<template>
  <div class="views">
    <button
      v-for="{ id, label, icon, open } in VIEWS"
      :key="id"
      type="button"
      class="row-button muted"
      :aria-current="appWindow.workspace === id"
      @click="open"
    >
      <component :is="icon" />{{ label }}
    </button>
  </div>
</template>

<style scoped>
.views {
  display: flex;
  flex: none;
  gap: 2px;
  padding: 4px 6px;
  border-top: 1px solid var(--line);
}

button {
  flex-direction: column;
  gap: 0;
  padding: 4px 0 2px;
  font-size: 11px;
  font-weight: 500;
}
</style>
