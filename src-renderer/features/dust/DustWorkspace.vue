<script setup lang="ts">
import { ChartLine, Copy, Plus } from '@lucide/vue'
import { computed } from 'vue'
import { concentrationMgM3Of } from '../../../src-solver/media/dust'
import { DUST_PRESETS } from '../../../src-solver/media/dust-presets'
import { dustProfileSchema, type DustProfile } from '../../../src-solver/scenario/schema'
import { useEditorStore } from '../../state/editor/editor-store'
import { addObjects } from '../../state/editor/edits'
import { profileOf, useDustStore } from '../../state/project/dust-store'
import { useScenarioStore } from '../../state/scenarios/scenario-store'
import { useWindowStore } from '../../state/window/window-store'
import ChartView from '../../ui/charts/ChartView.vue'
import EmptyState from '../../ui/controls/EmptyState.vue'
import NoteBox from '../../ui/controls/NoteBox.vue'
import FieldGroup from '../../ui/forms/FieldGroup.vue'
import { createForm, provideForm } from '../../ui/forms/form'
import NameField from '../../ui/forms/NameField.vue'
import SaveState from '../../ui/layout/SaveState.vue'
import WorkspaceFrame from '../../ui/layout/WorkspaceFrame.vue'
import { usePalette } from '../../ui/theme/palette'
import BackButton from '../commands/BackButton.vue'
import AmountScale from './AmountScale.vue'
import DustFields from './DustFields.vue'
import { lossOption } from './loss-chart'

const library = useDustStore()
const editor = useEditorStore()
const scenarios = useScenarioStore()
const appWindow = useWindowStore()
const palette = usePalette()

// Saving brings back an equal copy, for which the chart must not be drawn anew and lose its zoom.
const profile = computed<DustProfile>((shown) => {
  const { profile: next } = library.current
  return shown && JSON.stringify(profileOf(shown)) === JSON.stringify(profileOf(next))
    ? shown
    : next
})
const option = computed(() => lossOption(profile.value, palette.value))
const preset = computed(() =>
  typeof profile.value.material === 'string' ? DUST_PRESETS[profile.value.material] : undefined
)

provideForm(
  createForm({ schema: dustProfileSchema, value: () => profile.value, change: library.change })
)

function addToScenario(): void {
  editor.apply(addObjects(editor.settled, 'dust', [profile.value]))
  appWindow.workspace = 'scenario'
}
</script>

<template>
  <WorkspaceFrame :title="profile.name">
    <template #before><BackButton /></template>
    <template #header>
      <span v-if="library.current.isPreset" class="hint">Preset</span>
      <SaveState v-else :saving="library.saving" :failure="library.saveFailure" />
      <span class="spacer" />
      <button
        v-if="scenarios.openId"
        type="button"
        class="button primary add"
        @click="addToScenario"
      >
        <Plus /><span class="clip">Add to {{ editor.settled.name }}</span>
      </button>
    </template>

    <h2 class="heading">Loss against frequency</h2>
    <ChartView v-if="option" :option="option" label="Loss against frequency chart" />
    <EmptyState
      v-else
      :icon="ChartLine"
      title="This dust costs nothing"
      text="Give it an amount above zero and a material with some loss."
    />
    <p class="hint">
      {{
        profile.sizes
          ? 'Runs use the Mie series. Rayleigh, which ignores the size of the grains, is there to compare.'
          : 'Rayleigh holds for grains far smaller than the wavelength. Give the grains a size to see the Mie series beside it.'
      }}
    </p>
    <FieldGroup title="How much dust that is">
      <AmountScale :concentration-mg-m3="concentrationMgM3Of(profile)" detailed />
    </FieldGroup>
    <FieldGroup v-if="preset" title="Source of the material">
      <p>{{ preset.source }}. Density {{ preset.densityKgM3 }} kg/m³.</p>
    </FieldGroup>

    <template #side>
      <aside :key="library.current.id" class="side" aria-label="Inspector">
        <FieldGroup :title="library.current.isPreset ? 'Preset' : 'Dust profile'">
          <template v-if="library.current.isPreset">
            <NoteBox tone="info"
              >Try any figures here. The preset stays as it is; save a profile to keep
              them.</NoteBox
            >
            <button type="button" class="button" @click="library.create(profile)">
              <Copy /> Save as my profile
            </button>
          </template>
          <NameField v-else />
          <NoteBox v-if="library.saveFailure" tone="danger">{{ library.saveFailure }}</NoteBox>
        </FieldGroup>
        <DustFields :profile="profile" />
      </aside>
    </template>
  </WorkspaceFrame>
</template>

<style scoped>
h2 {
  padding: 12px 12px 0;
}

p.hint {
  padding: 4px 12px 10px;
  border-bottom: 1px solid var(--line);
}

.add {
  max-width: 280px;
}

.side {
  overflow-y: auto;
}
</style>
