<script setup lang="ts">
import { named } from '../../ui/controls/choice'
import ChoiceSelect from '../../ui/controls/ChoiceSelect.vue'
import { useResultStore } from './result-store'

const results = useResultStore()
</script>

<template>
  <ChoiceSelect v-model="results.slice" label="Slice shown" :choices="named(results.slices)" />
</template>
