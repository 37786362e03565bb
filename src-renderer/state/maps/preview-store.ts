import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import type { Preview } from '../../../src-solver/planning/preview'
import { SHARPNESS } from '../../../src-solver/planning/preview'
import type { Scenario } from '../../../src-solver/scenario/schema'
import { useEditorStore } from '../editor/editor-store'
import { inPlainWords } from '../editor/objections'
import { api } from '../host/api'
import { useRunStore } from '../runs/run-store'
import { useScenarioStore } from '../scenarios/scenario-store'

/** The hand counts as resting after this long, and the preview is then made sharper. */
const REST_MS = 150

/** What the plan would show. */
export interface PreviewView {
  readonly frequencyGHz: number
  readonly slice: string
}

const changesField = (a: Scenario, b: Scenario): boolean =>
  a.hall !== b.hall ||
  (['transmitters', 'obstacles', 'dust', 'clutter'] as const).some((kind) =>
    a[kind]?.some((item, index) => item !== b[kind]?.[index])
  )

/** Edits share all that they leave alone, so this looks only at what was touched. */
function isAlike(a: unknown, b: unknown): boolean {
  if (a === b) return true
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return false
  const [first, second] = [Object.values(a), Object.values(b)]
  return first.length === second.length && first.every((part, n) => isAlike(part, second[n]))
}

/**
 * The preview by rays. It begins with a drag that changes the field, follows every edit from then on, and
 * ends when a run is started or picked, or when the edits are undone.
 */
export const usePreviewStore = defineStore('preview', () => {
  const editor = useEditorStore()
  const runs = useRunStore()
  const scenarios = useScenarioStore()

  const view = shallowRef<PreviewView>()
  /** The maps of a proposed placement, which are shown in the preview's place. */
  const proposal = shallowRef<Preview>()
  const isLive = ref(false)
  const latest = shallowRef<{ readonly preview: Preview; readonly sharpness: number }>()
  const failure = ref<string>()
  /** The scenario that the drags began from. Back at it, the preview has nothing to add. */
  let original: Scenario | undefined
  let [sharpness, changedMs, isAsking] = [0, 0, false]
  let warmedId: string | undefined

  /** Asks for one preview at a time, always of the scenario as it is by then. */
  async function follow(): Promise<void> {
    if (isAsking) return
    isAsking = true
    while (isLive.value && view.value && sharpness < SHARPNESS.length) {
      const restedMs = performance.now() - changedMs
      if (sharpness > 0 && restedMs < REST_MS * sharpness) {
        await new Promise(requestAnimationFrame)
        continue
      }
      const [asked, began] = [sharpness++, original]
      const outcome = await api.call('scenario.preview', {
        scenario: editor.scenario,
        sharpness: asked,
        ...view.value
      })
      if (!isLive.value || original !== began) continue
      // A sharp picture of where the hand was a while ago would make the map jump back.
      if (outcome.ok && (asked === 0 || sharpness > 0))
        latest.value = { preview: outcome.value, sharpness: asked }
      failure.value = outcome.ok ? undefined : inPlainWords(outcome.error.message.split('\n')[0])
    }
    isAsking = false
  }

  function end(): void {
    isLive.value = false
    latest.value = failure.value = original = undefined
  }

  /** Starts the solver and has it solve the unmoved transmitters, so that the first drag need not wait for them. */
  function warmUp(): void {
    if (!view.value || warmedId === scenarios.openId || editor.objections.length > 0) return
    warmedId = scenarios.openId
    void api.call('scenario.preview', { scenario: editor.settled, sharpness: 0, ...view.value })
  }

  watch([() => editor.scenario, view], ([scenario, shown], [before, shownBefore]) => {
    const isDragged = editor.dragged !== undefined
    if (!isLive.value && isDragged && changesField(scenario, editor.settled)) {
      isLive.value = true
      original = editor.settled
    }
    if (!isDragged && scenario === original) return end()
    // The pointer moves far more often than what it drags, which snaps to the grid.
    const isSame = shown === shownBefore && isDragged && latest.value && isAlike(scenario, before)
    if (!isLive.value || isSame) return
    ;[sharpness, changedMs] = [0, performance.now()]
    void follow()
  })
  watch(() => scenarios.openId, end)
  watch(() => runs.picks, end)

  return {
    view,
    proposal,
    preview: computed(() => (view.value ? (proposal.value ?? latest.value?.preview) : undefined)),
    isSharp: computed(() => latest.value?.sharpness === SHARPNESS.length - 1),
    failure,
    warmUp
  }
})
