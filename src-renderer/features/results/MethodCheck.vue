<script setup lang="ts">
import { LoaderCircle } from '@lucide/vue'
import { computed, watch } from 'vue'
import { byMethod, otherMethod, withOtherMethod } from '../../../src-solver/run/method-text'
import { api } from '../../state/host/api'
import { useFetched } from '../../state/host/fetched'
import { useCompareStore } from '../../state/runs/compare-store'
import { isUnderWay, useRunStore, type FinishedRun } from '../../state/runs/run-store'
import { duration } from '../../ui/controls/number-text'

const props = defineProps<{ run: FinishedRun }>()
const runs = useRunStore()
const compare = useCompareStore()

/** The run that checks this one at the same quality, or that this one checks. */
const twin = computed(() =>
  runs.runs.find(
    (other) =>
      (other.refinesRunId === props.run.id || other.id === runs.chosen?.refinesRunId) &&
      other.quality === runs.chosen?.quality &&
      (other.status === 'done' || isUnderWay(other))
  )
)
const isChecking = computed(() => !!twin.value && isUnderWay(twin.value))

/** The other method may take a hundred times as long. */
const estimate = useFetched([() => props.run.id], async () => {
  const { id, scenario, result } = props.run
  const outcome = await api.call('scenario.estimate', {
    scenario: withOtherMethod(scenario, result.method)
  })
  return outcome.ok ? { id, seconds: outcome.value.seconds } : undefined
})
const taking = computed(() =>
  !twin.value && estimate.value?.id === props.run.id
    ? ` in about ${duration(estimate.value.seconds)}`
    : ''
)

function showDifference(): void {
  if (!twin.value) return
  compare.tab = props.run.result.slices.length > 0 ? 'maps' : 'curves'
  compare.showOnly([props.run.id, twin.value.id])
}

watch([isChecking, () => props.run.id], ([isNow, id], [was, idBefore]) => {
  if (was && !isNow && id === idBefore) showDifference()
})
</script>

<template>
  <div class="actions check">
    <button v-if="twin && !isChecking" type="button" class="button" @click="showDifference">
      Show the difference
    </button>
    <button
      v-else
      type="button"
      class="button"
      :disabled="isChecking"
      @click="runs.check('run.checkMethod', run.id)"
    >
      <LoaderCircle v-if="isChecking" class="spin" />{{
        isChecking ? 'Checking…' : 'Check with the other method'
      }}
    </button>
    <span class="muted">
      {{ twin && !isChecking ? 'It was also solved' : 'Runs it again' }}
      {{ byMethod(otherMethod(run.result.method)) + taking }}, to compare the two on a map.
    </span>
  </div>
</template>

<style scoped>
.check {
  gap: 10px;
}
</style>
