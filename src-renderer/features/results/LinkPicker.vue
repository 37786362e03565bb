<script setup lang="ts">
import { named } from '../../ui/controls/choice'
import ChoiceSelect from '../../ui/controls/ChoiceSelect.vue'
import { useResultStore } from './result-store'

const results = useResultStore()
</script>

<template>
  <div class="bar">
    <ChoiceSelect
      v-if="results.transmitters.length > 1"
      v-model="results.transmitter"
      label="Transmitter shown"
      :choices="named(results.transmitters)"
    />
    <ChoiceSelect
      v-model="results.receiver"
      label="Receiver shown"
      :choices="named(results.receivers)"
    />
    <slot />
  </div>
</template>

<style scoped>
select {
  flex: none;
  max-width: 170px;
}
</style>
