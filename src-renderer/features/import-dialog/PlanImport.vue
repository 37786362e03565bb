<script setup lang="ts">
import { Ruler } from '@lucide/vue'
import { least } from 'd3-array'
import { computed, ref } from 'vue'
import type { Pair } from '../../../src-solver/geometry/planes'
import { applyPlan, planSizeMOf } from '../../../src-solver/previews/plan/apply-plan'
import { resizedClutterOf, SURFACE_PRESETS } from '../../../src-solver/media/hall-presets'
import { meaningOf, suggestedChoicesOf } from '../../../src-solver/previews/plan/layer-names'
import { apart, cornersOf, extentOf } from '../../../src-solver/previews/plan/lines'
import {
  sizeText,
  toDrawingIn,
  toMetresIn,
  type TracedPlan
} from '../../../src-solver/previews/plan/trace'
import type { PlanPreview } from '../../../src-solver/previews/previews'
import type { Scenario } from '../../../src-solver/scenario/schema'
import { attempt } from '../../state/editor/attempt'
import { commitEdit } from '../../state/editor/commit-edit'
import { useEditorStore } from '../../state/editor/editor-store'
import { handHeightM, middleOf, newScenario, newTransmitter } from '../../state/editor/new-objects'
import { usePlanStore } from '../../state/plan/plan-store'
import { useItemStore } from '../../state/project/item-store'
import { useScenarioStore } from '../../state/scenarios/scenario-store'
import { useNoticeStore } from '../../state/window/notice-store'
import CheckRow from '../../ui/controls/CheckRow.vue'
import ChoiceSelect from '../../ui/controls/ChoiceSelect.vue'
import IconButton from '../../ui/controls/IconButton.vue'
import { significant } from '../../ui/controls/number-text'
import FieldRow from '../../ui/forms/FieldRow.vue'
import NumberField from '../../ui/forms/NumberField.vue'
import VariantField from '../../ui/forms/VariantField.vue'
import { colourAt, usePalette } from '../../ui/theme/palette'
import { layoutDrawing, planLines, regionLine } from './drawings'
import EncodingField from './EncodingField.vue'
import LayerRow from './LayerRow.vue'
import { usePlanSettings, type PlanSettings } from './plan-settings'
import PlanDrawing from './PlanDrawing.vue'
import { editOf, proposalOf, useProposal } from './proposal'
import { HALL_UNITS, UNIT_LABELS } from './reading-choices'

/** A click goes to a point of the drawing that is this near. */
const SNAP_PX = 8

const props = defineProps<{ preview: PlanPreview }>()
const editor = useEditorStore()
const scenarios = useScenarioStore()
const palette = usePalette()

const { settings, set, views, choices, traced } = usePlanSettings(() => props.preview)
const isNew = ref(true)
const keepHall = ref(false)
const replace = ref(false)

const sizeM = computed(() =>
  typeof traced.value === 'string' ? undefined : planSizeMOf(traced.value)
)
const isDoubted = computed(() => {
  const { unit, scale, knownLengthM } = settings.value
  return props.preview.declaredUnit !== props.preview.likelyUnit && !(unit ?? scale ?? knownLengthM)
})
const isMarking = computed(() => (settings.value.marks?.length ?? 2) < 2)
const marksM = computed(() => settings.value.marks?.map(toMetresIn(choices.value)) ?? [])
const measuredM = computed(() =>
  marksM.value.length === 2 ? apart(marksM.value[0], marksM.value[1]) : sizeM.value?.[0]
)

/** The layers that are picked at first come first, since a plan may have dozens. */
const rows = computed(() => {
  const suggested = new Set(suggestedChoicesOf(props.preview.layers).map(({ name }) => name))
  return props.preview.layers
    .map((layer, index) => ({ layer, index }))
    .sort((a, b) => Number(suggested.has(b.layer.name)) - Number(suggested.has(a.layer.name)))
})
const units = computed(() =>
  [...new Set([...HALL_UNITS, props.preview.likelyUnit, choices.value.unit])].map((value) => ({
    value,
    label: UNIT_LABELS[value]
  }))
)
const parts = computed((): { value: PlanSettings['part']; label: string }[] => {
  const [{ part }, { length }] = [settings.value, views.value]
  return [
    ...views.value.map((_, value) => ({ value, label: `View ${value + 1} of ${length}` })),
    { value: 'all', label: 'The whole sheet' },
    ...(typeof part === 'object' ? [{ value: part, label: 'The marked part' }] : [])
  ]
})
const part = computed(() => {
  const { part } = settings.value
  return (parts.value.find(({ value }) => value === part) ?? parts.value[0]).value
})
const targets = computed(() => [
  { value: true, label: 'A new scenario' },
  ...(scenarios.openId ? [{ value: false, label: `The open one: ${editor.settled.name}` }] : [])
])

/** An empty hall the size of the plan, with its access point in the middle. */
function emptyHall(plan: TracedPlan): Scenario {
  const empty = newScenario(props.preview.name)
  const [lengthM, widthM] = planSizeMOf(plan)
  const sizeM: Scenario['hall']['sizeM'] = [lengthM, widthM, settings.value.ceilingM]
  // Steel behind the walls that the plan draws would reflect what really leaves the building.
  const wall = SURFACE_PRESETS.fittedConcrete.surface
  const surfaces = { ...empty.hall.surfaces, xMin: wall, xMax: wall, yMin: wall, yMax: wall }
  const hall = { sizeM, surfaces }
  // The clutter on the floor stands for machines, and would count those of the plan twice.
  const hasMachines = choices.value.layers.some(
    ({ name, as }) => as === 'machines' && meaningOf(name) !== 'columns'
  )
  return {
    ...empty,
    hall,
    clutter: resizedClutterOf(empty, hall)?.filter(({ region }) => !(hasMachines && region)),
    transmitters: [newTransmitter(sizeM, middleOf(sizeM))],
    slices: empty.slices.map((slice) => ({ ...slice, positionM: handHeightM(sizeM) }))
  }
}

const edit = computed(() => {
  const plan = traced.value
  if (typeof plan === 'string') return plan
  const intoOpen = { ...choices.value, keepHall: keepHall.value, replace: replace.value }
  return isNew.value
    ? attempt(() => applyPlan(props.preview, choices.value, emptyHall(plan), plan))
    : editOf((scenario) => applyPlan(props.preview, intoOpen, scenario, plan))
})
const lines = computed(() => planLines(props.preview, choices.value, palette.value))
const drawing = computed(() => ({
  ...(typeof edit.value === 'object' &&
    layoutDrawing(edit.value.scenario, palette.value, edit.value.originM)),
  lines: [...lines.value, ...regionLine(choices.value, palette.value)],
  ruler: marksM.value
}))

function mark(atM: Pair, metresPerPx: number): void {
  const nearest = least(
    lines.value.flatMap(({ paths }) => paths.flat()),
    (each) => apart(each, atM)
  )
  const point = nearest && apart(nearest, atM) < SNAP_PX * metresPerPx ? nearest : atM
  if (marksM.value.some((other) => apart(other, point) < metresPerPx)) return
  set({ marks: [...(settings.value.marks ?? []), toDrawingIn(choices.value)(point)] })
}

function takePart(from: Pair, to: Pair): void {
  const corners = cornersOf(extentOf([[from, to]]))
  set({ part: extentOf([corners.map(toDrawingIn(choices.value))]) })
}

async function create(scenario: Scenario): Promise<void> {
  const before = scenarios.openId
  await scenarios.create(scenario)
  const item = scenarios.items.find(({ id }) => id === scenarios.openId && id !== before)
  if (item)
    useNoticeStore().tell(`Made the scenario “${item.name}” from the plan.`, {
      label: 'Undo',
      run: () => useItemStore().remove('scenario', item)
    })
}

function add(scenario: Scenario): void {
  commitEdit(scenario, `Imported the plan “${props.preview.name}”.`)
  usePlanStore().fit()
}

function pickAll(picked: boolean): void {
  set({ layers: settings.value.layers.map((layer) => ({ ...layer, picked })) })
}

useProposal(() => proposalOf(edit.value, isNew.value ? create : add))
</script>

<template>
  <div class="shown">
    <PlanDrawing :drawing="drawing" :picking="isMarking" framing @pick="mark" @frame="takePart" />
    <p v-if="isMarking" class="warning">Click two points whose true distance you know.</p>
    <p v-else class="hint">
      Grey is what the solver will see. Faint lines are left out. Drag to take a part.
    </p>
  </div>
  <div class="choices plan-choices">
    <p class="size" :class="{ doubted: isDoubted }" role="status" aria-label="Size">
      {{ isDoubted ? 'Confirm the size' : 'Size' }}
      <strong>{{ sizeM ? sizeText(sizeM) : '–' }}</strong>
    </p>
    <div class="pair">
      <VariantField
        label="Drawn in"
        :kind="choices.unit"
        :choices="units"
        @choose="set({ unit: $event })"
      />
      <NumberField at="scale" label="Scale 1 :" :blank="significant(choices.scale ?? 1)" />
      <FieldRow label="Take">
        <ChoiceSelect
          :model-value="part"
          label="Part of the sheet"
          :choices="parts"
          @update:model-value="set({ part: $event })"
        />
      </FieldRow>
      <div class="known">
        <NumberField
          at="knownLengthM"
          :label="settings.marks ? 'True distance' : 'True length'"
          unit="m"
          :blank="measuredM ? significant(measuredM) : ''"
        />
        <IconButton
          :icon="Ruler"
          :label="settings.marks ? 'Forget the two points' : 'Scale by two points'"
          @click="set({ marks: settings.marks ? undefined : [], knownLengthM: undefined })"
        />
      </div>
      <FieldRow label="Into">
        <ChoiceSelect v-model="isNew" label="Into" :choices="targets" />
      </FieldRow>
      <NumberField at="rotationDeg" label="Turn left by" unit="°" blank="0" />
      <EncodingField />
      <NumberField v-if="isNew" at="ceilingM" label="Ceiling height" unit="m" />
    </div>
    <div v-if="!isNew" class="pair">
      <CheckRow v-model="keepHall" label="Keep the hall and the file's origin" />
      <CheckRow
        v-if="editor.settled.obstacles.length > 0"
        v-model="replace"
        label="Remove the present obstacles"
      />
    </div>
    <div class="actions">
      <h3 class="heading spacer">Layers</h3>
      <button type="button" class="button small" @click="pickAll(true)">All</button>
      <button type="button" class="button small" @click="pickAll(false)">None</button>
    </div>
    <ul class="layers" aria-label="Layers">
      <LayerRow
        v-for="{ layer, index } in rows"
        :key="layer.name"
        :at="`layers.${index}`"
        :layer="layer"
        :choice="settings.layers[index]"
        :colour="colourAt(palette, index)"
      />
    </ul>
  </div>
</template>

<style scoped>
.import .plan-choices {
  display: flex;
  flex-direction: column;
  width: 500px;
}

.size {
  padding: 5px 8px;
  border: 1px solid var(--line);
  border-radius: 6px;
}

.known {
  display: grid;
  grid-template-columns: minmax(0, 1fr) auto;
  align-items: start;
}

.doubted {
  border-color: var(--warning);
  background-color: var(--warning-soft);
}

.pair {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  gap: 6px 12px;
}

.layers {
  flex: 1;
  min-height: 90px;
  overflow-y: auto;
  border: 1px solid var(--line);
  border-radius: 6px;
}
</style>
