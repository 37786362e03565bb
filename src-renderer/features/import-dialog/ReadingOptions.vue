<script setup lang="ts">
import { computed } from 'vue'
import { readOptionsSchema, type ReadOptions } from '../../../src-solver/previews/options'
import type { Preview, TableOutline } from '../../../src-solver/previews/previews'
import ChoiceSelect from '../../ui/controls/ChoiceSelect.vue'
import FieldRow from '../../ui/forms/FieldRow.vue'
import { createForm, provideForm } from '../../ui/forms/form'
import NumberField from '../../ui/forms/NumberField.vue'
import { useImportStore } from './import-store'
import { optionFieldsOf, withOption } from './reading-choices'

const props = defineProps<{ table: TableOutline; preview?: Preview; asked?: keyof ReadOptions }>()
const imports = useImportStore()

provideForm(
  createForm({ schema: readOptionsSchema, value: () => imports.options, change: imports.read })
)

const fields = computed(() => optionFieldsOf(props.table, props.preview))

function set(option: keyof ReadOptions, value: unknown): void {
  void imports.read(withOption(imports.options, option, value))
}
</script>

<template>
  <section class="choices reading" aria-label="How to read the file">
    <h3 class="heading">How to read it</h3>
    <FieldRow
      v-for="{ option, label, choices } in fields"
      :key="option"
      :label="label"
      :class="{ asked: option === asked }"
    >
      <ChoiceSelect
        :label="label"
        :choices="[
          { value: undefined, label: option === asked ? 'Choose…' : 'As found' },
          ...choices
        ]"
        :model-value="imports.options[option]"
        @update:model-value="set(option, $event)"
      />
    </FieldRow>
    <NumberField
      at="headerLine"
      label="Titles on line"
      :blank="String(table.headerLine)"
      hint="0 for a table without titles."
      :class="{ asked: asked === 'headerLine' }"
    />
    <FieldRow label="Skip bad rows">
      <input
        type="checkbox"
        aria-label="Skip bad rows"
        :checked="imports.options.skipBadRows"
        @change="set('skipBadRows', !imports.options.skipBadRows)"
      />
    </FieldRow>
  </section>
</template>

<style scoped>
.import .reading {
  width: 236px;
  padding-right: 14px;
  border-right: 1px solid var(--line);
}

.field {
  grid-template-columns: 86px minmax(0, 1fr);
}

.asked :deep(.input) {
  border-color: var(--warning);
  background-color: var(--warning-soft);
}

.asked :deep(.label) {
  color: var(--warning);
  font-weight: 600;
}
</style>
