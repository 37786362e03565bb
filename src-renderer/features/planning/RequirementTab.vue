<script setup lang="ts">
import { Plus, Target, Trash2 } from '@lucide/vue'
import { computed } from 'vue'
import { floorSliceNameOf, isJudged, needsFloorMap } from '../../../src-solver/radio/needs'
import { useEditorStore } from '../../state/editor/editor-store'
import ActionMenu from '../../ui/controls/ActionMenu.vue'
import { named, type MenuAction } from '../../ui/controls/choice'
import ChoiceSelect from '../../ui/controls/ChoiceSelect.vue'
import EmptyState from '../../ui/controls/EmptyState.vue'
import IconButton from '../../ui/controls/IconButton.vue'
import FieldGroup from '../../ui/forms/FieldGroup.vue'
import FieldRow from '../../ui/forms/FieldRow.vue'
import FieldScope from '../../ui/forms/FieldScope.vue'
import { useForm } from '../../ui/forms/form'
import NameChecklist from '../../ui/forms/NameChecklist.vue'
import { withFloorMap, withRequirement } from './edits'
import NeedFields from './NeedFields.vue'
import { pathOf, useZoneStore, type ZoneRef } from './zone-store'
import ZoneFields from './ZoneFields.vue'
import { sort } from 'd3-array'
import { isWall } from '../../../src-solver/geometry/obstacles'

const editor = useEditorStore()
const zones = useZoneStore()
const form = useForm()

const namesOf = (items: readonly { name: string }[]): string[] => [
  ...new Set(items.map(({ name }) => name))
]
const floorMaps = computed(() =>
  namesOf(editor.settled.slices.filter(({ plane }) => plane === 'horizontal'))
)

/** An imported plan begins with its walls, beside which nobody needs coverage. */
const machines = computed(() => namesOf(sort(editor.settled.obstacles, isWall)))

const entries = computed(() => {
  const { requirement, zones = [], exclusions = [] } = editor.settled.planning ?? {}
  const all: { ref?: ZoneRef; label: string }[] = [
    ...(requirement ? [{ label: 'The requirement' }] : []),
    ...zones.map(({ name }, index) => ({
      ref: { list: 'zones', index } as const,
      label: `Zone: ${name}`
    })),
    ...exclusions.map(({ name }, index) => ({
      ref: { list: 'exclusions', index } as const,
      label: `Not needed: ${name}`
    }))
  ]
  return all.map((entry) => ({ ...entry, value: pathOf(entry.ref) }))
})

function require(): void {
  editor.change(withRequirement(editor.settled))
  zones.choose()
}

const additions = computed((): MenuAction[] => [
  { label: 'Draw a zone', run: () => zones.draw('zones') },
  { label: 'Add a zone for a whole floor or a route', run: zones.addWhole },
  { label: 'Draw where no coverage is needed', run: () => zones.draw('exclusions') },
  ...(editor.settled.planning?.requirement
    ? []
    : [{ label: 'Set a requirement for the hall', run: require }])
])
</script>

<template>
  <EmptyState
    v-if="!isJudged(editor.settled)"
    :icon="Target"
    title="No requirement yet"
    text="Say what the network must deliver, and every run gets a pass or a fail."
  >
    <button type="button" class="button primary" @click="require">Set a requirement</button>
    <button type="button" class="button" @click="zones.draw('zones')">Draw a zone</button>
  </EmptyState>
  <template v-else>
    <FieldGroup>
      <div class="actions">
        <ChoiceSelect
          class="wide"
          label="Requirement or zone"
          :choices="entries"
          :model-value="pathOf(zones.chosen)"
          @update:model-value="zones.choose(entries.find(({ value }) => value === $event)?.ref)"
        />
        <ActionMenu :actions="additions">
          <button type="button" class="button"><Plus /> Zone</button>
        </ActionMenu>
        <IconButton
          :icon="Trash2"
          :label="zones.name ? `Remove ${zones.name}` : 'Remove the requirement'"
          @click="zones.remove()"
        />
      </div>
    </FieldGroup>
    <FieldScope :key="pathOf(zones.chosen)" :at="pathOf(zones.chosen)">
      <ZoneFields v-if="zones.chosen" :chosen="zones.chosen" />
      <NeedFields v-else-if="zones.need" :need="zones.need">
        <FieldRow v-if="floorMaps.length > 1" label="On">
          <ChoiceSelect
            label="Floor map judged"
            :choices="named(floorMaps)"
            :model-value="floorSliceNameOf(editor.settled)"
            @update:model-value="form.write(`${pathOf()}.slice`, $event)"
          />
        </FieldRow>
        <button
          v-if="needsFloorMap(zones.need) && floorMaps.length === 0"
          type="button"
          class="button primary"
          @click="editor.change(withFloorMap(editor.settled))"
        >
          Add a floor map
        </button>
        <NameChecklist at="obstacles" label="Only within 1 m of these" :names="machines" />
      </NeedFields>
    </FieldScope>
  </template>
</template>
