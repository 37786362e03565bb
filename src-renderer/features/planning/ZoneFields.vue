<script setup lang="ts">
import { PenLine } from '@lucide/vue'
import { computed } from 'vue'
import { needsFloorMap } from '../../../src-solver/radio/needs'
import { useEditorStore } from '../../state/editor/editor-store'
import FieldGroup from '../../ui/forms/FieldGroup.vue'
import { useForm } from '../../ui/forms/form'
import NameField from '../../ui/forms/NameField.vue'
import NumberField from '../../ui/forms/NumberField.vue'
import NumberRowsField from '../../ui/forms/NumberRowsField.vue'
import { withZoneMap } from './edits'
import NeedFields from './NeedFields.vue'
import { useZoneStore, type ZoneRef } from './zone-store'

defineProps<{ chosen: ZoneRef }>()
const editor = useEditorStore()
const zones = useZoneStore()
const form = useForm()

const heightM = computed(
  () => (form.read('heightM') as number | undefined) ?? zones.need?.device?.heightM
)
const blank = computed(() => {
  if (!zones.need) return 'every height'
  return zones.need.device ? `${zones.need.device.heightM}, the device’s` : 'the first map’s'
})
</script>

<template>
  <FieldGroup>
    <NameField />
    <NumberField
      v-if="!zones.need?.receivers"
      at="heightM"
      label="Height"
      unit="m"
      :blank="blank"
    />
    <button
      v-if="zones.need && needsFloorMap(zones.need) && zones.need.slice === undefined"
      type="button"
      class="button primary"
      @click="editor.change(withZoneMap(editor.settled, heightM))"
    >
      Add a floor map at this height
    </button>
  </FieldGroup>
  <NeedFields v-if="zones.need" :need="zones.need" />
  <FieldGroup title="Outline">
    <NumberRowsField
      v-if="form.read('outlineM')"
      at="outlineM"
      label="Corners"
      :columns="[0, 1]"
      :rows="4"
      hint="x; y in metres, a corner to a line."
    />
    <p v-else class="hint">Without one, the zone is the whole floor.</p>
    <button type="button" class="button" @click="zones.draw(chosen.list, chosen)">
      <PenLine /> Draw its outline
    </button>
  </FieldGroup>
</template>
