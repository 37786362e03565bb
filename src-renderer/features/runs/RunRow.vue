<script setup lang="ts">
import { computed } from 'vue'
import type { Job, RunSummary } from '../../../src-main/contract/contract'
import { runActions } from '../../state/project/item-actions'
import { signOf } from '../../state/runs/run-sign'
import { useRunStore } from '../../state/runs/run-store'
import { startText, stateText } from '../../state/runs/run-text'
import SideRow from '../../ui/layout/SideRow.vue'

const props = defineProps<{ run: RunSummary; job?: Job; current: boolean; scenarioName: string }>()
const runs = useRunStore()

/**
 * A run is listed by its start time unless it was renamed, since it is named after its scenario.
 */
const name = computed(() => {
  const { name, createdAt, updatedAt } = props.run
  return updatedAt !== createdAt && name !== props.scenarioName ? name : startText(props.run)
})
</script>

<template>
  <SideRow
    v-bind="signOf(run)"
    :name="name"
    :detail="stateText(run, job)"
    :notes="run.notes"
    :current="current"
    :actions="runActions(run)"
    @open="runs.choose(run.id)"
  />
</template>
