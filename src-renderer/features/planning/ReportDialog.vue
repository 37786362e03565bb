<script setup lang="ts">
import { useLocalStorage } from '@vueuse/core'
import { computed, ref } from 'vue'
import { useEditorStore } from '../../state/editor/editor-store'
import { isDesktop } from '../../state/host/api'
import { download } from '../../state/host/download'
import { request } from '../../state/host/request'
import { useRunStore } from '../../state/runs/run-store'
import { useVerdictStore } from '../../state/runs/verdict-store'
import { useScenarioStore } from '../../state/scenarios/scenario-store'
import { labelled } from '../../ui/controls/choice'
import ChoiceSwitch from '../../ui/controls/ChoiceSwitch.vue'
import ModalDialog from '../../ui/controls/ModalDialog.vue'
import NoteBox from '../../ui/controls/NoteBox.vue'
import FieldRow from '../../ui/forms/FieldRow.vue'
import JobProgress from './JobProgress.vue'

const FORMATS = labelled({ pdf: 'PDF', html: 'HTML, in one file' })

const emit = defineEmits<{ close: [] }>()
const scenarios = useScenarioStore()
const runs = useRunStore()
const editor = useEditorStore()
const verdicts = useVerdictStore()

const format = ref<'pdf' | 'html'>(isDesktop ? 'pdf' : 'html')
const customer = ref('')
const author = useLocalStorage('dustwave.reportAuthor', '')
const writing = ref(false)
const lacksMargin = computed(
  () => verdicts.judged?.dust.length && verdicts.verdict?.withoutDust.passes && !verdicts.margin
)

async function submit(): Promise<void> {
  if (!runs.finished) return
  writing.value = true
  await scenarios.flush()
  const making = request('planning.report', {
    runId: runs.finished.id,
    scenario: { ...verdicts.judged, surveys: editor.settled.surveys },
    format: format.value,
    customer: customer.value.trim(),
    author: author.value.trim()
  })
  const isSaved = await download(making)
  writing.value = false
  if (isSaved) emit('close')
}
</script>

<template>
  <ModalDialog
    title="Write a report"
    description="The verdict, layout, equipment, dust, maps, surveys, assumptions and warnings of the run on show."
    :action="writing ? 'Writing…' : 'Save the report'"
    :disabled="writing"
    @submit="submit"
    @close="emit('close')"
  >
    <FieldRow label="For">
      <input
        v-model="customer"
        class="input"
        aria-label="For"
        maxlength="200"
        placeholder="the customer"
      />
    </FieldRow>
    <FieldRow label="By">
      <input
        v-model="author"
        class="input"
        aria-label="By"
        maxlength="200"
        placeholder="you or your firm"
      />
    </FieldRow>
    <FieldRow v-if="isDesktop" label="Format">
      <ChoiceSwitch v-model="format" label="Format" :choices="FORMATS" />
    </FieldRow>
    <div class="notes">
      <NoteBox v-if="!isDesktop" tone="info"
        >The report is one HTML file, laid out for A4. For a PDF, open it and choose Print, Save as
        PDF.</NoteBox
      >
      <NoteBox v-if="runs.stale" tone="warning"
        >The scenario has been edited since this run. The report shows it as it was then.</NoteBox
      >
      <NoteBox v-if="runs.chosen?.quality === 'draft'" tone="warning"
        >This run is a draft, and the report says so. For a customer,
        {{
          runs.chosen.convergence
            ? 'pick the finer run of its check under Runs'
            : 'choose a finer quality under Solver and run again'
        }}.</NoteBox
      >
      <JobProgress v-if="verdicts.marginJob" :job="verdicts.marginJob" />
      <NoteBox v-else-if="lacksMargin" tone="info">
        It has no dust margin yet.
        <button type="button" class="button small" @click="verdicts.findMargin()">
          Find it now
        </button>
      </NoteBox>
    </div>
  </ModalDialog>
</template>

<style scoped>
.notes {
  display: grid;
  gap: 6px;
  max-width: 400px;
}

.notes:empty {
  display: none;
}
</style>
