<script setup lang="ts">
import type { Hall } from '../../../src-solver/scenario/schema'
import { useEditorStore } from '../../state/editor/editor-store'
import { labelled } from '../../ui/controls/choice'
import FieldGroup from '../../ui/forms/FieldGroup.vue'
import NameField from '../../ui/forms/NameField.vue'
import NumberListField from '../../ui/forms/NumberListField.vue'
import PointField from '../../ui/forms/PointField.vue'
import SurfaceFields from '../materials/SurfaceFields.vue'
import PictureForm from '../picture/PictureForm.vue'

const SURFACES = labelled<keyof Hall['surfaces']>({
  floor: 'Floor',
  ceiling: 'Ceiling',
  xMin: 'Left wall (x = 0)',
  xMax: 'Right wall',
  yMin: 'Near wall (y = 0)',
  yMax: 'Far wall'
})

const editor = useEditorStore()
</script>

<template>
  <FieldGroup title="Scenario">
    <NameField />
    <NumberListField at="frequenciesGHz" label="Frequencies" unit="GHz" />
    <PointField at="hall.sizeM" label="Hall size" />
  </FieldGroup>
  <FieldGroup title="Surfaces">
    <SurfaceFields
      v-for="{ value, label } in SURFACES"
      :key="value"
      :at="`hall.surfaces.${value}`"
      :label="label"
      :surface="editor.scenario.hall.surfaces[value]"
    />
  </FieldGroup>
  <PictureForm />
</template>
