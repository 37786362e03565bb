<script setup lang="ts">
import { computed } from 'vue'
import { z } from 'zod'
import { isBody } from '../../../src-solver/geometry/body'
import { sizeOf, spanOf } from '../../../src-solver/geometry/bounds'
import { withSpan } from '../../../src-solver/geometry/changes'
import type { Obstacle } from '../../../src-solver/scenario/schema'
import { useEditorStore } from '../../state/editor/editor-store'
import { changeObjects } from '../../state/editor/edits'
import { tidy } from '../../state/editor/objects'
import type { Choice } from '../../ui/controls/choice'
import FieldGroup from '../../ui/forms/FieldGroup.vue'
import { createForm, provideForm } from '../../ui/forms/form'
import NumberField from '../../ui/forms/NumberField.vue'
import VariantField from '../../ui/forms/VariantField.vue'
import { FILLINGS, filledWith, fillingOf, type Filling } from './obstacle-filling'

const editor = useEditorStore()
const obstacles = computed(() =>
  editor.selection
    .filter(({ kind }) => kind === 'obstacles')
    .map(({ index }) => editor.scenario.obstacles[index])
)

function shared<Value>(read: (obstacle: Obstacle) => Value): Value | undefined {
  const values = new Set(obstacles.value.map(read))
  return values.size === 1 ? [...values][0] : undefined
}

function changeAll(change: (obstacle: Obstacle) => Obstacle, mergeKey: string): void {
  editor.change(
    changeObjects(editor.settled, editor.selection, (object) =>
      isBody(object) ? change(object) : object
    ),
    mergeKey
  )
}

const filling = computed(() => shared(fillingOf) ?? 'mixed')
const fillings = computed((): Choice<Filling | 'mixed'>[] => [
  ...(filling.value === 'mixed' ? [{ value: 'mixed', label: 'Mixed' } as const] : []),
  ...FILLINGS.filter(({ value }) => value !== 'custom' || filling.value === 'custom')
])

function fill(next: Filling | 'mixed'): void {
  if (next !== 'mixed') changeAll((obstacle) => filledWith(obstacle, next), 'material')
}

provideForm(
  createForm({
    schema: z.object({
      heightM: z.number().min(1e-4).max(1e4).optional(),
      lossDbPerM: z.number().min(0).max(100).optional()
    }),
    value: () => ({
      heightM: shared((obstacle) => tidy(sizeOf(obstacle)[2])),
      lossDbPerM: shared((obstacle) => ('lossDbPerM' in obstacle ? obstacle.lossDbPerM : undefined))
    }),
    change({ heightM, lossDbPerM }, at) {
      if (at === 'heightM' && heightM !== undefined) {
        changeAll((obstacle) => {
          const [baseM] = spanOf(obstacle, 2)
          return withSpan(obstacle, 2, [baseM, tidy(baseM + heightM)])
        }, at)
      }
      if (at === 'lossDbPerM' && lossDbPerM !== undefined)
        changeAll((box) => ({ ...box, lossDbPerM }), at)
    }
  })
)
</script>

<template>
  <FieldGroup :title="`${editor.selection.length} selected`">
    <template v-if="obstacles.length > 0">
      <VariantField label="Material" :kind="filling" :choices="fillings" @choose="fill" />
      <NumberField
        v-if="filling === 'goods'"
        at="lossDbPerM"
        label="Loss"
        unit="dB/m"
        blank="mixed"
      />
      <NumberField at="heightM" label="Height" unit="m" blank="mixed" />
    </template>
    <p class="hint">
      Drag any of them on the plan, or use the arrow keys there, to move them together.
    </p>
  </FieldGroup>
</template>
