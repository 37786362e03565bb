import { defineStore } from 'pinia'
import { computed, ref } from 'vue'
import { useRunStore } from '../../state/runs/run-store'
import { choiceAmong } from '../../ui/controls/choice-among'

type LinkView = 'power' | 'dustLoss' | 'values'

/** Which part of the shown run the pane under the plan displays. */
export const useResultStore = defineStore('results', () => {
  const runs = useRunStore()
  /**
   * The id of the tab that the user picked. Until then, the first with something to show is open.
   */
  const tab = ref<string>()
  const heightPx = ref(290)
  const collapsed = ref(false)

  const all = computed(() => runs.finished?.result.links ?? [])
  const transmitters = computed(() => [...new Set(all.value.map((link) => link.transmitter))])
  const receivers = computed(() => [...new Set(all.value.map((link) => link.receiver))])
  const slices = computed(() => [...new Set(runs.slices.map((field) => field.slice))])
  const transmitter = choiceAmong(() => transmitters.value)
  const receiver = choiceAmong(() => receivers.value)
  const slice = choiceAmong(() => slices.value)
  const linkViews = computed((): LinkView[] =>
    runs.finished?.scenario.dust.length ? ['power', 'dustLoss', 'values'] : ['power', 'values']
  )
  const linkView = choiceAmong(() => linkViews.value)

  const links = computed(() =>
    all.value.filter(
      (link) => link.transmitter === transmitter.value && link.receiver === receiver.value
    )
  )

  return {
    tab,
    heightPx,
    collapsed,
    transmitters,
    receivers,
    slices,
    transmitter,
    receiver,
    slice,
    linkViews,
    linkView,
    links
  }
})
