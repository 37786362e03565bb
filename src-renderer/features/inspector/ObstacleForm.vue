<script setup lang="ts">
import { computed } from 'vue'
import type { Obstacle } from '../../../src-solver/scenario/schema'
import FieldGroup from '../../ui/forms/FieldGroup.vue'
import { useForm } from '../../ui/forms/form'
import NameField from '../../ui/forms/NameField.vue'
import NumberField from '../../ui/forms/NumberField.vue'
import VariantField from '../../ui/forms/VariantField.vue'
import PermittivityFields from '../materials/PermittivityFields.vue'
import BoxFields from './BoxFields.vue'
import { FILLINGS, filledWith, fillingOf } from './obstacle-filling'

const props = defineProps<{ object: Obstacle }>()
const form = useForm()
const filling = computed(() => fillingOf(props.object))
</script>

<template>
  <FieldGroup>
    <NameField />
    <BoxFields />
    <VariantField
      label="Material"
      :kind="filling"
      :choices="FILLINGS"
      @choose="form.write('', filledWith(object, $event))"
    />
    <PermittivityFields v-if="filling === 'custom'" />
    <NumberField
      v-if="filling === 'goods'"
      at="lossDbPerM"
      label="Loss"
      unit="dB/m"
      hint="Goods absorb and do not reflect."
    />
  </FieldGroup>
</template>
