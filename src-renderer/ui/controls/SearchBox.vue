<script setup lang="ts">
import { Search } from '@lucide/vue'
import { onMounted, useTemplateRef } from 'vue'

const props = defineProps<{ label: string; focused?: boolean }>()
const words = defineModel<string>({ required: true })
const input = useTemplateRef('input')

onMounted(() => props.focused && input.value?.focus())
</script>

<template>
  <label class="input">
    <Search class="affix" />
    <input
      ref="input"
      v-model="words"
      type="search"
      :aria-label="label"
      :placeholder="label"
      maxlength="200"
      spellcheck="false"
    />
  </label>
</template>
