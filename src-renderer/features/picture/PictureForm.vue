<script setup lang="ts">
import { Image, Ruler, Trash2 } from '@lucide/vue'
import { computed } from 'vue'
import { chooseFiles } from '../../state/host/choose-files'
import { placementSchema } from '../../state/plan/picture-placement'
import { usePictureStore } from '../../state/plan/picture-store'
import { usePlanStore } from '../../state/plan/plan-store'
import IconButton from '../../ui/controls/IconButton.vue'
import FieldGroup from '../../ui/forms/FieldGroup.vue'
import FieldRow from '../../ui/forms/FieldRow.vue'
import { createForm, provideForm } from '../../ui/forms/form'
import NumberField from '../../ui/forms/NumberField.vue'
import PointField from '../../ui/forms/PointField.vue'
import VariantField from '../../ui/forms/VariantField.vue'

const pictures = usePictureStore()
const plan = usePlanStore()
const form = provideForm(
  createForm({
    schema: placementSchema,
    value: () => pictures.picture?.placement,
    change: (placement) => placement && pictures.place(placement)
  })
)

async function choose(): Promise<void> {
  const [file] = await chooseFiles('image/png,image/jpeg,image/webp,application/pdf')
  if (file) await pictures.choose(file)
}

const pages = computed(() =>
  Array.from({ length: pictures.pdf?.pageCount ?? 0 }, (_, index) => ({
    value: index + 1,
    label: `${index + 1} of ${pictures.pdf?.pageCount}`
  }))
)

function beginScaling(): void {
  plan.show('horizontal')
  pictures.marksM = []
  plan.wantsFocus = true
}

function fade(event: Event): void {
  if (event.target instanceof HTMLInputElement) form.write('opacity', event.target.valueAsNumber)
}
</script>

<template>
  <FieldGroup title="Floor picture">
    <p v-if="pictures.isDrawing" class="hint" role="status">Reading the file…</p>
    <template v-if="pictures.picture">
      <VariantField
        v-if="pictures.pdf && pages.length > 1"
        label="Page"
        :choices="pages"
        :kind="pictures.pdf.page"
        @choose="pictures.choose(pictures.pdf.file, $event)"
      />
      <PointField at="originM" label="Lower left corner" flat />
      <NumberField at="widthM" label="Picture width" unit="m" />
      <FieldRow label="Opacity">
        <input
          type="range"
          aria-label="Opacity"
          min="0.05"
          max="1"
          step="0.05"
          :value="pictures.picture.placement.opacity"
          @input="fade"
        />
      </FieldRow>
      <div class="actions">
        <button type="button" class="button" @click="beginScaling">
          <Ruler /> Scale by two points
        </button>
        <span class="spacer" />
        <IconButton :icon="Image" label="Choose another picture" @click="choose" />
        <IconButton :icon="Trash2" label="Remove the picture" @click="pictures.remove()" />
      </div>
    </template>
    <template v-else>
      <p class="hint">
        Lay a picture or a page of a PDF under the plan and trace the machines on it.
      </p>
      <button type="button" class="button" @click="choose"><Image /> Choose a picture…</button>
    </template>
  </FieldGroup>
</template>
