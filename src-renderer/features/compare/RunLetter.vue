<script setup lang="ts">
import { colourAt, usePalette } from '../../ui/theme/palette'
import { letterAt } from './run-parts'

defineProps<{ position: number }>()
const palette = usePalette()
</script>

<template>
  <span class="letter" :style="{ background: colourAt(palette, position) }">{{
    letterAt(position)
  }}</span>
</template>

<style scoped>
.letter {
  display: inline-block;
  flex: none;
  width: 18px;
  border-radius: 4px;
  color: var(--panel);
  font-size: 11px;
  font-weight: 700;
  line-height: 18px;
  text-align: center;
}
</style>
