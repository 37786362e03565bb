<script setup lang="ts">
import { computed } from 'vue'
import { shadesOf, ticksOf, type ColourScale } from '../../../src-main/graphics/colour-scale'
import { significant } from '../controls/number-text'

const props = defineProps<{ scale: ColourScale; unit: string }>()

const gradient = computed(() => `linear-gradient(to top, ${shadesOf(props.scale, 24).join(', ')})`)
const heightOf = (tick: number): string =>
  `${(100 * (tick - props.scale.min)) / (props.scale.max - props.scale.min)}%`
</script>

<template>
  <ul v-if="scale.classes" class="legend classes" aria-label="Colours of the map" tabindex="0">
    <li v-for="(shade, index) in shadesOf(scale)" :key="index" :title="scale.classes[index]">
      <i :style="{ background: shade }" />
      <div class="clip">{{ scale.classes[index] }}</div>
    </li>
  </ul>
  <figure v-else class="legend" :aria-label="`Colour scale in ${unit}`">
    <figcaption>{{ unit }}</figcaption>
    <div class="ramp" :style="{ background: gradient }">
      <span v-for="tick in ticksOf(scale)" :key="tick" :style="{ bottom: heightOf(tick) }">
        {{ significant(tick, 5) }}
      </span>
    </div>
  </figure>
</template>

<style scoped>
.legend {
  display: flex;
  flex: none;
  flex-direction: column;
  gap: 9px;
  width: 60px;
  padding: 8px 0 16px 8px;
  color: var(--muted);
  font-size: 10.5px;
}

.classes {
  gap: 3px;
  width: auto;
  min-width: 60px;
  max-width: 124px;
  padding-right: 8px;
  overflow-y: auto;
}

li {
  display: flex;
  align-items: center;
  gap: 5px;
}

i {
  flex: none;
  width: 11px;
  height: 11px;
  border-radius: 2px;
}

figcaption {
  font-weight: 600;
}

.ramp {
  position: relative;
  flex: 1;
  width: 11px;
  max-height: 280px;
  border-radius: 2px;
}

span {
  position: absolute;
  left: 16px;
  transform: translateY(50%);
  white-space: nowrap;
  font-variant-numeric: tabular-nums;
}
</style>
