<script setup lang="ts">
import type { Component } from 'vue'
import HoverTip from './HoverTip.vue'

defineOptions({ inheritAttrs: false })
defineProps<{ icon: Component; label: string; shortcut?: string }>()
</script>

<template>
  <HoverTip :text="label" :shortcut="shortcut">
    <button type="button" class="icon-button" :aria-label="label" v-bind="$attrs">
      <component :is="icon" />
    </button>
  </HoverTip>
</template>
