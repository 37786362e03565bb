<script setup lang="ts">
import { Crosshair, FileUp, Footprints, Trash2 } from '@lucide/vue'
import { computed } from 'vue'
import { SURVEY_QUANTITY_LABELS } from '../../../src-main/graphics/quantity-text'
import { namer } from '../../../src-solver/previews/names'
import { useEditorStore } from '../../state/editor/editor-store'
import { useWindowStore } from '../../state/window/window-store'
import { frequencyChoices, labelled, named, type Choice } from '../../ui/controls/choice'
import ChoiceSelect from '../../ui/controls/ChoiceSelect.vue'
import EmptyState from '../../ui/controls/EmptyState.vue'
import IconButton from '../../ui/controls/IconButton.vue'
import { gigahertz } from '../../ui/controls/number-text'
import ChoiceField from '../../ui/forms/ChoiceField.vue'
import FieldGroup from '../../ui/forms/FieldGroup.vue'
import FieldScope from '../../ui/forms/FieldScope.vue'
import { useForm } from '../../ui/forms/form'
import NameField from '../../ui/forms/NameField.vue'
import NumberField from '../../ui/forms/NumberField.vue'
import VariantField from '../../ui/forms/VariantField.vue'
import CalibrationPanel from './CalibrationPanel.vue'
import { useClickingStore } from './clicking-store'
import ClickingPanel from './ClickingPanel.vue'
import HallFitPanel from './HallFitPanel.vue'
import { useSurveyStore } from './survey-store'

const editor = useEditorStore()
const surveys = useSurveyStore()
const clicks = useClickingStore()
const appWindow = useWindowStore()
const form = useForm()

const at = computed(() => `surveys.${surveys.index}`)
const list = computed(() => surveys.all.map(({ name }, value) => ({ value, label: name })))

/** What the survey names stays on offer after it has left the scenario, so that the loss shows. */
const withGone = <Value,>(
  choices: Choice<Value>[],
  value: Value,
  label: string
): Choice<Value>[] =>
  choices.some((choice) => choice.value === value)
    ? choices
    : [...choices, { value, label: `${label} (gone)` }]

const sources = computed(() =>
  withGone<string | undefined>(
    [
      { value: undefined, label: 'The strongest' },
      ...named(editor.settled.transmitters.map(({ name }) => name))
    ],
    surveys.survey?.transmitter,
    surveys.survey?.transmitter ?? ''
  )
)
const frequencies = computed(() =>
  withGone<number | undefined>(
    [
      { value: undefined, label: "The transmitter's first" },
      ...frequencyChoices(editor.settled.frequenciesGHz)
    ],
    surveys.survey?.frequencyGHz,
    gigahertz(surveys.survey?.frequencyGHz ?? 0)
  )
)

function startByClicking(): void {
  clicks.start({ head: { name: namer(surveys.all)('Survey'), quantity: 'power' } })
}

function remove(): void {
  const others = surveys.all.filter((each) => each !== surveys.survey)
  form.write('surveys', others.length > 0 ? others : undefined)
}
</script>

<template>
  <ClickingPanel v-if="clicks.clicking" :clicking="clicks.clicking" />
  <template v-else-if="surveys.survey">
    <FieldScope :key="at" :at="at">
      <FieldGroup>
        <div class="actions">
          <ChoiceSelect v-model="surveys.index" class="wide" label="Survey" :choices="list" />
          <IconButton :icon="FileUp" label="Import a survey" @click="appWindow.dialog = 'import'" />
          <IconButton
            :icon="Crosshair"
            label="Start a survey by clicking"
            @click="startByClicking"
          />
          <IconButton :icon="Trash2" label="Delete the survey" @click="remove" />
        </div>
        <NameField />
        <ChoiceField at="quantity" label="Levels are" :choices="labelled(SURVEY_QUANTITY_LABELS)" />
        <VariantField
          label="Sent by"
          :choices="sources"
          :kind="surveys.survey.transmitter"
          @choose="form.write(`${at}.transmitter`, $event)"
        />
        <VariantField
          label="Frequency"
          :choices="frequencies"
          :kind="surveys.survey.frequencyGHz"
          @choose="form.write(`${at}.frequencyGHz`, $event)"
        />
        <NumberField at="offsetDb" label="Its own offset" unit="dB" />
        <div v-if="'pointsM' in surveys.survey" class="actions">
          <button type="button" class="button" @click="clicks.start({ head: surveys.survey })">
            <Crosshair /> Add points by clicking
          </button>
        </div>
      </FieldGroup>
    </FieldScope>
    <CalibrationPanel />
    <HallFitPanel />
  </template>
  <EmptyState
    v-else
    :icon="Footprints"
    title="No survey yet"
    text="Import measured levels, in CSV or XLSX, to hold them against the prediction and to calibrate it."
  >
    <button type="button" class="button" @click="appWindow.dialog = 'import'">
      <FileUp /> Import a survey…
    </button>
    <button type="button" class="button" @click="startByClicking">
      <Crosshair /> Start a survey by clicking
    </button>
  </EmptyState>
</template>
