<script setup lang="ts">
import { computed } from 'vue'
import type { ReadOptions } from '../../../src-solver/previews/options-schema'
import type { Preview, TableOutline } from '../../../src-solver/previews/previews'
import FieldRow from '../../ui/forms/FieldRow.vue'
import NumberField from '../../ui/forms/NumberField.vue'
import { useImportStore } from './import-store'
import OptionSelects from './OptionSelects.vue'
import { optionFieldsOf, withOption } from './reading-choices'

const props = defineProps<{ table: TableOutline; preview?: Preview; asked?: keyof ReadOptions }>()
const imports = useImportStore()

const fields = computed(() => optionFieldsOf(props.table, props.preview))
</script>

<template>
  <OptionSelects :fields="fields" :asked="asked">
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
        @change="
          imports.read(withOption(imports.options, 'skipBadRows', !imports.options.skipBadRows))
        "
      />
    </FieldRow>
  </OptionSelects>
</template>
