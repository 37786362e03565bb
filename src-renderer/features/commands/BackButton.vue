<script setup lang="ts">
import { ArrowLeft } from '@lucide/vue'
import IconButton from '../../ui/controls/IconButton.vue'
import { useShellStore } from '../../state/window/window-store'

const shell = useShellStore()
</script>

<template>
  <IconButton
    :icon="ArrowLeft"
    label="Back to the scenario"
    @click="shell.workspace = 'scenario'"
  />
</template>
