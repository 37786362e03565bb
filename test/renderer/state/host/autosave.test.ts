import { expect, it } from 'vitest'
import { createAutosave } from '../../../../src-renderer/state/host/autosave'

const DONE = { ok: true, value: null } as const

it('does not lose an edit made while a save is under way', async () => {
  const saved: number[] = []
  const autosave = createAutosave<number>(async (id, value) => {
    if (value === 2) autosave.queue(id, 3)
    saved.push(value)
    return DONE
  })
  autosave.queue('a', 1)
  autosave.queue('a', 2)
  await autosave.flush()
  expect(autosave.unsaved.get('a')).toBe(3)
  await autosave.flush()
  expect(saved).toEqual([2, 3])
  expect(autosave.unsaved.size).toBe(0)
})

it('keeps what could not be saved, with the reason, and tries again', async () => {
  let full = true
  const autosave = createAutosave<number>(async () =>
    full
      ? { ok: false, error: { code: 'storage', message: 'The disk is full.', problems: [] } }
      : DONE
  )
  autosave.queue('a', 1)
  await autosave.flush()
  expect([autosave.unsaved.get('a'), autosave.failures.get('a')?.message]).toEqual([
    1,
    'The disk is full.'
  ])
  full = false
  await autosave.flush()
  expect([autosave.unsaved.size, autosave.failures.size]).toEqual([0, 0])
})
