<script setup lang="ts">
import { computed } from 'vue'
import { VISIBILITY_LAW, concentrationMgM3Of } from '../../../src-solver/media/dust'
import { DUST_PRESETS } from '../../../src-solver/media/dust-presets'
import type { DustPresetName } from '../../../src-solver/media/dust-presets'
import type { DustProfile, DustSizes } from '../../../src-solver/scenario/schema'
import { labelled, type Choice } from '../../ui/controls/choice'
import ChoiceField from '../../ui/forms/ChoiceField.vue'
import FieldGroup from '../../ui/forms/FieldGroup.vue'
import { useForm } from '../../ui/forms/form'
import NumberField from '../../ui/forms/NumberField.vue'
import NumberRowsField from '../../ui/forms/NumberRowsField.vue'
import VariantField from '../../ui/forms/VariantField.vue'
import { DUST_MATERIALS } from '../materials/material-choices'
import PermittivityFields from '../materials/PermittivityFields.vue'
import { equivalentText, measureOf, restated, type Measure } from './amount'
import AmountScale from './AmountScale.vue'

const OWN_MATERIAL: DustProfile['material'] = {
  permittivity: { real: 8, loss: 2 },
  densityKgM3: 2440
}
const MATERIALS: readonly Choice<DustPresetName | 'custom'>[] = [
  ...DUST_MATERIALS,
  { value: 'custom', label: 'Custom material' }
]
const MEASURES = labelled<Measure>({ concentration: 'Concentration', visibility: 'Visibility' })
const SIZES: Record<DustSizes['type'] | 'fine', DustSizes | undefined> = {
  fine: undefined,
  single: { type: 'single', diameterUm: 100 },
  lognormal: { type: 'lognormal', massMedianDiameterUm: 100, geometricSd: 1.8 },
  table: {
    type: 'table',
    basis: 'mass',
    bins: [
      { diameterUm: 10, share: 30 },
      { diameterUm: 100, share: 70 }
    ]
  }
}
const SIZE_KINDS = labelled<keyof typeof SIZES>({
  fine: 'Very fine (Rayleigh)',
  single: 'One size (Mie)',
  lognormal: 'Lognormal (Mie)',
  table: 'Table (Mie)'
})
const BASES = labelled({ mass: 'Mass', number: 'Number' })

const props = defineProps<{ profile: DustProfile; withScale?: boolean }>()
const form = useForm()

const material = computed(() =>
  typeof props.profile.material === 'string' ? props.profile.material : 'custom'
)
const standIn = computed(() =>
  material.value === 'custom' ? undefined : DUST_PRESETS[material.value].standInNotice
)
</script>

<template>
  <FieldGroup title="Amount">
    <VariantField
      label="Given as"
      :kind="measureOf(profile.amount)"
      :choices="MEASURES"
      @choose="form.write('amount', restated(profile.amount, $event))"
    />
    <template v-if="'visibilityM' in profile.amount">
      <NumberField
        at="amount.visibilityM"
        label="Visibility"
        unit="m"
        :hint="equivalentText(profile.amount)"
      />
      <NumberField
        at="amount.massConstantKgM3"
        label="Constant C"
        unit="kg/m³"
        :blank="VISIBILITY_LAW.massConstantKgM3.toExponential()"
      />
      <NumberField
        at="amount.exponent"
        label="Exponent γ"
        :blank="String(VISIBILITY_LAW.exponent)"
        hint="The concentration is C divided by the visibility in km to the power γ."
      />
    </template>
    <NumberField
      v-else
      at="amount.concentrationMgM3"
      label="Concentration"
      unit="mg/m³"
      :hint="equivalentText(profile.amount)"
    />
    <AmountScale v-if="withScale" :concentration-mg-m3="concentrationMgM3Of(profile)" />
  </FieldGroup>
  <FieldGroup title="Grains">
    <VariantField
      label="Material"
      :kind="material"
      :choices="MATERIALS"
      :hint="standIn"
      @choose="form.write('material', $event === 'custom' ? OWN_MATERIAL : $event)"
    />
    <template v-if="material === 'custom'">
      <PermittivityFields />
      <NumberField at="material.densityKgM3" label="Density" unit="kg/m³" />
    </template>
    <VariantField
      label="Sizes"
      :kind="profile.sizes?.type ?? 'fine'"
      :choices="SIZE_KINDS"
      @choose="form.write('sizes', SIZES[$event])"
    />
    <NumberField
      v-if="profile.sizes?.type === 'single'"
      at="sizes.diameterUm"
      label="Diameter"
      unit="µm"
    />
    <template v-if="profile.sizes?.type === 'lognormal'">
      <NumberField at="sizes.massMedianDiameterUm" label="Median by mass" unit="µm" />
      <NumberField at="sizes.geometricSd" label="Geometric SD" />
    </template>
    <template v-if="profile.sizes?.type === 'table'">
      <ChoiceField at="sizes.basis" label="Shares by" :choices="BASES" />
      <NumberRowsField
        at="sizes.bins"
        label="Size classes"
        hint="One to a line: diameter in µm; share. The shares need not add up to 100."
        :columns="['diameterUm', 'share']"
      />
    </template>
  </FieldGroup>
</template>
