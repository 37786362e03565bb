<script setup lang="ts">
import { computed } from 'vue'
import { byMethod, METHOD_LABELS } from '../../../src-solver/run/method-text'
import { useEditorStore } from '../../state/editor/editor-store'
import { useEstimateStore } from '../../state/runs/estimate-store'
import { ENGINE_LABELS, PROPAGATOR_LABELS, QUALITY_LABELS } from '../../state/runs/solver-choices'
import { labelled } from '../../ui/controls/choice'
import { byteSize, duration } from '../../ui/controls/number-text'
import ChoiceField from '../../ui/forms/ChoiceField.vue'
import FieldGroup from '../../ui/forms/FieldGroup.vue'
import MultipathFields from '../channel/MultipathFields.vue'
import FoldedGroup from '../../ui/forms/FoldedGroup.vue'

const estimates = useEstimateStore()
const editor = useEditorStore()
const method = computed(() => editor.settled.solver.method)
const automatic = computed(() =>
  !method.value && estimates.estimate ? `Automatic (${estimates.estimate.method})` : 'Automatic'
)
const hint = computed(() =>
  estimates.estimate?.reason
    ? `Solved ${byMethod(estimates.estimate.method)}, because ${estimates.estimate.reason}.`
    : 'The wave method is the reference, and has interference and tunnels’ modes. Rays take any frequency and size, in seconds.'
)
/** A file may spell out the default. */
const methods = computed(() => [
  ...(method.value === 'auto' ? labelled({ auto: 'Automatic' }) : []),
  ...labelled(METHOD_LABELS)
])
</script>

<template>
  <FieldGroup title="Solver">
    <ChoiceField
      at="solver.method"
      label="Method"
      :choices="methods"
      :blank="method === 'auto' ? undefined : automatic"
      :hint="hint"
    />
    <ChoiceField
      at="solver.quality"
      label="Quality"
      :choices="labelled(QUALITY_LABELS)"
      hint="Try layouts in draft. “Check convergence” in a run’s summary tells whether a quality is enough."
    />
  </FieldGroup>
  <FieldGroup v-if="estimates.estimate" title="Estimate for a run">
    <div class="readout">
      <span class="muted">Time</span
      ><span class="value">{{ duration(estimates.estimate.seconds) }}</span>
      <span class="muted">Memory</span
      ><span class="value">{{ byteSize(estimates.estimate.memoryBytes) }}</span>
      <span class="muted">Threads</span><span class="value">{{ estimates.estimate.threads }}</span>
    </div>
  </FieldGroup>
  <MultipathFields />
  <FoldedGroup
    v-if="method !== 'rays'"
    title="The wave method’s steps"
    :is-set="
      editor.settled.solver.propagator !== 'exact' || editor.settled.solver.engine !== 'simd'
    "
  >
    <ChoiceField
      at="solver.propagator"
      label="Propagator"
      :choices="labelled(PROPAGATOR_LABELS)"
      hint="The narrow-angle one holds only for narrow beams, and is no faster."
    />
    <ChoiceField
      at="solver.engine"
      label="Engine"
      :choices="labelled(ENGINE_LABELS)"
      hint="fft.js is slower, and serves as a cross-check."
    />
  </FoldedGroup>
</template>
