<script setup lang="ts">
import { readOptionsSchema, type ReadOptions } from '../../../src-solver/previews/options-schema'
import { createForm, provideForm } from '../../ui/forms/form'
import VariantField from '../../ui/forms/VariantField.vue'
import { useImportStore } from './import-store'
import { withOption, type OptionField } from './reading-choices'

defineProps<{ fields: readonly OptionField[]; asked?: keyof ReadOptions }>()
const imports = useImportStore()
// The fields in the slot edit the same options.
provideForm(
  createForm({ schema: readOptionsSchema, value: () => imports.options, change: imports.read })
)
</script>

<template>
  <section class="choices reading" aria-label="How to read the file">
    <h3 class="heading">How to read it</h3>
    <VariantField
      v-for="{ option, label, choices } in fields"
      :key="option"
      :label="label"
      :class="{ asked: option === asked }"
      :choices="[
        { value: undefined, label: option === asked ? 'Choose…' : 'As found' },
        ...choices
      ]"
      :kind="imports.options[option]"
      @choose="imports.read(withOption(imports.options, option, $event))"
    />
    <slot />
  </section>
</template>

<style scoped>
.import .reading {
  width: 236px;
  padding-right: 14px;
  border-right: 1px solid var(--line);
}

.reading :deep(.field) {
  grid-template-columns: 86px minmax(0, 1fr);
}

.reading :deep(.asked .input) {
  border-color: var(--warning);
  background-color: var(--warning-soft);
}

.reading :deep(.asked .label) {
  color: var(--warning);
  font-weight: 600;
}
</style>
