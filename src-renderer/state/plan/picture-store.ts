import { defineStore } from 'pinia'
import { ref, shallowRef, watch } from 'vue'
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

/** The mark may follow some bytes that a mail program or a printer has put in front. */
const isPdf = (bytes: Uint8Array): boolean =>
  String.fromCharCode(...bytes.subarray(0, 1024)).includes('%PDF-')

interface PdfPage {
  readonly file: File
  readonly page: number
  readonly pageCount: number
}

/** The picture under the open scenario's plan. It has no bearing on the results. */
export const usePictureStore = defineStore('picture', () => {
  const scenarios = useScenarioStore()
  const notices = useNoticeStore()
  const picture = shallowRef<ShownPicture>()
  /** The points clicked so far, while the picture is being scaled. */
  const marksM = shallowRef<readonly Pair[]>()
  /** Only the page is stored, so another can be picked for as long as the scenario stays open. */
  const pdf = shallowRef<PdfPage>()
  const isDrawing = ref(false)
  const loadTurn = turns()
  const chooseTurn = turns()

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

  async function pictureIn(
    file: File,
    page: number
  ): Promise<{ bytes: Uint8Array; pageCount?: number } | string> {
    if (file.size > LARGEST_FILE_BYTES)
      return 'is larger than 20 MB. Save it at a lower resolution, or with fewer pages.'
    const bytes = await file.arrayBuffer().then(
      (buffer) => new Uint8Array(buffer),
      () => undefined
    )
    if (!bytes) return 'cannot be read. It may have been moved or changed.'
    if (!isPdf(bytes)) return { bytes }
    try {
      const { drawPdfPage } = await import('./picture-pdf')
      const { picture, pageCount } = await drawPdfPage(bytes, page)
      return { bytes: new Uint8Array(await picture.arrayBuffer()), pageCount }
    } catch (error) {
      return error instanceof Error && error.name === 'PasswordException'
        ? 'has a password. Save it without one.'
        : `cannot be read as a PDF: ${error instanceof Error ? error.message : String(error)}`
    }
  }

  async function choose(file: File, page = 1): Promise<void> {
    const scenarioId = scenarios.openId
    if (!scenarioId) return
    const isLast = chooseTurn()
    const hallM = useEditorStore().settled.hall.sizeM
    isDrawing.value = true
    const found = await pictureIn(file, page)
    const image = typeof found === 'object' && (await decode(found.bytes))
    if (!isLast()) return
    isDrawing.value = false
    if (typeof found === 'string') return notices.fail(`“${file.name}” ${found}`)
    if (!image)
      return notices.fail(`“${file.name}” cannot be read as a picture. Use PNG, JPEG, WebP or PDF.`)
    const { bytes, pageCount } = found
    if (scenarioId === scenarios.openId)
      pdf.value = pageCount ? { file, page, pageCount } : undefined
    await store(scenarioId, { bytes, placement: firstPlacement(hallM, image.width / image.height) })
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
      picture.value = marksM.value = pdf.value = undefined
      void load()
    },
    { immediate: true }
  )

  return { picture, marksM, pdf, isDrawing, choose, remove, place, mark, flush: autosave.flush }
})
