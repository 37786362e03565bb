<script setup lang="ts">
import { sum } from 'd3-array'
import { computed } from 'vue'
import { toDb } from '../../../src-solver/maths/decibels'
import {
  anglesDegOf,
  gainOf,
  interactionsText,
  totalGainOf
} from '../../../src-solver/multipath/path'
import type { Point } from '../../../src-solver/scenario/schema'
import { fixed } from '../../ui/controls/number-text'
import type { PointChannel } from './channel-store'

const props = defineProps<{ channel: PointChannel }>()

const anglesText = (direction: Point): string =>
  Object.values(anglesDegOf(direction))
    .map((angle) => `${fixed(angle, 0)}°`)
    .join(', ')
const restPercent = computed(
  () => 100 * (1 - sum(props.channel.strongest, gainOf) / totalGainOf(props.channel.paths))
)
</script>

<template>
  <table class="table" aria-label="Strongest paths">
    <thead>
      <tr>
        <th class="text">Path</th>
        <th>ns</th>
        <th>dBm</th>
        <th title="Azimuth and elevation">Arrives from</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="(path, index) in channel.strongest" :key="index">
        <td class="text">{{ index + 1 }}. {{ interactionsText(path) }}</td>
        <td>{{ fixed(path.delayNs, 1) }}</td>
        <td>{{ fixed(channel.link.terms.powerDbm + toDb(gainOf(path)), 1) }}</td>
        <td>{{ anglesText(path.arrival) }}</td>
      </tr>
    </tbody>
  </table>
  <p class="hint bar">
    Weaker paths and scattering bring the other {{ fixed(restPercent, 0) }}% of the power.
  </p>
</template>
