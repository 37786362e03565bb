<script setup lang="ts">
import { computed, onUnmounted, shallowRef } from 'vue'
import { z } from 'zod'
import { spot } from '../../../src-solver/scenario/fields'
import { toCentimetres } from '../../state/editor/objects'
import { placementSchema, scaledByMarks } from '../../state/plan/picture-placement'
import { usePictureStore } from '../../state/plan/picture-store'
import { distance, type Pair } from '../../ui/canvas/viewport'
import ModalDialog from '../../ui/controls/ModalDialog.vue'
import { formOver, provideForm } from '../../ui/forms/form'
import NumberField from '../../ui/forms/NumberField.vue'
import PointField from '../../ui/forms/PointField.vue'
import { useTypingStore } from '../../ui/forms/typing-store'

const emit = defineEmits<{ close: [] }>()
const pictures = usePictureStore()
const typing = useTypingStore()

const marksM = pictures.marksM ?? []
const firstAtM: Pair = [toCentimetres(marksM[0][0]), toCentimetres(marksM[0][1])]
const answer = shallowRef({
  apartM: Math.max(0.01, toCentimetres(distance(marksM[0], marksM[1]))),
  firstAtM
})

provideForm(
  formOver(
    answer,
    z.object({
      apartM: z.number().min(0.01).max(1e4),
      firstAtM: spot
    })
  )
)

const placement = computed(() => {
  const current = pictures.picture?.placement
  const scaled =
    current && scaledByMarks(current, marksM, answer.value.apartM, answer.value.firstAtM)
  return placementSchema.safeParse(scaled).data
})

function submit(): void {
  if (placement.value) pictures.place(placement.value)
  emit('close')
}

onUnmounted(() => (pictures.marksM = undefined))
</script>

<template>
  <ModalDialog
    title="Scale the floor picture"
    description="Say how far apart the two points really are, and where in the hall the first one lies."
    action="Scale"
    :disabled="!placement || typing.hasRefusedText"
    @submit="submit"
    @close="emit('close')"
  >
    <NumberField
      at="apartM"
      label="True distance"
      unit="m"
      :hint="placement ? undefined : 'The picture must stay between 0.1 m and 10 km wide.'"
    />
    <PointField at="firstAtM" label="First point" flat />
  </ModalDialog>
</template>
