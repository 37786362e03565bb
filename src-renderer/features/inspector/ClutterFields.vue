<script setup lang="ts">
import { Plus, Trash2 } from '@lucide/vue'
import { computed, nextTick, ref, useTemplateRef, watch } from 'vue'
import { bodyOfHall } from '../../../src-solver/geometry/body'
import {
  CLUTTER_PRESETS,
  clutterPresetOf,
  extentOf,
  RACK_PRESETS,
  rackClutterOf,
  withClutterPreset,
  type ClutterPresetName,
  type RackPresetName
} from '../../../src-solver/media/hall-presets'
import type { Clutter, Scenario } from '../../../src-solver/scenario/schema'
import { useEditorStore } from '../../state/editor/editor-store'
import { freeName } from '../../state/editor/edits'
import { labelled } from '../../ui/controls/choice'
import IconButton from '../../ui/controls/IconButton.vue'
import PageTurner from '../../ui/controls/PageTurner.vue'
import FieldGroup from '../../ui/forms/FieldGroup.vue'
import FieldScope from '../../ui/forms/FieldScope.vue'
import { useForm } from '../../ui/forms/form'
import NameField from '../../ui/forms/NameField.vue'
import NumberField from '../../ui/forms/NumberField.vue'
import VariantField from '../../ui/forms/VariantField.vue'
import { presetChoicesOf } from '../materials/material-choices'
import BoxFields from './BoxFields.vue'
import PartBox from './PartBox.vue'

const PAGE = 3
const OWN = { value: 'own', label: 'My own figures' } as const
const KINDS = [{ value: 'none', label: 'None' } as const, ...presetChoicesOf(CLUTTER_PRESETS)]
const RACKS = presetChoicesOf(RACK_PRESETS)
const EXTENTS = labelled({ hall: 'The whole hall', region: 'A region' })
/** A guess for a hall with some undrawn pipes and goods. */
const FIRST_GUESS = { meanFreePathM: 25, absorption: 0.7 }

const props = defineProps<{ scenario: Scenario }>()
const editor = useEditorStore()
const form = useForm()
const offset = ref(0)
const all = computed(() => props.scenario.clutter ?? [])
const listed = computed(() =>
  all.value.map((clutter, index) => ({ clutter, index })).slice(offset.value, offset.value + PAGE)
)

const kind = computed(() => clutterPresetOf(props.scenario))
const hint = computed(() => {
  if (kind.value === 'none' || kind.value === 'own')
    return 'Machines, pipes and goods that are not drawn. They weaken the direct wave and fill in shadows.'
  const { looks, source } = CLUTTER_PRESETS[kind.value]
  return `${looks} ${source}`
})

function choose(name: ClutterPresetName | 'none' | 'own'): void {
  if (name === 'own') return
  // A selection goes by its place in the list, which is about to change.
  editor.select([])
  form.write('clutter', withClutterPreset(props.scenario, name))
}

const rackOf = (clutter: Clutter): RackPresetName | undefined =>
  RACKS.find(({ value }) => {
    const { meanFreePathM, absorption } = rackClutterOf(value)
    return clutter.meanFreePathM === meanFreePathM && clutter.absorption === absorption
  })?.value

function rackSourceOf(clutter: Clutter): string | undefined {
  const rack = rackOf(clutter)
  return rack && RACK_PRESETS[rack].source
}

function store(index: number, name: RackPresetName | 'own'): void {
  if (name !== 'own')
    form.write(`clutter.${index}`, { ...all.value[index], ...rackClutterOf(name) })
}

const list = useTemplateRef('list')
const selected = computed(() => editor.selection.findLast((each) => each.kind === 'clutter')?.index)
watch(
  selected,
  async (index) => {
    if (index === undefined) return
    offset.value = PAGE * Math.floor(index / PAGE)
    await nextTick()
    list.value?.querySelector('[aria-current]')?.scrollIntoView({ block: 'nearest' })
  },
  { immediate: true }
)

function add(): void {
  const count = all.value.length
  const name = freeName(`Clutter ${count + 1}`, new Set(all.value.map((each) => each.name)))
  form.write('clutter', [...all.value, { name, ...FIRST_GUESS }])
  offset.value = PAGE * Math.floor(count / PAGE)
}

function remove(index: number): void {
  const rest = all.value.toSpliced(index, 1)
  form.write('clutter', rest.length > 0 ? rest : undefined)
}

function extend(index: number, extent: 'hall' | 'region'): void {
  const [length, width, height] = props.scenario.hall.sizeM
  const lowerHalf = bodyOfHall({ sizeM: [length, width, height / 2] })
  form.write(`clutter.${index}.region`, extent === 'region' ? lowerHalf : undefined)
}
</script>

<template>
  <FieldGroup title="Clutter">
    <VariantField
      label="Not drawn"
      :kind="kind"
      :choices="kind === 'own' ? [OWN, ...KINDS] : KINDS"
      :hint="hint"
      @choose="choose"
    />
    <div v-if="all.length > 0" ref="list" class="list">
      <FieldScope v-for="{ clutter, index } in listed" :key="index" :at="`clutter.${index}`">
        <PartBox :title="clutter.name" :aria-current="index === selected || undefined">
          <template #action>
            <IconButton :icon="Trash2" :label="`Remove ${clutter.name}`" @click="remove(index)" />
          </template>
          <NameField />
          <VariantField
            v-if="extentOf(scenario.hall, clutter) === 'region'"
            label="Stored there"
            :kind="rackOf(clutter) ?? 'own'"
            :choices="rackOf(clutter) ? RACKS : [OWN, ...RACKS]"
            :hint="rackSourceOf(clutter)"
            @choose="store(index, $event)"
          />
          <NumberField
            at="meanFreePathM"
            label="Mean free path"
            unit="m"
            hint="How far a wave goes before it meets something."
          />
          <NumberField
            at="absorption"
            label="Absorption"
            hint="From 0 to 1. The rest leaves in all directions."
          />
          <VariantField
            label="Fills"
            :kind="clutter.region ? 'region' : 'hall'"
            :choices="EXTENTS"
            @choose="extend(index, $event)"
          />
          <FieldScope v-if="clutter.region" at="region"><BoxFields /></FieldScope>
        </PartBox>
      </FieldScope>
    </div>
    <PageTurner v-model="offset" :total="all.length" :size="PAGE" />
    <div class="actions">
      <button type="button" class="button" @click="add"><Plus /> Clutter</button>
    </div>
  </FieldGroup>
</template>

<style scoped>
.list {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 6px;
}

[aria-current] {
  outline: 1px solid var(--accent);
}
</style>
