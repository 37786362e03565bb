<script setup lang="ts">
import { computed } from 'vue'
import { AXIS_NAMES } from '../canvas/viewport'
import FieldRow from './FieldRow.vue'
import { useForm } from './form'
import { numberBinding } from './number-binding'
import { useTypedText } from './typed-text'
import TypedInput from './TypedInput.vue'

const props = defineProps<{ at: string; label: string; flat?: boolean }>()

const form = useForm()
const axes = AXIS_NAMES.slice(0, props.flat ? 2 : 3).map((name, axis) => ({
  name,
  typed: useTypedText(numberBinding(form, () => ({ at: `${props.at}.${axis}`, unit: 'm' })))
}))
const error = computed(
  () => axes.map((axis) => axis.typed.refusal.value).find(Boolean) ?? form.objectionAt(props.at)
)
const reading = computed(() => axes.flatMap(({ typed }) => typed.reading.value ?? []).join(' '))
</script>

<template>
  <FieldRow :label="label" :reading="reading" :error="error" stacked>
    <div class="axes">
      <TypedInput
        v-for="{ name, typed } in axes"
        :key="name"
        :typed="typed"
        :label="`${label} ${name}`"
        :prefix="name"
        :conflict="!!form.objectionAt(at)"
        unit="m"
      />
    </div>
  </FieldRow>
</template>

<style scoped>
.axes {
  display: grid;
  grid-auto-columns: 1fr;
  grid-auto-flow: column;
  gap: 4px;
}
</style>
