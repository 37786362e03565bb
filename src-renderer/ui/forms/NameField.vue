<script setup lang="ts">
import FieldRow from './FieldRow.vue'
import { useForm } from './form'
import { useTypedText } from './typed-text'
import TypedInput from './TypedInput.vue'

const form = useForm()
const typed = useTypedText({
  shown: () => String(form.read('name') ?? ''),
  accept: (text) => form.write('name', text.trim())
})
</script>

<template>
  <FieldRow label="Name" :error="typed.refusal.value ?? form.objectionAt('name')">
    <TypedInput :typed="typed" label="Name" :conflict="!!form.objectionAt('name')" />
  </FieldRow>
</template>
