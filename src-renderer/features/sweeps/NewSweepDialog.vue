<script setup lang="ts">
import { Plus, X } from '@lucide/vue'
import { refDebounced } from '@vueuse/core'
import { computed, ref, shallowRef } from 'vue'
import { sweepValues } from '../../../src-solver/compare/sweep'
import {
  SWEEP_INPUTS,
  sweepAxesSchema,
  type SweepAxis
} from '../../../src-solver/compare/sweep-axes'
import { useEditorStore } from '../../state/editor/editor-store'
import { api } from '../../state/host/api'
import { useFetched } from '../../state/host/fetched'
import IconButton from '../../ui/controls/IconButton.vue'
import ModalDialog from '../../ui/controls/ModalDialog.vue'
import NoteBox from '../../ui/controls/NoteBox.vue'
import { duration } from '../../ui/controls/number-text'
import { formOver, provideForm } from '../../ui/forms/form'
import { useTypingStore } from '../../ui/forms/typing-store'
import AxisFields from './AxisFields.vue'
import { canSweep, firstAxis } from './first-axis'
import { useSweepStore } from './sweep-store'
import { stepText } from './sweep-text'

const QUIET_MS = 300
const MOST_LISTED = 7

const emit = defineEmits<{ close: [] }>()
const sweeps = useSweepStore()
const typing = useTypingStore()
const scenario = useEditorStore().settled

const first = canSweep(scenario, 'visibilityM') ? 'visibilityM' : 'heightM'
const axes = shallowRef<SweepAxis[]>([firstAxis(scenario, first)])
const starting = ref(false)
const refused = shallowRef<{ axes: SweepAxis[]; reason?: string }>()

provideForm(formOver(axes, sweepAxesSchema))

const checked = useFetched([refDebounced(axes, QUIET_MS)], async () => {
  const asked = axes.value
  return { axes: asked, outcome: await api.call('sweep.estimate', { scenario, axes: asked }) }
})
const outcome = computed(() =>
  checked.value?.axes === axes.value ? checked.value.outcome : undefined
)
const reason = computed(() => {
  if (outcome.value?.ok === false) return outcome.value.error.message
  return refused.value?.axes === axes.value ? refused.value.reason : undefined
})
const total = computed(() => axes.value.reduce((product, { count }) => product * count, 1))

function stepsText(axis: SweepAxis): string {
  const values = sweepValues([axis]).flat()
  if (!values.every(Number.isFinite)) return ''
  const steps = values.map((value) => stepText(axis, value))
  return (
    steps.length > MOST_LISTED ? [...steps.slice(0, 4), '…', ...steps.slice(-1)] : steps
  ).join(', ')
}

function addAxis(): void {
  const [{ input: taken }] = axes.value
  const input = SWEEP_INPUTS.find(
    (input) => input !== taken && ['heightM', 'downtiltDeg'].includes(input)
  )
  if (input) axes.value = [...axes.value, firstAxis(scenario, input)]
}

async function submit(): Promise<void> {
  starting.value = true
  refused.value = { axes: axes.value, reason: await sweeps.start(axes.value) }
  starting.value = false
  if (!refused.value.reason) emit('close')
}
</script>

<template>
  <ModalDialog
    :title="`Sweep “${scenario.name}”`"
    description="Each point is a run of the scenario as it is now. Points are solved side by side, and saved as they end."
    action="Start the sweep"
    :disabled="starting || typing.hasRefusedText || outcome?.ok === false"
    @submit="submit"
    @close="emit('close')"
  >
    <div class="axes">
      <section v-for="(axis, index) in axes" :key="index" :aria-label="`Input ${index + 1}`">
        <header>
          <h3 class="heading spacer">{{ index === 0 ? 'First input' : 'Second input' }}</h3>
          <IconButton
            v-if="index > 0"
            :icon="X"
            label="Remove the second input"
            @click="axes = axes.slice(0, 1)"
          />
        </header>
        <AxisFields
          :scenario="scenario"
          :axis="axis"
          :index="index"
          @change="axes = axes.with(index, $event)"
        />
        <p class="hint">{{ stepsText(axis) }}</p>
      </section>
      <button v-if="axes.length === 1" type="button" class="button add" @click="addAxis">
        <Plus /> Add a second input
      </button>
    </div>
    <div class="verdict" role="status">
      <NoteBox v-if="reason" tone="danger">{{ reason }}</NoteBox>
      <NoteBox v-else tone="info">
        {{ total }} points{{
          outcome?.ok
            ? `, which take about ${duration(outcome.value.seconds)}.`
            : '. Estimating the time…'
        }}
      </NoteBox>
    </div>
  </ModalDialog>
</template>

<style scoped>
.axes,
.verdict {
  width: 580px;
}

.axes {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  gap: 24px;
}

section {
  display: grid;
  align-content: start;
  gap: 6px;
}

header {
  display: flex;
  align-items: center;
  height: 26px;
}

.hint {
  min-height: 32px;
}

.add {
  place-self: center;
}
</style>
