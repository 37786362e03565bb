<script setup lang="ts">
import { TriangleAlert } from '@lucide/vue'
import { computed, ref } from 'vue'
import type { SweepPoint, SweepRecord } from '../../../src-main/contract/contract'
import { compareAction, restoreAction, resultExports } from '../../state/project/item-actions'
import { METHOD_LABELS } from '../../../src-solver/run/method-text'
import { useCompareStore } from '../../state/runs/compare-store'
import type { MenuAction } from '../../ui/controls/choice'
import MoreButton from '../../ui/controls/MoreButton.vue'
import { fixedOrDash, significant } from '../../ui/controls/number-text'
import PageTurner from '../../ui/controls/PageTurner.vue'
import { figureKeysOf, type Series } from './series'
import { axisTitle, FIGURES, type FigureKey } from './sweep-text'

const PAGE_ROWS = 50

const props = defineProps<{ sweep: SweepRecord; series?: Series }>()
const compare = useCompareStore()
const offset = ref(0)
const keys = computed(() => figureKeysOf(props.series ? [props.series] : []))
const isJudged = computed(() => props.sweep.points.some(({ standing }) => standing?.verdict))

const cell = ({ index }: SweepPoint, key: FigureKey): string =>
  fixedOrDash(props.series?.figures[index]?.[key], FIGURES[key].decimals)

const actionsOf = (runId: string): MenuAction[] => [
  compareAction(runId),
  restoreAction(runId),
  ...resultExports(runId)
]
</script>

<template>
  <div class="points" tabindex="0">
    <table class="table" aria-label="Points">
      <thead>
        <tr>
          <th class="text">Compare</th>
          <th v-for="(axis, n) in sweep.axes" :key="n">{{ axisTitle(axis) }}</th>
          <th v-for="key in keys" :key="key">{{ FIGURES[key].label }} ({{ FIGURES[key].unit }})</th>
          <th v-if="isJudged" class="text">Verdict</th>
          <th class="text">Method</th>
          <th aria-label="Actions" />
        </tr>
      </thead>
      <tbody>
        <tr v-for="point in sweep.points.slice(offset, offset + PAGE_ROWS)" :key="point.index">
          <td class="text">
            <input
              v-if="point.runId && point.status === 'done'"
              type="checkbox"
              :aria-label="`Compare point ${point.index + 1}`"
              :checked="compare.has(point.runId)"
              :disabled="!compare.canToggle(point.runId)"
              @change="compare.toggle(point.runId)"
            />
            <TriangleAlert
              v-if="point.warningCount > 0"
              class="warning"
              aria-label="Has warnings"
            />
          </td>
          <td v-for="(value, n) in point.values" :key="n">{{ significant(value, 5) }}</td>
          <template v-if="point.runId && point.status === 'done'">
            <td v-for="key in keys" :key="key">{{ cell(point, key) }}</td>
            <td v-if="isJudged" class="text" :title="point.standing?.verdict?.summary">
              {{ point.standing?.verdict?.mark }}
            </td>
            <td class="text">{{ point.method && METHOD_LABELS[point.method] }}</td>
            <td>
              <MoreButton :name="`point ${point.index + 1}`" :actions="actionsOf(point.runId)" />
            </td>
          </template>
          <td
            v-else
            :colspan="keys.length + 3"
            class="text state"
            :class="point.error ? 'danger' : 'muted'"
          >
            {{ point.error ?? (point.status === 'pending' ? 'not started' : point.status) }}
          </td>
        </tr>
      </tbody>
    </table>
  </div>
  <PageTurner v-model="offset" :total="sweep.total" :size="PAGE_ROWS" />
</template>

<style scoped>
.points {
  flex: 1;
  min-height: 0;
  overflow: auto;
}

.table th {
  z-index: 1;
  white-space: normal;
  overflow-wrap: normal;
  vertical-align: bottom;
}

.table td {
  height: 28px;
  padding-block: 0;
}

.table .state {
  padding-left: 32px;
}

td > .warning {
  margin-left: 8px;
}

td > * {
  vertical-align: middle;
}
</style>
