<script setup lang="ts">
import { computed, shallowRef } from 'vue'
import { z } from 'zod'
import { bandNoticeOf } from '../../../src-solver/antennas/warnings'
import { applyPattern } from '../../../src-solver/previews/apply'
import type { PatternPreview } from '../../../src-solver/previews/previews'
import { frequenciesOf, sentFrequenciesOf } from '../../../src-solver/scenario/frequencies'
import { commitEdit } from '../../state/editor/commit-edit'
import { useEditorStore } from '../../state/editor/editor-store'
import { indicesOf } from '../../state/editor/objects'
import CheckRow from '../../ui/controls/CheckRow.vue'
import FigureList from '../../ui/controls/FigureList.vue'
import NoteBox from '../../ui/controls/NoteBox.vue'
import { counted, fixed, gigahertz, significant } from '../../ui/controls/number-text'
import { formOver, provideForm } from '../../ui/forms/form'
import NameChecklist from '../../ui/forms/NameChecklist.vue'
import PatternCuts from '../antennas/PatternCuts.vue'
import { editOf, proposalOf, useProposal } from './proposal'

const props = defineProps<{ preview: PatternPreview }>()
const editor = useEditorStore()

const KINDS = ['transmitters', 'receivers'] as const
type Kind = (typeof KINDS)[number]

const namesOf = (kind: Kind): string[] => editor.settled[kind].map(({ name }) => name)
const selectedOf = (kind: Kind): string[] =>
  [...indicesOf(editor.selection, kind)].map((index) => editor.settled[kind][index].name)

const mirrored = shallowRef(false)
const isForTheOnlyOne =
  editor.settled.transmitters.length === 1 && selectedOf('receivers').length === 0
const choices = shallowRef<Partial<Record<Kind, string[]>>>({
  transmitters: isForTheOnlyOne ? namesOf('transmitters') : selectedOf('transmitters'),
  receivers: selectedOf('receivers')
})
provideForm(formOver(choices, z.object({})))
const chosen = (kind: Kind): string[] => choices.value[kind] ?? []

const aside = (angleDeg: number, positive: string, negative: string, none: string): string =>
  angleDeg === 0
    ? none
    : `${significant(Math.abs(angleDeg))}° ${angleDeg > 0 ? positive : negative}`

const figures = computed(() => {
  const { antenna, gainDbi, frequencyGHz, horizontalPeakDeg, verticalPeakDeg } = props.preview
  const bearingDeg = mirrored.value ? -horizontalPeakDeg : horizontalPeakDeg
  return {
    Model: antenna.model ?? props.preview.name,
    Format: props.preview.format,
    Gain: `${fixed(gainDbi, 2)} dBi`,
    Frequency: frequencyGHz === undefined ? 'not given' : gigahertz(frequencyGHz),
    'Horizontal peak': aside(bearingDeg, 'right', 'left', 'ahead'),
    'Vertical peak': aside(verticalPeakDeg, 'down', 'up', 'level'),
    'Horizontal width': `${fixed(props.preview.horizontalBeamwidthDeg, 1)}°`,
    'Vertical width': `${fixed(props.preview.verticalBeamwidthDeg, 1)}°`
  }
})

const bandNotice = computed(() => {
  const senders = editor.settled.transmitters.filter(({ name }) =>
    chosen('transmitters').includes(name)
  )
  const usedGHz =
    senders.length === 0 || chosen('receivers').length > 0
      ? sentFrequenciesOf(editor.settled)
      : senders.flatMap((each) => frequenciesOf(editor.settled, each))
  return bandNoticeOf(props.preview.antenna, [...new Set(usedGHz)])
})

useProposal(() => {
  const [transmitters, receivers] = KINDS.map(chosen)
  const takers = [
    transmitters.length > 0 && counted(transmitters.length, 'transmitter'),
    receivers.length > 0 && counted(receivers.length, 'receiver')
  ].filter(Boolean)
  if (takers.length === 0)
    return { notes: ['Tick the transmitters or receivers that get this pattern.'] }
  const edit = editOf((scenario) =>
    applyPattern(props.preview, { transmitters, receivers, mirrored: mirrored.value }, scenario)
  )
  const { notes, ...proposal } = proposalOf(edit, (next) =>
    commitEdit(
      next,
      `Gave the pattern “${figures.value.Model}” to ${takers.join(' and ')}.`,
      KINDS.flatMap((kind) =>
        chosen(kind).map((name) => ({ kind, index: namesOf(kind).indexOf(name) }))
      )
    )
  )
  // The note about the pattern's band is left out, because the dialog warns of that separately.
  return { ...proposal, notes: notes?.filter((note) => !note.includes('The pattern is for')) }
})
</script>

<template>
  <div class="shown">
    <PatternCuts :antenna="{ ...preview.antenna, mirrored }" />
    <NoteBox v-if="bandNotice" tone="warning">{{ bandNotice }}</NoteBox>
  </div>
  <div class="choices">
    <FigureList label="Pattern" :figures="figures" />
    <CheckRow
      v-model="mirrored"
      label="Mirror the horizontal cut"
      hint="Vendors differ. Mirror it if the data sheet shows the lobe on the other side."
    />
    <NameChecklist at="transmitters" label="Give it to" :names="namesOf('transmitters')" />
    <NameChecklist at="receivers" label="Or to receivers" :names="namesOf('receivers')" />
  </div>
</template>
