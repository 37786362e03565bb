<script setup lang="ts">
import type { Slice } from '../../../src-solver/scenario/schema'
import { useEditorStore } from '../../state/editor/editor-store'
import { newSlice } from '../../state/editor/new-objects'
import { labelled } from '../../ui/controls/choice'
import FieldGroup from '../../ui/forms/FieldGroup.vue'
import { useForm } from '../../ui/forms/form'
import NameField from '../../ui/forms/NameField.vue'
import NumberField from '../../ui/forms/NumberField.vue'
import VariantField from '../../ui/forms/VariantField.vue'

const PLANES = labelled<Slice['plane']>({
  horizontal: 'Horizontal (plan)',
  vertical: 'Vertical (side)',
  crossSection: 'Cross-section (end)'
})
const POSITIONS = { horizontal: 'Height z', vertical: 'At y', crossSection: 'At x' }

const props = defineProps<{ object: Slice }>()
const form = useForm()
const editor = useEditorStore()

function turn(plane: Slice['plane']): void {
  form.write('', {
    ...props.object,
    plane,
    positionM: newSlice(editor.settled.hall.sizeM, plane).positionM
  })
}
</script>

<template>
  <FieldGroup>
    <NameField />
    <VariantField label="Plane" :kind="object.plane" :choices="PLANES" @choose="turn" />
    <NumberField at="positionM" :label="POSITIONS[object.plane]" unit="m" />
    <NumberField at="spacingM" label="Sample spacing" unit="m" blank="automatic" />
    <NumberField
      at="averagingM"
      label="Local mean over"
      unit="m"
      hint="The local mean averages away the fading within this width."
    />
  </FieldGroup>
</template>
