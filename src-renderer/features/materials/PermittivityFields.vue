<script setup lang="ts">
import NumberField from '../../ui/forms/NumberField.vue'
</script>

<template>
  <NumberField at="material.permittivity.real" label="Permittivity ε′" />
  <NumberField at="material.permittivity.loss" label="Loss ε″" />
  <NumberField at="material.conductivitySPerM" label="Conductivity" unit="S/m" blank="0" />
</template>
