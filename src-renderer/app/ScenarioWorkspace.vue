<script setup lang="ts">
import { ChartSpline, FilePlus, FileUp, LoaderCircle, Play, Warehouse } from '@lucide/vue'
import { useChannelOverlay } from '../features/channel/channel-overlay'
import CommandButton from '../features/commands/CommandButton.vue'
import InspectorPane from '../features/inspector/InspectorPane.vue'
import PlanPane from '../features/plan/PlanPane.vue'
import { usePlanningOverlay } from '../features/planning/planning-overlay'
import ReportButton from '../features/planning/ReportButton.vue'
import ResultsPane from '../features/results/ResultsPane.vue'
import { useSurveyOverlay } from '../features/surveys/survey-overlay'
import { useSurveyStore } from '../features/surveys/survey-store'
import SurveyPane from '../features/surveys/SurveyPane.vue'
import { useEditorStore } from '../state/editor/editor-store'
import { useRunStore } from '../state/runs/run-store'
import { useScenarioStore } from '../state/scenarios/scenario-store'
import { useCommandStore } from '../state/window/command-store'
import { shortcutText } from '../state/window/keys'
import EmptyState from '../ui/controls/EmptyState.vue'
import HoverTip from '../ui/controls/HoverTip.vue'
import NoteBox from '../ui/controls/NoteBox.vue'
import SaveState from '../ui/layout/SaveState.vue'
import WorkspaceFrame from '../ui/layout/WorkspaceFrame.vue'
import { INSPECTOR_STEPS } from './inspector-tabs'
import { RESULT_TABS } from './result-tabs'

const scenarios = useScenarioStore()
const editor = useEditorStore()
const runs = useRunStore()
const surveys = useSurveyStore()
const commands = useCommandStore()
const overlays = [usePlanningOverlay(), useSurveyOverlay(), useChannelOverlay()]
</script>

<template>
  <WorkspaceFrame v-if="scenarios.openId" :title="editor.settled.name">
    <template #header>
      <SaveState
        :saving="scenarios.saving"
        :failure="editor.objections[0]?.message ?? scenarios.saveFailure"
      />
      <span class="spacer" />
      <CommandButton command="undo" />
      <CommandButton command="redo" />
      <span class="divider" />
      <button type="button" class="button" @click="commands.run('import')">
        <FileUp /> Import…
      </button>
      <ReportButton />
      <button
        type="button"
        class="button"
        :disabled="!!runs.hindrance"
        @click="commands.run('sweep')"
      >
        <ChartSpline /> Sweep…
      </button>
      <HoverTip text="Run this scenario" :shortcut="shortcutText('Mod+Enter')">
        <button
          type="button"
          class="button primary run"
          :disabled="!!runs.hindrance"
          @click="runs.start()"
        >
          <Play /> Run
        </button>
      </HoverTip>
    </template>
    <NoteBox v-if="scenarios.storageFailure" tone="danger" class="storage">
      {{ scenarios.storageFailure }}
      <button
        v-if="scenarios.project?.readOnly"
        type="button"
        class="button small"
        @click="commands.run('saveProjectCopy')"
      >
        Save a copy…
      </button>
      <button v-else type="button" class="button small" @click="scenarios.flush()">
        Try again
      </button>
    </NoteBox>
    <PlanPane :overlays="overlays" />
    <SurveyPane v-if="surveys.survey" :survey="surveys.survey" />
    <ResultsPane v-else :tabs="RESULT_TABS" />
    <template #side><InspectorPane :key="scenarios.openId" :steps="INSPECTOR_STEPS" /></template>
  </WorkspaceFrame>
  <EmptyState
    v-else-if="!scenarios.loaded"
    :icon="LoaderCircle"
    title="Opening the project"
    text=""
    busy
  />
  <EmptyState
    v-else
    :icon="Warehouse"
    title="No scenario is open"
    text="Start from an empty hall, or from an example under + beside Scenarios."
  >
    <button type="button" class="button primary" @click="scenarios.create()">
      <FilePlus /> Start an empty hall
    </button>
  </EmptyState>
</template>

<style scoped>
.run {
  padding: 0 14px 0 11px;
}

.storage {
  margin: 6px;
}
</style>
