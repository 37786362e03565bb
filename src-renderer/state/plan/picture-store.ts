import { defineStore } from 'pinia'
import { shallowRef, watch } from 'vue'
import type { FloorPicture, PicturePlacement } from '../../../src-main/contract/contract'
import { distance, type Pair } from '../../ui/canvas/viewport'
import { useEditorStore } from '../editor/editor-store'
import { api } from '../host/api'
import { createAutosave } from '../host/autosave'
import { request } from '../host/request'
import { turns } from '../host/turns'
import { useScenarioStore } from '../scenarios/scenario-store'
import { useNoticeStore } from '../window/notice-store'
import { useWindowStore } from '../window/window-store'
import { firstPlacement } from './picture-placement'

const LARGEST_FILE_BYTES = 20e6

export interface ShownPicture extends FloorPicture {
  readonly image: ImageBitmap
}

const decode = (bytes: Uint8Array): Promise<ImageBitmap | undefined> =>
  createImageBitmap(new Blob([new Uint8Array(bytes)])).catch(() => undefined)

/** The picture under the open scenario's plan. It has no bearing on the results. */
export const usePictureStore = defineStore('picture', () => {
  const scenarios = useScenarioStore()
  const notices = useNoticeStore()
  const picture = shallowRef<ShownPicture>()
  /** The points clicked so far, while the picture is being scaled. */
  const marksM = shallowRef<readonly Pair[]>()
  const loadTurn = turns()

  const autosave = createAutosave<PicturePlacement>(async (scenarioId, placement) => {
    const outcome = await api.call('picture.place', { scenarioId, placement })
    if (!outcome.ok) notices.fail(outcome.error.message)
    return outcome
  })

  async function load(): Promise<void> {
    const isLast = loadTurn()
    const scenarioId = scenarios.openId
    await autosave.flush()
    const stored = scenarioId && (await request('picture.get', { scenarioId }))
    const image = stored && (await decode(stored.bytes))
    if (isLast()) picture.value = stored && image ? { ...stored, image } : undefined
  }

  async function store(scenarioId: string, next: FloorPicture | null): Promise<void> {
    autosave.forget(scenarioId)
    await request('picture.set', { scenarioId, picture: next })
    await load()
  }

  async function choose(file: File): Promise<void> {
    const scenarioId = scenarios.openId
    if (!scenarioId) return
    if (file.size > LARGEST_FILE_BYTES) {
      return notices.fail(`“${file.name}” is larger than 20 MB. Save it at a lower resolution.`)
    }
    const bytes = new Uint8Array(await file.arrayBuffer())
    const image = await decode(bytes)
    if (!image)
      return notices.fail(`“${file.name}” cannot be read as a picture. Use PNG, JPEG or WebP.`)
    const placement = firstPlacement(
      useEditorStore().settled.hall.sizeM,
      image.width / image.height
    )
    await store(scenarioId, { bytes, placement })
  }

  async function remove(): Promise<void> {
    const scenarioId = scenarios.openId
    if (!scenarioId || !picture.value) return
    const { bytes, placement } = picture.value
    await store(scenarioId, null)
    notices.tell('Removed the floor picture.', {
      label: 'Undo',
      run: () => store(scenarioId, { bytes, placement })
    })
  }

  function place(placement: PicturePlacement): void {
    if (!picture.value || !scenarios.openId) return
    picture.value = { ...picture.value, placement }
    autosave.queue(scenarios.openId, placement)
  }

  function mark(atM: Pair): void {
    const earlier = marksM.value ?? []
    if (earlier.some((other) => distance(other, atM) === 0)) return
    marksM.value = [...earlier, atM]
    if (marksM.value.length === 2) useWindowStore().dialog = 'scalePicture'
  }

  watch(
    () => scenarios.openId,
    () => {
      picture.value = marksM.value = undefined
      void load()
    },
    { immediate: true }
  )

  return { picture, marksM, choose, remove, place, mark, flush: autosave.flush }
})
