<script setup lang="ts">
import { sum } from 'd3-array'
import { computed } from 'vue'
import type { LimitOutcome } from '../../../src-solver/planning/limits'
import { LOAD_TITLES, loadCellsOf, loadPercentOf } from '../../../src-solver/planning/load'
import type { Outcome } from '../../../src-solver/planning/outcome'
import { worseAirOf, type Verdict } from '../../../src-solver/planning/verdict'
import { verdictRowsOf } from '../../../src-solver/planning/verdict-rows'
import { percentText } from '../../../src-solver/planning/wording'
import type { Scenario } from '../../../src-solver/scenario/schema'
import { useMapStore } from '../../state/maps/map-store'
import { significant } from '../../ui/controls/number-text'

const props = defineProps<{
  scenario: Scenario
  verdict: Verdict
  limits: readonly LimitOutcome[]
}>()
const maps = useMapStore()

const airs = computed((): Record<string, Outcome> => {
  const { withDust, withoutDust } = props.verdict
  return props.scenario.dust.length > 0
    ? { 'With dust': withDust, Without: withoutDust }
    : { Share: withoutDust }
})
/** The pane is low, so what fails comes first. */
const rows = computed(() => {
  const all = verdictRowsOf(props.scenario, props.verdict, props.limits)
  const failing = new Set(all.filter(({ mark }) => mark !== 'Pass').map(({ need }) => need))
  return all.sort((a, b) => Number(failing.has(b.need)) - Number(failing.has(a.need)))
})
const mapCount = computed(() => props.verdict.withDust.floors.length)
const loads = computed(() => worseAirOf(props.verdict).loads)

function holesText({ floors }: Outcome): string {
  const holes = floors.flatMap((floor) => floor.holes)
  return holes.length > 0
    ? `${holes.length} (${significant(sum(holes, ({ areaM2 }) => areaM2))} m²)`
    : 'none'
}
</script>

<template>
  <table class="table" aria-label="Places and limits">
    <thead>
      <tr>
        <th class="text">Covered</th>
        <th v-for="(_, air) in airs" :key="air">{{ air }}</th>
        <th title="The hardest limit that would pass">Reached</th>
        <th>Result</th>
      </tr>
    </thead>
    <tbody>
      <tr
        v-for="({ need, isPlace, name, remarks, percents, reached, mark }, row) in rows"
        :key="row"
      >
        <td v-if="isPlace" class="text place">
          <button type="button" title="Show its map" @click="maps.showNeed(need)">
            {{ name }}
          </button>
          <span class="muted"> {{ remarks.join(' ') }}</span>
        </td>
        <td v-else class="text limit">{{ name }}</td>
        <td v-for="(percent, column) in percents" :key="column">{{ percentText(percent) }}</td>
        <td>{{ reached }}</td>
        <td :class="mark === 'Pass' ? 'good' : 'fail'">{{ mark }}</td>
      </tr>
      <tr v-if="mapCount > 0">
        <td class="text">Holes{{ mapCount > 1 ? `, on ${mapCount} maps together` : '' }}</td>
        <td v-for="(outcome, air) in airs" :key="air">{{ holesText(outcome) }}</td>
        <td colspan="2" />
      </tr>
    </tbody>
  </table>
  <table v-if="loads.length > 0" class="table" aria-label="Loads">
    <thead>
      <tr>
        <th v-for="(title, column) in LOAD_TITLES" :key="title" :class="{ text: column === 0 }">
          {{ title }}
        </th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="(load, row) in loads" :key="row" :class="{ fail: loadPercentOf(load) > 100 }">
        <td
          v-for="(cell, column) in loadCellsOf(load)"
          :key="column"
          :class="{ text: column === 0 }"
        >
          {{ cell }}
        </td>
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
.table th,
.table td {
  padding-inline: 6px;
}

.table .limit {
  padding-left: 18px;
}

.place button {
  margin-right: 6px;
  padding: 0;
  border: 0;
  background: none;
  color: var(--accent);
  font-weight: 600;
  cursor: pointer;
}

.fail {
  color: var(--danger);
  font-weight: 600;
}
</style>
