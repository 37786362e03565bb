<script setup lang="ts">
import { provideScope } from './form'

const props = defineProps<{ at: string }>()
provideScope(() => props.at)
</script>

<template>
  <slot />
</template>
