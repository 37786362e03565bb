<script setup lang="ts">
import { sum } from 'd3-array'
import { computed, shallowRef, watch } from 'vue'
import { SURVEY_QUANTITY_LABELS, unitOf } from '../../../src-main/graphics/quantity-text'
import {
  applyAllCells,
  applySurvey,
  chosenSurveyOf,
  HANDHELD_HEIGHT_M,
  namedCellsOf,
  senderOf,
  type SurveyChoices
} from '../../../src-solver/previews/apply-survey'
import type { Point2, SurveyPreview } from '../../../src-solver/previews/previews'
import { frequenciesOf } from '../../../src-solver/scenario/frequencies'
import { commitEdit } from '../../state/editor/commit-edit'
import { useEditorStore } from '../../state/editor/editor-store'
import type { Pair } from '../../ui/canvas/viewport'
import ChartView from '../../ui/charts/ChartView.vue'
import MapLegend from '../../ui/charts/MapLegend.vue'
import { frequencyChoices, named, type Choice } from '../../ui/controls/choice'
import { choiceAmong } from '../../ui/controls/choice-among'
import ChoiceSelect from '../../ui/controls/ChoiceSelect.vue'
import FigureList from '../../ui/controls/FigureList.vue'
import { counted } from '../../ui/controls/number-text'
import FieldRow from '../../ui/forms/FieldRow.vue'
import { formOver, provideForm } from '../../ui/forms/form'
import NumberField from '../../ui/forms/NumberField.vue'
import PointField from '../../ui/forms/PointField.vue'
import { usePalette } from '../../ui/theme/palette'
import { distanceOption } from '../surveys/charts'
import { useClickingStore } from '../surveys/clicking-store'
import { levelDotsOf } from '../surveys/dots'
import { useSurveyStore } from '../surveys/survey-store'
import { layoutDrawing } from './drawings'
import KnownPointFields from './KnownPointFields.vue'
import PlanDrawing from './PlanDrawing.vue'
import { editOf, proposalOf, useProposal } from './proposal'
import {
  knownPointsOf,
  placeSchema,
  placingsOf,
  startingPlaceOf,
  withKnownPointAt
} from './survey-placing'

const props = defineProps<{ preview: SurveyPreview }>()
const editor = useEditorStore()
const palette = usePalette()

const place = shallowRef(startingPlaceOf(editor.settled.hall.sizeM))
provideForm(formOver(place, placeSchema))
const placings = computed(() => placingsOf(props.preview))
const placing = choiceAmong(() => placings.value.map(({ value }) => value))
/** The index of the known point that the next click on the drawing moves. */
const picking = shallowRef<number>()

function pick(atM: Pair): void {
  if (picking.value !== undefined) place.value = withKnownPointAt(place.value, picking.value, atM)
  picking.value = undefined
}

const namedCells = computed(() => namedCellsOf(props.preview, editor.settled))
/** `null` stands for all cells that have a transmitter of their name. */
const cells = computed((): Choice<string | null | undefined>[] => [
  ...(namedCells.value.length > 1 && placing.value !== 'clicks'
    ? [{ value: null, label: `All ${namedCells.value.length} transmitters` }]
    : []),
  ...props.preview.cells.map(({ name, count }) => ({
    value: name,
    label: `${name} (${counted(count, 'point')})`
  }))
])
const cell = choiceAmong(() => cells.value.map(({ value }) => value))
const takesAll = computed(() => cell.value === null)
/** Undefined until the user has answered, and `null` for the strongest at each point. */
const transmitter = shallowRef<string | null>()
watch(cell, (name) => (transmitter.value = senderOf(editor.settled, name ?? undefined)), {
  immediate: true
})
const isAsking = computed(() => !takesAll.value && transmitter.value === undefined)
const sources = computed((): Choice<string | null | undefined>[] => {
  const names = editor.settled.transmitters.map(({ name }) => name)
  return [
    ...(isAsking.value ? [{ value: undefined, label: 'Choose…' }] : []),
    ...named(names),
    ...(names.length > 1 ? [{ value: null, label: 'The strongest at each point' }] : [])
  ]
})
const frequencies = computed(() => {
  const source = editor.settled.transmitters.find(({ name }) => name === transmitter.value)
  const offered = source ? frequenciesOf(editor.settled, source) : editor.settled.frequenciesGHz
  return frequencyChoices(offered)
})
const frequencyGHz = choiceAmong(() => frequencies.value.map(({ value }) => value))

const choices = computed((): SurveyChoices => ({
  heightM: place.value.heightM,
  originM: placing.value === 'coordinates' ? place.value.originM : undefined,
  knownPoints: placing.value === 'knownPoints' ? knownPointsOf(place.value) : undefined,
  cell: cell.value ?? undefined,
  // The points are drawn while the question is still open.
  transmitter: transmitter.value ?? null,
  frequencyGHz: frequencyGHz.value
}))
const edit = computed(() => {
  if (placing.value === 'knownPoints' && !choices.value.knownPoints)
    return 'Give the latitude and longitude of two points, and where they are in the hall.'
  return editOf((scenario) =>
    placing.value === 'clicks'
      ? { scenario, notes: ['After Import, click the points on the plan one after another.'] }
      : (takesAll.value ? applyAllCells : applySurvey)(props.preview, choices.value, scenario)
  )
})
const firstIndex = computed(() => editor.settled.surveys?.length ?? 0)
const added = computed(() =>
  typeof edit.value === 'object' ? (edit.value.scenario.surveys?.slice(firstIndex.value) ?? []) : []
)
const survey = computed(() => added.value.at(0))
const levels = computed(() => survey.value && levelDotsOf(survey.value))
const drawing = computed(() => {
  const layout = layoutDrawing({ ...editor.settled, receivers: [] }, palette.value)
  const dots = (levels.value?.dots ?? []).map(({ atM: [x, y], colour }) => ({
    at: [x, y] as Point2,
    colour,
    radiusPx: 4
  }))
  const marks = (placing.value === 'knownPoints' ? place.value.known : []).map(
    ({ atM }, index) => ({
      at: atM,
      colour: palette.value.text,
      radiusPx: 4,
      label: `Point ${index + 1}`
    })
  )
  return { ...layout, dots: [...dots, ...(layout.dots ?? []), ...marks] }
})
const option = computed(() =>
  survey.value && 'distancesM' in survey.value
    ? distanceOption(survey.value, survey.value.distancesM, palette.value)
    : undefined
)
const figures = computed(() => ({
  Levels: `${SURVEY_QUANTITY_LABELS[props.preview.quantity]}, ${unitOf(props.preview)}`,
  Points: String(sum(added.value, (each) => each.levelsDb.length) || props.preview.pointCount),
  ...(takesAll.value && survey.value && { Shown: String(survey.value.transmitter) })
}))

useProposal(() => {
  if (isAsking.value && typeof edit.value === 'object') {
    const what = cell.value === undefined ? 'was measured' : `is cell “${cell.value}”`
    return {
      notes: edit.value.notes,
      refusal: `Which transmitter ${what}? Choose it under “Sent by”.`
    }
  }
  return proposalOf(edit.value, (next) => {
    if (placing.value === 'clicks') {
      const { head, samples } = chosenSurveyOf(props.preview, choices.value, next)
      return useClickingStore().start({ head, rows: samples, heightM: place.value.heightM })
    }
    const [index, { length }] = [firstIndex.value, added.value]
    commitEdit(
      next,
      length > 1 ? `Imported ${length} surveys.` : `Imported the survey “${survey.value?.name}”.`
    )
    useSurveyStore().open(index)
  })
})
</script>

<template>
  <div class="shown">
    <ChartView v-if="option" :option="option" label="Survey chart" />
    <div v-else class="placed">
      <PlanDrawing :drawing="drawing" :picking="picking !== undefined" @pick="pick" />
      <MapLegend v-if="levels" :scale="levels.scale" :unit="unitOf(preview)" />
    </div>
  </div>
  <div class="choices">
    <FigureList label="Survey" :figures="figures" />
    <FieldRow v-if="cells.length > 0" label="Cell">
      <ChoiceSelect v-model="cell" label="Cell" :choices="cells" />
    </FieldRow>
    <FieldRow v-if="!takesAll" label="Sent by">
      <ChoiceSelect v-model="transmitter" label="Sent by" :choices="sources" />
    </FieldRow>
    <FieldRow label="Frequency">
      <ChoiceSelect v-model="frequencyGHz" label="Frequency" :choices="frequencies" />
    </FieldRow>
    <FieldRow v-if="!preview.placed" label="Place it by">
      <ChoiceSelect v-model="placing" label="Place it by" :choices="placings" />
    </FieldRow>
    <template v-if="placing === 'knownPoints'">
      <KnownPointFields
        v-for="(_, index) in place.known"
        :key="index"
        :index="index"
        :picking="picking === index"
        @pick="picking = picking === index ? undefined : index"
      />
    </template>
    <NumberField
      v-if="placing !== 'distances'"
      at="heightM"
      label="Height, if none"
      unit="m"
      :blank="`${HANDHELD_HEIGHT_M}`"
    />
    <PointField v-if="preview.placed" at="originM" label="The hall's corner in the file" flat />
  </div>
</template>

<style scoped>
.placed {
  display: flex;
  flex: 1;
  min-height: 0;
}
</style>
