<script setup lang="ts">
import { Crosshair, Target, WandSparkles } from '@lucide/vue'
import { computed } from 'vue'
import { FEW_MOUNTS } from '../../../src-solver/planning/candidates'
import { useEditorStore } from '../../state/editor/editor-store'
import { usePlanStore } from '../../state/plan/plan-store'
import { SELECT } from '../../state/plan/tools'
import { useRunStore } from '../../state/runs/run-store'
import { labelled, named, type Choice } from '../../ui/controls/choice'
import EmptyState from '../../ui/controls/EmptyState.vue'
import { counted } from '../../ui/controls/number-text'
import FieldGroup from '../../ui/forms/FieldGroup.vue'
import FieldRow from '../../ui/forms/FieldRow.vue'
import NumberField from '../../ui/forms/NumberField.vue'
import NumberRowsField from '../../ui/forms/NumberRowsField.vue'
import VariantField from '../../ui/forms/VariantField.vue'
import DefaultedScope from '../../ui/forms/DefaultedScope.vue'
import { placementOf, withPlacement } from './edits'
import JobProgress from './JobProgress.vue'
import { MOUNTS } from './mount-tool'
import { usePlacementStore } from './placement-store'
import PlacementProposal from './PlacementProposal.vue'
import { isJudged } from '../../../src-solver/radio/needs'

const KINDS = labelled({ grid: 'A ceiling grid', own: 'My own' })

const editor = useEditorStore()
const plan = usePlanStore()
const runs = useRunStore()
const placement = usePlacementStore()

const kind = computed(() => ('pointsM' in placement.settings.candidates ? 'own' : 'grid'))
const templates = computed((): Choice<string | undefined>[] => [
  { value: undefined, label: 'The first' },
  ...named(editor.settled.transmitters.map(({ name }) => name))
])

function chooseKind(next: string): void {
  const { settled } = editor
  const pointsM =
    placement.mounts.length > 0 ? placement.mounts : [settled.transmitters[0].positionM]
  const { candidates: grid } = placementOf({ ...settled, planning: undefined })
  const candidates = next === 'own' ? { pointsM } : grid
  editor.change(withPlacement(settled, { ...placement.settings, candidates }))
}

function chooseTemplate(transmitter: string | undefined): void {
  editor.change(withPlacement(editor.settled, { ...placement.settings, transmitter }))
}
</script>

<template>
  <EmptyState
    v-if="!isJudged(editor.settled) && !editor.settled.planning?.placement"
    :icon="Target"
    title="First say what is required"
    text="Placement looks for the fewest access points that meet the requirement."
  >
    <button type="button" class="button primary" @click="editor.tab = 'requirement'">
      Go to the requirement
    </button>
  </EmptyState>
  <DefaultedScope v-else at="planning.placement" :value="placement.settings">
    <PlacementProposal v-if="placement.proposal" :proposal="placement.proposal" />
    <FieldGroup v-else title="Fewest access points">
      <JobProgress v-if="placement.job" :job="placement.job" />
      <template v-else>
        <button
          type="button"
          class="button primary"
          :disabled="
            !!runs.hindrance ||
            placement.starting ||
            placement.mounts.length === 0 ||
            !isJudged(editor.settled)
          "
          @click="placement.find()"
        >
          <WandSparkles /> {{ placement.starting ? 'Starting…' : 'Find a placement' }}
        </button>
        <p class="hint">
          {{
            isJudged(editor.settled)
              ? 'Each mount that is tried takes a run of one access point.'
              : 'Set a requirement first.'
          }}
        </p>
      </template>
    </FieldGroup>
    <FieldGroup :title="`${counted(placement.mounts.length, 'mount')} to choose from`">
      <VariantField label="Mounts" :kind="kind" :choices="KINDS" @choose="chooseKind" />
      <template v-if="kind === 'grid'">
        <NumberField at="candidates.spacingM" label="Grid spacing" unit="m" />
        <NumberField at="candidates.heightM" label="Mounting height" unit="m" />
      </template>
      <NumberRowsField
        v-else
        at="candidates.pointsM"
        label="Mount positions"
        hint="A line for each: x; y; z in metres."
        :columns="[0, 1, 2]"
      />
      <button
        type="button"
        class="button"
        @click="plan.take(plan.tool === MOUNTS ? SELECT : MOUNTS)"
      >
        <Crosshair /> {{ plan.tool === MOUNTS ? 'Stop picking' : 'Pick mounts on the plan' }}
      </button>
    </FieldGroup>
    <FieldGroup title="Search">
      <VariantField
        label="Equip them like"
        hint="Each gets this one's antenna, aim and power."
        :choices="templates"
        :kind="placement.settings.transmitter"
        @choose="chooseTemplate"
      />
      <NumberField at="maxCount" label="At most" unit="access points" />
      <NumberField at="channelCount" label="Channels to share" />
      <FieldRow
        v-if="placement.mounts.length > FEW_MOUNTS"
        label="Solve every mount"
        hint="Rays try every mount roughly in any case. This is far slower, and may find a smaller set."
      >
        <input v-model="placement.solveAll" type="checkbox" aria-label="Solve every mount" />
      </FieldRow>
    </FieldGroup>
  </DefaultedScope>
</template>
