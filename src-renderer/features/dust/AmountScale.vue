<script setup lang="ts">
import { computed } from 'vue'
import { DUST_SCALE } from '../../../src-solver/media/dust-presets'
import { concentrationText } from '../../../src-solver/scenario/wording'
import { significant } from '../../ui/controls/number-text'
import { placeOnScale } from './amount'

const TICKS_MG_M3 = [1, 1e3, 1e6]

const props = defineProps<{ concentrationMgM3: number; detailed?: boolean }>()

const percent = (mgM3: number): string => `${100 * placeOnScale(mgM3)}%`
const { workplaceLimit, cementPlant, explosible } = DUST_SCALE
const MARKS = Object.entries({ cementPlant, workplaceLimit, explosible }).map(([id, mark]) => ({
  ...mark,
  id,
  amount: [...new Set([mark.fromMgM3, mark.toMgM3])].map(concentrationText).join(' to '),
  span: { left: percent(mark.fromMgM3), right: `calc(100% - ${percent(mark.toMgM3)})` }
}))

const comparison = computed(() => {
  const times = significant(props.concentrationMgM3 / workplaceLimit.fromMgM3, 2)
  const danger =
    props.concentrationMgM3 >= explosible.fromMgM3
      ? ', and enough for a combustible dust to be explosible'
      : ''
  return `${concentrationText(props.concentrationMgM3)} is ${times} times the workplace limit${danger}.`
})
</script>

<template>
  <figure class="scale" aria-label="Amount of dust on a scale">
    <div class="track" aria-hidden="true">
      <span
        v-for="{ id, span, label } in MARKS"
        :key="id"
        class="band"
        :class="id"
        :style="span"
        :title="label"
      />
      <span
        v-for="tick in TICKS_MG_M3"
        :key="tick"
        class="tick hint"
        :style="{ left: percent(tick) }"
        >{{ concentrationText(tick) }}</span
      >
      <span class="needle" :style="{ left: percent(concentrationMgM3) }" />
    </div>
    <figcaption :class="{ hint: !detailed }">
      {{ comparison }} For orientation, not safety advice.
    </figcaption>
    <ul v-if="detailed" class="hint">
      <li v-for="{ id, label, amount, source } in MARKS" :key="id">
        <span class="key" :class="id" />{{ label }}: {{ amount }} ({{ source }})
      </li>
    </ul>
  </figure>
</template>

<style scoped>
.scale {
  display: grid;
  gap: 4px;
}

.track {
  position: relative;
  height: 10px;
  margin: 10px 0 17px;
  border-radius: 3px;
  background: var(--hover);
}

.track > span {
  position: absolute;
}

.band {
  height: 100%;
  min-width: 3px;
}

.cementPlant {
  background: var(--line-strong);
}

.workplaceLimit {
  background: var(--good);
}

.explosible {
  background: var(--danger);
}

.tick {
  top: 12px;
  white-space: nowrap;
  transform: translateX(-50%);
}

.tick::before {
  position: absolute;
  top: -4px;
  left: 50%;
  height: 5px;
  border-left: 1px solid var(--muted);
  content: '';
}

.needle {
  top: -9px;
  border: 6px solid transparent;
  border-top: 9px solid var(--text);
  transform: translateX(-50%);
}

.key {
  display: inline-block;
  width: 8px;
  height: 8px;
  margin-right: 6px;
  border-radius: 2px;
}
</style>
