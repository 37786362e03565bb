<script setup lang="ts">
import { CircleCheck, CircleHelp, CircleX, Target } from '@lucide/vue'
import { computed } from 'vue'
import { adviceOn, type Advice } from '../../../src-solver/planning/advice'
import { limitOutcomesOf } from '../../../src-solver/planning/limits'
import { byMethod } from '../../../src-solver/run/method-text'
import { useEditorStore } from '../../state/editor/editor-store'
import { useRunStore, type FinishedRun } from '../../state/runs/run-store'
import { useVerdictStore } from '../../state/runs/verdict-store'
import EmptyState from '../../ui/controls/EmptyState.vue'
import NoteBox from '../../ui/controls/NoteBox.vue'
import { gigahertz } from '../../ui/controls/number-text'
import DustMarginPanel from './DustMarginPanel.vue'
import { withRequirement } from './edits'
import VerdictTable from './VerdictTable.vue'
import { isJudged, needsOf } from '../../../src-solver/radio/needs'
import { radioWarnings } from '../../../src-solver/radio/warnings'
import { useResultStore } from '../results/result-store'

/** The inspector's tab in which to act on each cause, and the words that lead there. */
const REMEDIES: Record<Advice['cause'], { tab: string; action: string }> = {
  unknown: { tab: 'solver', action: 'Go to the solver' },
  ceiling: { tab: 'linkBudget', action: 'Go to the link budget' },
  echoes: { tab: 'placement', action: 'Search for a placement' },
  interference: { tab: 'linkBudget', action: 'Plan the channels' },
  uplink: { tab: 'placement', action: 'Search for a placement' },
  signal: { tab: 'placement', action: 'Search for a placement' },
  load: { tab: 'linkBudget', action: 'Plan the channels' }
}

const props = defineProps<{ run: FinishedRun }>()
const editor = useEditorStore()
const verdicts = useVerdictStore()
const runs = useRunStore()
const results = useResultStore()

const isUnchecked = computed(() => runs.chosen?.quality === 'draft' && !runs.chosen.convergence)
const limits = computed(() =>
  verdicts.verdict && verdicts.judged ? limitOutcomesOf(verdicts.judged, props.run.result) : []
)
const advice = computed(
  () =>
    verdicts.verdict &&
    verdicts.judged &&
    adviceOn(verdicts.judged, props.run.result, verdicts.verdict, limits.value)
)

/** Zones have their limits in the table. */
const required = computed(() => {
  const needs = verdicts.judged ? needsOf(verdicts.judged) : []
  const bands = [...new Set(needs.map(({ frequencyGHz }) => gigahertz(frequencyGHz)))].join(' and ')
  return `${needs.length > 1 ? `${needs.length} requirements` : verdicts.verdict?.requirement}, at ${bands}`
})

function setRequirement(): void {
  editor.change(withRequirement(editor.settled))
  editor.inspect('requirement')
}
</script>

<template>
  <div
    v-if="verdicts.verdict && verdicts.judged"
    class="verdict"
    :class="{ dusty: run.scenario.dust.length > 0 }"
    tabindex="0"
  >
    <div class="findings">
      <div class="headline" :class="verdicts.verdict.passes ? 'pass' : 'fail'" role="status">
        <component
          :is="
            verdicts.verdict.passes
              ? CircleCheck
              : verdicts.verdict.isUndecided
                ? CircleHelp
                : CircleX
          "
        />
        <div>
          <h3 data-testid="verdict">{{ verdicts.verdict.summary }}</h3>
          <p class="muted">
            {{ required }}, {{ byMethod(run.result.method) }}.
            <button type="button" class="link" @click="editor.inspect('requirement')">
              Change
            </button>
          </p>
          <p v-if="advice">
            {{ advice.text }}
            <button type="button" class="link" @click="editor.inspect(REMEDIES[advice.cause].tab)">
              {{ REMEDIES[advice.cause].action }}
            </button>
          </p>
          <p v-else-if="isUnchecked">
            This is a draft.
            <button type="button" class="link" @click="results.tab = 'summary'">Check it</button>
            before you write the report.
          </p>
        </div>
      </div>
      <NoteBox v-if="verdicts.judgesByOldTerms" tone="warning"
        >This is the requirement that the run had: the present one does not apply to it.</NoteBox
      >
      <NoteBox
        v-for="({ message }, index) in radioWarnings(verdicts.judged)"
        :key="index"
        tone="warning"
        >{{ message }}</NoteBox
      >
      <VerdictTable :scenario="verdicts.judged" :verdict="verdicts.verdict" :limits="limits" />
      <p class="muted" data-testid="confidence">
        {{ verdicts.verdict.confidence.summary }}
        <button type="button" class="link" @click="editor.inspect('linkBudget')">
          Set the margin
        </button>
      </p>
    </div>
    <div class="margin"><DustMarginPanel /></div>
  </div>
  <EmptyState
    v-else-if="isJudged(editor.settled)"
    :icon="Target"
    title="No verdict from this run"
    :text="verdicts.refusal ?? 'It lacks the map or the places that are required. Run again.'"
  />
  <EmptyState
    v-else
    :icon="Target"
    title="No requirement yet"
    text="Say what the network must deliver, and see pass or fail with and without the dust."
  >
    <button type="button" class="button primary" @click="setRequirement">Set a requirement</button>
  </EmptyState>
</template>

<style scoped>
.verdict {
  flex: 1;
  min-height: 0;
  overflow-y: auto;
}

/* Where there is dust, its margin is beside the verdict. */
.dusty {
  display: grid;
  grid-template-columns: minmax(0, 1fr) 236px;
}

.findings {
  display: grid;
  align-content: start;
  gap: 8px;
  padding: 10px 12px;
}

.margin {
  max-width: 420px;
}

.dusty .margin {
  border-left: 1px solid var(--line);
}

.headline {
  display: flex;
  gap: 9px;
  overflow-wrap: anywhere;
}

.headline > svg.lucide {
  width: 22px;
  height: 22px;
}

h3 {
  font-size: 13.5px;
  font-weight: 600;
}

.pass > svg {
  color: var(--good);
}

.fail > svg {
  color: var(--danger);
}

.link {
  padding: 0;
  border: 0;
  background: none;
  color: var(--accent);
  cursor: pointer;
}

.link:hover {
  text-decoration: underline;
}
</style>
