<script setup lang="ts">
import { WandSparkles } from '@lucide/vue'
import { computed } from 'vue'
import { isAsFitted } from '../../../src-solver/survey/hall/record'
import { useEditorStore } from '../../state/editor/editor-store'
import { useRunStore } from '../../state/runs/run-store'
import FigureList from '../../ui/controls/FigureList.vue'
import FieldGroup from '../../ui/forms/FieldGroup.vue'
import JobProgress from '../planning/JobProgress.vue'
import DoubtNote from './DoubtNote.vue'
import { useHallFitStore } from './hall-fit-store'
import HallFitFigures from './HallFitFigures.vue'
import { offsetsText } from './offsets-text'
import { useSurveyStore } from './survey-store'

const editor = useEditorStore()
const surveys = useSurveyStore()
const fits = useHallFitStore()
const runs = useRunStore()

const fit = computed(() => fits.proposal?.calibration)
const isPlaced = computed(() => surveys.calibrated.every((each) => 'pointsM' in each))
const record = computed(() => editor.settled.hallFit)
</script>

<template>
  <FieldGroup title="Fit of the hall">
    <JobProgress v-if="fits.job" :job="fits.job" />
    <template v-else-if="fit">
      <DoubtNote :doubts="fit.doubts" />
      <HallFitFigures :record="fit.hall" />
      <FigureList label="Offsets of the hall's fit" :figures="{ Offset: offsetsText(fit) }" />
      <button
        type="button"
        class="button"
        :class="{ primary: fit.doubts.length === 0 }"
        title="Changes the hall, and moves the offsets and the held-out error into the plan"
        @click="fits.apply('plan')"
      >
        {{
          fit.doubts.length > 0 ? 'Take the hall and offsets anyway' : 'Take the hall and offsets'
        }}
      </button>
      <div class="actions">
        <button
          type="button"
          class="button wide"
          title="For offsets that lie in the measuring kit, which then stay with the surveys"
          @click="fits.apply('surveys')"
        >
          Take the hall only
        </button>
        <button type="button" class="button" @click="fits.discard">Discard</button>
      </div>
    </template>
    <template v-else>
      <p v-if="fits.isStale" class="warning">
        The scenario has changed since the fit began. Undo that, or fit again.
      </p>
      <button
        type="button"
        class="button"
        :disabled="!isPlaced || fits.starting || !!runs.hindrance"
        @click="fits.find"
      >
        <WandSparkles /> Fit the hall to the survey
      </button>
      <p class="hint">
        {{
          isPlaced
            ? 'Finds the clutter, losses and surfaces that suit the measured levels. It needs no run, and takes up to a minute for a dozen transmitters.'
            : 'This needs the place of each point, and the survey has distances only.'
        }}
      </p>
      <template v-if="record">
        <strong>The last fit</strong>
        <p v-if="!isAsFitted(editor.settled, record)" class="warning">
          The hall has been edited since.
        </p>
        <HallFitFigures :record="record" />
      </template>
    </template>
  </FieldGroup>
</template>
