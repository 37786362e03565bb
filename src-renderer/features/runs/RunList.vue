<script setup lang="ts">
import { useEditorStore } from '../../state/editor/editor-store'
import { useJobStore } from '../../state/runs/job-store'
import { useRunStore } from '../../state/runs/run-store'
import { useScenarioStore } from '../../state/scenarios/scenario-store'
import { useWindowStore } from '../../state/window/window-store'
import SideSection from '../../ui/layout/SideSection.vue'
import { useBrowseStore } from '../browse/browse-store'
import RunRow from './RunRow.vue'

const runs = useRunStore()
const jobs = useJobStore()
const appWindow = useWindowStore()
const editor = useEditorStore()
const scenarios = useScenarioStore()
const browse = useBrowseStore()
</script>

<template>
  <SideSection title="Runs">
    <RunRow
      v-for="run in runs.runs"
      :key="run.id"
      :run="run"
      :job="jobs.jobs.find(({ id }) => id === run.id)"
      :scenario-name="editor.settled.name"
      :current="appWindow.workspace === 'scenario' && run.id === runs.chosen?.id"
    />
    <li v-if="runs.total > runs.runs.length">
      <button type="button" class="row-button muted" @click="browse.showRunsOf(scenarios.openId)">
        Browse all {{ runs.total }} runs
      </button>
    </li>
    <li v-if="runs.runs.length === 0" class="hint none">
      Each run of the open scenario is kept here.
    </li>
  </SideSection>
</template>

<style scoped>
.none {
  padding: 2px 8px;
}
</style>
