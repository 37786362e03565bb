<script setup lang="ts">
import { shallowRef } from 'vue'
import { z } from 'zod'
import { useVerdictStore } from '../../state/runs/verdict-store'
import FieldGroup from '../../ui/forms/FieldGroup.vue'
import { formOver, provideForm } from '../../ui/forms/form'
import NumberField from '../../ui/forms/NumberField.vue'
import { useTypingStore } from '../../ui/forms/typing-store'
import JobProgress from './JobProgress.vue'

const verdicts = useVerdictStore()
const typing = useTypingStore()
const search = shallowRef<{ upToGM3?: number }>({})

provideForm(formOver(search, z.object({ upToGM3: z.number().min(0.001).max(1e5).optional() })))
</script>

<template>
  <FieldGroup title="Dust margin">
    <p v-if="verdicts.verdict?.withoutDust.passes === false" class="muted">
      There is none while the plan fails in clear air.
    </p>
    <JobProgress v-else-if="verdicts.marginJob" :job="verdicts.marginJob" />
    <template v-else>
      <p v-if="verdicts.margin" class="found" role="status">{{ verdicts.margin.summary }}</p>
      <p v-else class="muted">
        How much dust can the plan take? This thickens it until the requirement fails, in a few more
        runs.
      </p>
      <NumberField at="upToGM3" label="Try up to" unit="g/m³" blank="1000" />
      <button
        type="button"
        class="button"
        :disabled="typing.hasRefusedText"
        @click="verdicts.findMargin(search.upToGM3 && 1000 * search.upToGM3)"
      >
        {{ verdicts.margin ? 'Search again' : 'Find the dust margin' }}
      </button>
    </template>
  </FieldGroup>
</template>

<style scoped>
.found {
  font-weight: 500;
  overflow-wrap: anywhere;
}
</style>
