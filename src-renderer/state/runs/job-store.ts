import { defineStore } from 'pinia'
import { shallowRef } from 'vue'
import type { Job } from '../../../src-main/contract/contract'
import type { SliceResult } from '../../../src-solver/run/result'
import { request } from '../host/request'

const sameField = (a: SliceResult, b: SliceResult): boolean =>
  a.slice === b.slice && a.transmitter === b.transmitter && a.frequencyGHz === b.frequencyGHz

/** The queue, and the maps of its runs as far as they have filled in. */
export const useJobStore = defineStore('jobs', () => {
  const jobs = shallowRef<readonly Job[]>([])
  const previews = shallowRef<ReadonlyMap<string, readonly SliceResult[]>>(new Map())

  async function load(): Promise<void> {
    jobs.value = (await request('job.list', {})) ?? []
  }

  function addPreview(runId: string, slices: readonly SliceResult[]): void {
    const earlier = previews.value.get(runId) ?? []
    const kept = earlier.filter((old) => !slices.some((slice) => sameField(old, slice)))
    previews.value = new Map(previews.value).set(runId, [...kept, ...slices])
  }

  function dropPreview(runId: string): void {
    previews.value = new Map([...previews.value].filter(([id]) => id !== runId))
  }

  async function cancel(id: string): Promise<void> {
    await request('job.cancel', { id })
  }

  return { jobs, previews, load, addPreview, dropPreview, cancel }
})
