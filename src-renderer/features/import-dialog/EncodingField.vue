<script setup lang="ts">
import VariantField from '../../ui/forms/VariantField.vue'
import { useImportStore } from './import-store'
import { ENCODINGS, withOption } from './reading-choices'

const imports = useImportStore()
</script>

<template>
  <VariantField
    label="Encoding"
    :choices="[{ value: undefined, label: 'As found' }, ...ENCODINGS]"
    :kind="imports.options.encoding"
    @choose="imports.read(withOption(imports.options, 'encoding', $event))"
  />
</template>
