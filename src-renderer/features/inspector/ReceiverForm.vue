<script setup lang="ts">
import { computed } from 'vue'
import { patternOf } from '../../../src-solver/antennas/pattern'
import { aimedAntennaOf } from '../../../src-solver/antennas/receiver'
import { toDb } from '../../../src-solver/maths/decibels'
import { minus, norm } from '../../../src-solver/maths/vectors'
import { sentFrequenciesOf } from '../../../src-solver/scenario/frequencies'
import { DEFAULT_AVERAGING_M } from '../../../src-solver/scenario/receivers'
import type { Receiver } from '../../../src-solver/scenario/schema'
import { useEditorStore } from '../../state/editor/editor-store'
import NoteBox from '../../ui/controls/NoteBox.vue'
import { counted, fixed, significant } from '../../ui/controls/number-text'
import FieldGroup from '../../ui/forms/FieldGroup.vue'
import NameField from '../../ui/forms/NameField.vue'
import NumberField from '../../ui/forms/NumberField.vue'
import NumberRowsField from '../../ui/forms/NumberRowsField.vue'
import PointField from '../../ui/forms/PointField.vue'
import AntennaFields from '../antennas/AntennaFields.vue'

const props = defineProps<{ object: Receiver }>()
const editor = useEditorStore()

const spacing = computed(() => {
  if (!('count' in props.object)) return undefined
  const { fromM, toM, count } = props.object
  const lengthM = norm(minus(toM, fromM))
  return `One every ${significant(lengthM / (count - 1))} m over ${significant(lengthM, 4)} m, both ends included.`
})

const aimed = computed(() => aimedAntennaOf(props.object))
const peakGainDbi = computed(() => toDb(patternOf(aimed.value).peakGain) + props.object.gainDbi)
const crossed = computed(() =>
  editor.settled.transmitters.filter(
    ({ polarization }) => polarization !== (props.object.polarization ?? polarization)
  )
)
</script>

<template>
  <FieldGroup>
    <NameField />
    <template v-if="'count' in object">
      <PointField at="fromM" label="From" />
      <PointField at="toM" label="To" />
      <NumberField at="count" label="Points" :hint="spacing" />
    </template>
    <NumberRowsField
      v-else
      at="pointsM"
      label="Points"
      hint="One to a line: x; y; z in metres. You can paste from a spreadsheet."
      :columns="[0, 1, 2]"
    />
    <NumberField
      at="averagingM"
      label="Local mean over"
      unit="m"
      :blank="String(DEFAULT_AVERAGING_M)"
      hint="Verdicts go by the mean power over a level square of this side round each point."
    />
  </FieldGroup>
  <AntennaFields :antenna="aimed.antenna" :frequencies="sentFrequenciesOf(editor.settled)" optional>
    <NoteBox v-if="crossed.length > 0 && editor.settled.solver.method === 'wave'" tone="warning">
      By the wave method it gets no level from {{ counted(crossed.length, 'transmitter') }} of
      another polarisation.
    </NoteBox>
    <NumberField at="gainDbi" label="Added gain" unit="dB" />
    <p class="hint">Peak gain {{ fixed(peakGainDbi, 1) }} dBi in all</p>
  </AntennaFields>
</template>
