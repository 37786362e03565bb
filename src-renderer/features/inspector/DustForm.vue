<script setup lang="ts">
import { BookMarked } from '@lucide/vue'
import { computed } from 'vue'
import { boxAround, type Box } from '../../../src-solver/geometry/body'
import { dustLossDbPerKm } from '../../../src-solver/media/dust'
import { rayleighWarning } from '../../../src-solver/media/warnings'
import type { Dust } from '../../../src-solver/scenario/schema'
import { useEditorStore } from '../../state/editor/editor-store'
import { mapPoint, tidy } from '../../state/editor/objects'
import { profileOf, useDustStore } from '../../state/project/dust-store'
import ActionMenu from '../../ui/controls/ActionMenu.vue'
import { labelled, type MenuAction } from '../../ui/controls/choice'
import NoteBox from '../../ui/controls/NoteBox.vue'
import FieldGroup from '../../ui/forms/FieldGroup.vue'
import FieldScope from '../../ui/forms/FieldScope.vue'
import { useForm } from '../../ui/forms/form'
import NameField from '../../ui/forms/NameField.vue'
import NumberField from '../../ui/forms/NumberField.vue'
import VariantField from '../../ui/forms/VariantField.vue'
import DustFields from '../dust/DustFields.vue'
import BoxFields from './BoxFields.vue'
import LossFigures from './LossFigures.vue'

const EXTENTS = labelled({ hall: 'The whole hall', region: 'A region' })

const props = defineProps<{ object: Dust }>()
const form = useForm()
const editor = useEditorStore()
const library = useDustStore()

function middleOfHall(): Box {
  const hallM = editor.settled.hall.sizeM
  return boxAround([
    mapPoint(hallM, (size, axis) => (axis === 2 ? 0 : tidy(size / 4))),
    mapPoint(hallM, (size, axis) => (axis === 2 ? size : tidy((3 * size) / 4)))
  ])
}

const lossDbPerKm = (frequencyHz: number): number =>
  dustLossDbPerKm(props.object, frequencyHz, 'mie', editor.settled.atmosphere)

const warning = computed(() => rayleighWarning(props.object, editor.settled))

const fromLibrary = computed((): MenuAction[] =>
  library.entries.map(({ profile: { name, material, amount, sizes } }) => ({
    label: name,
    run() {
      const dust = { ...props.object, material, amount, sizes }
      if (!sizes) delete dust.sizes
      form.write('', dust)
    }
  }))
)
</script>

<template>
  <FieldGroup>
    <NameField />
    <div class="actions">
      <ActionMenu :actions="fromLibrary">
        <button type="button" class="button wide"><BookMarked /> Take from library</button>
      </ActionMenu>
      <button type="button" class="button" @click="library.keep(profileOf(object))">
        Save to library
      </button>
    </div>
  </FieldGroup>
  <DustFields :profile="object" with-scale />
  <FieldGroup v-if="warning"
    ><NoteBox tone="warning">{{ warning.message }}</NoteBox></FieldGroup
  >
  <FieldGroup title="Where it lies">
    <VariantField
      label="Fills"
      :kind="object.region ? 'region' : 'hall'"
      :choices="EXTENTS"
      @choose="form.write('region', $event === 'region' ? middleOfHall() : undefined)"
    />
    <FieldScope v-if="object.region" at="region"><BoxFields /></FieldScope>
    <NumberField
      at="scaleHeightM"
      label="Scale height"
      unit="m"
      blank="even dust"
      hint="The amount holds at the bottom and falls by 1/e with each scale height."
    />
  </FieldGroup>
  <LossFigures title="Loss in this dust" :loss-db-per-km="lossDbPerKm" />
</template>
