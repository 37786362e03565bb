<script setup lang="ts">
import { computed, ref, shallowRef, watch } from 'vue'
import { z } from 'zod'
import {
  applyPlan,
  PLAN_DEFAULTS,
  planSizeMOf,
  suggestedChoiceOf,
  type LayerChoice,
  type PlanChoices
} from '../../../src-solver/previews/plan'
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
import { significant } from '../../ui/controls/number-text'
import FieldRow from '../../ui/forms/FieldRow.vue'
import { createForm, provideForm } from '../../ui/forms/form'
import NumberField from '../../ui/forms/NumberField.vue'
import { usePalette } from '../../ui/theme/palette'
import { layerColourOf, layoutDrawing, planLines } from './drawings'
import EncodingField from './EncodingField.vue'
import LayerRow from './LayerRow.vue'
import PlanDrawing from './PlanDrawing.vue'
import { editOf, proposalOf, useProposal } from './proposal'
import { HALL_UNITS, UNIT_LABELS } from './reading-choices'

interface Settings {
  readonly layers: (LayerChoice & { picked: boolean })[]
  readonly ceilingM: number
  readonly rotationDeg?: number
  readonly stepM?: number
}

const length = z.number().min(0.01).max(1000).optional()
const SCHEMA = z.object({
  layers: z.array(z.object({ heightM: length, thicknessM: length })),
  ceilingM: z.number().min(1).max(1000),
  rotationDeg: z.number().min(-360).max(360).optional(),
  stepM: length
})

const props = defineProps<{ preview: PlanPreview }>()
const editor = useEditorStore()
const scenarios = useScenarioStore()
const palette = usePalette()

const suggested = (): Settings['layers'] =>
  props.preview.layers.map((layer) => {
    const choice = suggestedChoiceOf(layer)
    return { name: layer.name, as: 'partitions', material: 'brick', ...choice, picked: !!choice }
  })

const settings = shallowRef<Settings>({ layers: suggested(), ceilingM: 6 })
const unit = ref(props.preview.likelyUnit)
const isNew = ref(true)
const keepHall = ref(false)
const replace = ref(false)

provideForm(
  createForm({
    schema: SCHEMA,
    value: () => settings.value,
    change: (next) => (settings.value = next)
  })
)
watch(
  () => props.preview,
  () => (settings.value = { ...settings.value, layers: suggested() }),
  { flush: 'sync' }
)

const choices = computed((): PlanChoices => ({
  ...settings.value,
  unit: unit.value,
  layers: settings.value.layers.filter(({ picked }) => picked),
  keepHall: keepHall.value && !isNew.value,
  replace: replace.value
}))

const units = computed(() =>
  [...new Set([...HALL_UNITS, props.preview.likelyUnit])].map((value) => {
    const sizeM = planSizeMOf(props.preview, { ...choices.value, unit: value })
    const size = sizeM.map((side) => significant(side)).join(' × ')
    const said = value === props.preview.declaredUnit ? ' (as declared)' : ''
    return { value, label: `${size} m: drawn in ${UNIT_LABELS[value].toLowerCase()}${said}` }
  })
)
const targets = computed(() => [
  { value: true, label: 'A new scenario' },
  ...(scenarios.openId ? [{ value: false, label: `The open one: ${editor.settled.name}` }] : [])
])

/** An empty hall the size of the plan, with its access point in the middle. */
function emptyHall(): Scenario {
  const empty = newScenario(props.preview.name)
  const [lengthM, widthM] = planSizeMOf(props.preview, choices.value)
  const sizeM: Scenario['hall']['sizeM'] = [lengthM, widthM, settings.value.ceilingM]
  return {
    ...empty,
    hall: { ...empty.hall, sizeM },
    transmitters: [newTransmitter(sizeM, middleOf(sizeM))],
    slices: empty.slices.map((slice) => ({ ...slice, positionM: handHeightM(sizeM) }))
  }
}

const edit = computed(() =>
  isNew.value
    ? attempt(() => applyPlan(props.preview, choices.value, emptyHall()))
    : editOf((scenario) => applyPlan(props.preview, choices.value, scenario))
)
const drawing = computed(() => ({
  ...(typeof edit.value === 'object' &&
    layoutDrawing(edit.value.scenario, palette.value, edit.value.originM)),
  lines: planLines(props.preview, choices.value, palette.value)
}))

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
  const layers = settings.value.layers.map((layer) => ({ ...layer, picked }))
  settings.value = { ...settings.value, layers }
}

useProposal(() => proposalOf(edit.value, isNew.value ? create : add))
</script>

<template>
  <div class="shown">
    <PlanDrawing :drawing="drawing" />
    <p class="hint">Grey boxes are what the solver will see. Faint lines are left out.</p>
  </div>
  <div class="choices plan-choices">
    <FieldRow
      label="Confirm the size"
      :class="{ doubted: preview.declaredUnit !== preview.likelyUnit }"
    >
      <ChoiceSelect v-model="unit" label="Size" :choices="units" />
    </FieldRow>
    <FieldRow label="Into">
      <ChoiceSelect v-model="isNew" label="Into" :choices="targets" />
    </FieldRow>
    <div class="pair">
      <NumberField at="rotationDeg" label="Turn left by" unit="°" blank="0" />
      <NumberField at="stepM" label="Steps on slants" unit="m" :blank="`${PLAN_DEFAULTS.stepM}`" />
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
        v-for="(layer, index) in preview.layers"
        :key="layer.name"
        :at="`layers.${index}`"
        :layer="layer"
        :choice="settings.layers[index]"
        :colour="layerColourOf(index, palette)"
      />
    </ul>
  </div>
</template>

<style scoped>
.import .plan-choices {
  display: flex;
  flex-direction: column;
  width: 460px;
}

.doubted :deep(.input) {
  border-color: var(--warning);
  background-color: var(--warning-soft);
}

.pair {
  display: grid;
  grid-template-columns: 1fr 1fr;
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
