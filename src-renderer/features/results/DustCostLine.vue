<script setup lang="ts">
import { Cloud } from '@lucide/vue'
import { computed } from 'vue'
import type { DustCost } from '../../../src-solver/run/result'

const props = defineProps<{ costs: readonly DustCost[] }>()
const worst = computed(() => props.costs.toSorted((a, b) => b.worstLossDb - a.worstLossDb).at(0))
const firstSentence = (text: string): string => text.split(/(?<=\.) /)[0]
</script>

<template>
  <p v-if="worst" class="cost hint" :title="worst.summary">
    <Cloud /><span>{{ firstSentence(worst.summary) }}</span>
  </p>
</template>

<style scoped>
.cost {
  display: flex;
  align-items: center;
  gap: 6px;
  margin-left: auto;
  padding-left: 6px;
  line-height: 1.25;
}
</style>
