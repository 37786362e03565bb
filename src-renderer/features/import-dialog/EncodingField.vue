<script setup lang="ts">
import ChoiceSelect from '../../ui/controls/ChoiceSelect.vue'
import FieldRow from '../../ui/forms/FieldRow.vue'
import { useImportStore } from './import-store'
import { ENCODINGS, withOption } from './reading-choices'

const imports = useImportStore()
</script>

<template>
  <FieldRow label="Encoding">
    <ChoiceSelect
      label="Encoding"
      :choices="[{ value: undefined, label: 'As found' }, ...ENCODINGS]"
      :model-value="imports.options.encoding"
      @update:model-value="imports.read(withOption(imports.options, 'encoding', $event))"
    />
  </FieldRow>
</template>
