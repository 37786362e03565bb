import { defineStore } from 'pinia'
import { computed, ref, shallowReactive, shallowRef } from 'vue'
import type { DustProfileRecord, Item } from '../../../src-main/contract/contract'
import { DUST_PRESETS } from '../../../src-solver/media/dust-presets'
import type { DustProfile } from '../../../src-solver/scenario/schema'
import { DUST_PRESET_NAMES } from '../../../src-solver/scenario/schema'
import { freeName } from '../editor/edits'
import { DEFAULT_DUST } from '../editor/new-objects'
import { api } from '../host/api'
import { createAutosave } from '../host/autosave'
import { request } from '../host/request'
import { turns } from '../host/turns'
import { useNoticeStore } from '../window/notice-store'
import { useWindowStore } from '../window/window-store'

export interface LibraryEntry {
  readonly id: string
  readonly profile: DustProfile
  /** A preset can be tried out with other figures, but only a copy of it is kept. */
  readonly isPreset: boolean
  readonly item?: Item
}

const PRESETS: readonly LibraryEntry[] = DUST_PRESET_NAMES.map((material) => ({
  id: `preset:${material}`,
  profile: { name: DUST_PRESETS[material].label, material, amount: DEFAULT_DUST.amount },
  isPreset: true
}))

/** Returns a dust's profile, without the region that it fills. */
export const profileOf = ({ name, material, amount, sizes }: DustProfile): DustProfile => ({
  name,
  material,
  amount,
  ...(sizes && { sizes })
})

/** The dust library: presets, and the project's own profiles. */
export const useDustStore = defineStore('dust', () => {
  const notices = useNoticeStore()
  const records = shallowRef<readonly DustProfileRecord[]>([])
  const triedOut = shallowReactive(new Map<string, DustProfile>())
  const openId = ref<string>()
  const listTurn = turns()

  const autosave = createAutosave<DustProfile>(async (id, profile) => {
    const outcome = await api.call('dustProfile.save', { id, profile })
    if (outcome.ok) {
      // A list asked for before the save would bring the old figures back.
      listTurn()
      records.value = records.value.map((record) => (record.id === id ? outcome.value : record))
    }
    return outcome
  })

  const entries = computed((): LibraryEntry[] => [
    ...records.value.map(({ profile, ...item }) => ({
      id: item.id,
      item,
      profile: autosave.unsaved.get(item.id) ?? profile,
      isPreset: false
    })),
    ...PRESETS.map((preset) => ({ ...preset, profile: triedOut.get(preset.id) ?? preset.profile }))
  ])
  const current = computed(
    () => entries.value.find(({ id }) => id === openId.value) ?? entries.value[0]
  )
  const saveFailure = computed(() => autosave.failures.get(current.value.id)?.message)
  const saving = computed(() => autosave.unsaved.has(current.value.id))

  async function refresh(): Promise<void> {
    const isLast = listTurn()
    const list = await request('dustProfile.list', {})
    if (list && isLast()) records.value = list
  }

  async function load(): Promise<void> {
    for (const id of [...autosave.unsaved.keys()]) autosave.forget(id)
    await refresh()
  }

  function open(id: string): void {
    if (id !== openId.value) triedOut.clear()
    openId.value = id
    useWindowStore().workspace = 'dust'
  }

  function change(profile: DustProfile): void {
    if (current.value.isPreset) triedOut.set(current.value.id, profile)
    else autosave.queue(current.value.id, profile)
  }

  async function add(profile: DustProfile): Promise<DustProfileRecord | undefined> {
    await autosave.flush()
    const name = freeName(profile.name, new Set(entries.value.map((entry) => entry.profile.name)))
    const record = await request('dustProfile.create', { profile: { ...profile, name } })
    if (record && !records.value.some(({ id }) => id === record.id))
      records.value = [...records.value, record]
    return record
  }

  async function create(from: DustProfile = { ...DEFAULT_DUST, name: 'New dust' }): Promise<void> {
    const record = await add(from)
    if (record) open(record.id)
  }

  async function keep(profile: DustProfile): Promise<void> {
    const record = await add(profile)
    if (record)
      notices.tell(`Saved “${record.name}” to the dust library.`, {
        label: 'Show',
        run: () => open(record.id)
      })
  }

  return {
    entries,
    current,
    saving,
    saveFailure,
    flush: autosave.flush,
    load,
    refresh,
    open,
    change,
    create,
    keep
  }
})
