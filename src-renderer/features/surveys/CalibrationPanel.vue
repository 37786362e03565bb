<script setup lang="ts">
import { computed, ref } from 'vue'
import { plannedFrequencyGHzOf } from '../../../src-solver/radio/needs'
import type { Scenario, Survey } from '../../../src-solver/scenario/schema'
import { calibrate, type Calibration } from '../../../src-solver/survey/calibrate'
import { dustSummaryOf } from '../../../src-solver/survey/dust-fit'
import { applyCalibration, applyToPlanning } from '../../../src-solver/survey/apply-calibration'
import { compareSurvey, type SurveyComparison } from '../../../src-solver/survey/compare'
import { attempt } from '../../state/editor/attempt'
import { commitEdit } from '../../state/editor/commit-edit'
import { useEditorStore } from '../../state/editor/editor-store'
import { useMapStore } from '../../state/maps/map-store'
import { useRunStore } from '../../state/runs/run-store'
import { useVerdictStore } from '../../state/runs/verdict-store'
import { useNoticeStore } from '../../state/window/notice-store'
import CheckRow from '../../ui/controls/CheckRow.vue'
import FigureList from '../../ui/controls/FigureList.vue'
import NoteBox from '../../ui/controls/NoteBox.vue'
import { decibels, gigahertz } from '../../ui/controls/number-text'
import FieldGroup from '../../ui/forms/FieldGroup.vue'
import DoubtNote from './DoubtNote.vue'
import { offsetsText } from './offsets-text'
import { useSurveyStore } from './survey-store'

const editor = useEditorStore()
const surveys = useSurveyStore()
const verdicts = useVerdictStore()
const runs = useRunStore()
const dust = ref(false)

const outcome = computed(() => {
  const [scenario, run] = [verdicts.judged, runs.finished]
  if (!scenario || !run || !surveys.comparison)
    return 'Calibration needs a run to hold the survey against.'
  const compared = (each: Survey): SurveyComparison => compareSurvey(scenario, run.result, each)
  return attempt(() => calibrate(scenario, surveys.calibrated.map(compared), { dust: dust.value }))
})
const fit = computed(() => (typeof outcome.value === 'object' ? outcome.value : undefined))
const isDoubted = computed(() => Boolean(fit.value?.doubts.length))
const plannedGHz = computed(() => plannedFrequencyGHzOf(editor.settled))
const inForceDb = computed(() => editor.settled.planning?.linkBudget?.calibrationDb)

function apply(how: (fit: Calibration, scenario: Scenario) => Scenario, told: string): void {
  const calibration = fit.value
  if (!calibration) return
  const next = attempt(() => how(calibration, editor.settled))
  if (typeof next === 'string') return useNoticeStore().fail(next)
  const maps = useMapStore()
  commitEdit(next, calibration.dust?.determined ? `${told} The dust has changed: run again.` : told)
  // The calibration is part of the link budget, which the plain map of received power ignores.
  if (maps.layer.id === 'power')
    maps.layer = maps.layers.find(({ id }) => id === 'powerDbm') ?? maps.layer
}
</script>

<template>
  <FieldGroup title="Calibration">
    <CheckRow
      v-if="surveys.alike.length > 1"
      v-model="surveys.takesAll"
      :label="`All ${surveys.alike.length} surveys, with an offset for each`"
    />
    <template v-if="fit">
      <DoubtNote :doubts="fit.doubts" />
      <FigureList
        label="Calibration"
        :figures="{
          [inForceDb ? 'Further offset' : 'Fitted offset']: offsetsText(fit),
          'RMS error now': decibels(fit.before.rmsDb),
          'RMS error, held out': decibels(fit.heldOut.rmsDb),
          'A fitted line, held out': decibels(fit.lineHeldOut.rmsDb)
        }"
      />
      <p class="hint">
        Held out: each point against a fit that did not see it.
        <template v-if="fit.heldOut.rmsDb >= fit.before.rmsDb"
          >Fitting gains nothing here.</template
        >
      </p>
      <p v-if="editor.settled.hallFit" class="hint">
        That is of the offsets alone. The fit of the hall left
        {{ decibels(editor.settled.hallFit.heldOutDb) }}.
      </p>
      <CheckRow v-model="dust" label="Fit the amount of dust too" />
      <NoteBox v-if="fit.dust" :tone="fit.dust.determined ? 'info' : 'warning'">{{
        dustSummaryOf(fit.dust, isDoubted)
      }}</NoteBox>
      <NoteBox v-if="surveys.comparison?.frequencyGHz !== plannedGHz" tone="warning"
        >The plan is judged at {{ gigahertz(plannedGHz) }}, where this survey's offset may not
        hold.</NoteBox
      >
      <p v-if="runs.stale" class="warning">The scenario has changed. Run it before calibrating.</p>
      <div v-else class="actions">
        <button
          type="button"
          class="button wide"
          :class="{ primary: !isDoubted }"
          title="Moves the offsets and the held-out error into the link budget and the transmitters"
          @click="apply(applyToPlanning, 'Coverage maps and verdicts now follow the calibration.')"
        >
          {{ isDoubted ? 'Apply anyway' : 'Apply to the plan' }}
        </button>
        <button
          type="button"
          class="button"
          title="For an offset that lies in the measuring kit"
          @click="apply(applyCalibration, 'The offset applies to the survey alone.')"
        >
          {{ fit.offsets.length > 1 ? 'To the surveys only' : 'To this survey only' }}
        </button>
      </div>
    </template>
    <template v-else>
      <p class="muted">{{ outcome }}</p>
      <NoteBox v-for="{ code, message } in surveys.comparison?.doubts" :key="code" tone="warning">{{
        message
      }}</NoteBox>
    </template>
    <p v-if="inForceDb" class="hint">
      The link budget adds {{ decibels(inForceDb) }} to every level in coverage maps and verdicts.
    </p>
  </FieldGroup>
</template>
