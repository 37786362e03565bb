<script setup lang="ts">
import { computed } from 'vue'
import { mirrorOf } from '../../../src-solver/antennas/cut'
import type { MeasuredAntenna } from '../../../src-solver/scenario/schema'
import { lobeOf, POLAR_RADIUS, polarPoint, radiusOf } from './polar'

const RINGS_DB = [0, 10, 20, 30]
const SPOKES_DEG = Array.from({ length: 12 }, (_, index) => 30 * index)

const props = defineProps<{ antenna: MeasuredAntenna; small?: boolean }>()

const cuts = computed(() => {
  const { horizontalLossDb, verticalLossDb, mirrored } = props.antenna
  return [
    {
      name: 'Horizontal cut',
      seen: 'from above',
      lobe: lobeOf(mirrored ? mirrorOf(horizontalLossDb) : horizontalLossDb, -90),
      sides: ['Right', 'Behind', 'Left', 'Ahead']
    },
    {
      name: 'Vertical cut',
      seen: 'from the side',
      lobe: lobeOf(verticalLossDb, 0),
      sides: ['Ahead', 'Down', 'Behind', 'Up']
    }
  ]
})
const SIDE_PLACES = [
  { x: 104, y: 2.5, 'text-anchor': 'start' },
  { x: 0, y: 111, 'text-anchor': 'middle' },
  { x: -104, y: 2.5, 'text-anchor': 'end' },
  { x: 0, y: -105, 'text-anchor': 'middle' }
]
</script>

<template>
  <div class="cuts">
    <figure v-for="{ name, seen, lobe, sides } in cuts" :key="name" :aria-label="name">
      <svg :viewBox="small ? '-104 -104 208 208' : '-132 -116 264 232'">
        <circle v-for="ring in RINGS_DB" :key="ring" :r="radiusOf(ring)" />
        <path
          v-for="spoke in SPOKES_DEG"
          :key="spoke"
          :d="`M0,0L${polarPoint(POLAR_RADIUS, spoke)}`"
        />
        <polygon :points="lobe.join(' ')" />
        <template v-if="!small">
          <text v-for="(side, index) in sides" :key="side" v-bind="SIDE_PLACES[index]">
            {{ side }}
          </text>
          <text
            v-for="ring in RINGS_DB"
            :key="ring"
            :x="-0.7 * radiusOf(ring)"
            :y="0.7 * radiusOf(ring)"
            text-anchor="middle"
          >
            {{ ring === 0 ? '0 dB' : `−${ring}` }}
          </text>
        </template>
      </svg>
      <figcaption :class="{ hint: small }">{{ small ? name : `${name}, ${seen}` }}</figcaption>
    </figure>
  </div>
</template>

<style scoped>
.cuts {
  display: flex;
  flex: 1;
  gap: 12px;
  min-height: 0;
}

figure {
  display: flex;
  flex: 1;
  flex-direction: column;
  justify-content: center;
  min-width: 0;
  text-align: center;
}

svg {
  min-height: 0;
}

circle,
path {
  fill: none;
  stroke: var(--line);
  vector-effect: non-scaling-stroke;
}

polygon {
  fill: var(--accent);
  fill-opacity: 0.14;
  stroke: var(--accent);
  stroke-width: 1.75;
  stroke-linejoin: round;
  vector-effect: non-scaling-stroke;
}

text {
  fill: var(--muted);
  font-size: 7px;
}
</style>
