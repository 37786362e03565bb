<script setup lang="ts">
import { computed } from 'vue'
import type { ReadOptions } from '../../../src-solver/previews/options-schema'
import NumberField from '../../ui/forms/NumberField.vue'
import OptionSelects from './OptionSelects.vue'
import { patternFieldsOf } from './reading-choices'

const props = defineProps<{ patterns: readonly string[]; asked?: keyof ReadOptions }>()
const fields = computed(() => patternFieldsOf(props.patterns))
</script>

<template>
  <OptionSelects :fields="fields" :asked="asked">
    <NumberField
      at="gainDbi"
      label="Gain"
      unit="dBi"
      :blank="asked === 'gainDbi' ? '' : 'As found'"
      :class="{ asked: asked === 'gainDbi' }"
    />
  </OptionSelects>
</template>
