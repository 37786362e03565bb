<script setup lang="ts">
import { ArrowLeft } from '@lucide/vue'
import { useWindowStore } from '../../state/window/window-store'
import IconButton from '../../ui/controls/IconButton.vue'

const appWindow = useWindowStore()
</script>

<template>
  <IconButton
    :icon="ArrowLeft"
    label="Back to the scenario"
    @click="appWindow.workspace = 'scenario'"
  />
</template>
