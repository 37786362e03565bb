import { downloadFile } from '../../../src-main/contract/client'
import type { FileData, SavedFile } from '../../../src-main/contract/contract'
import { useNoticeStore } from '../window/notice-store'
import { isDesktop } from './api'
import { request } from './request'

const PATIENCE_MS = 400

async function withNotice<Value>(work: Promise<Value>): Promise<Value> {
  const notices = useNoticeStore()
  const notice = { message: 'Exporting…', tone: 'info' } as const
  const timer = setTimeout(() => notices.show(notice), PATIENCE_MS)
  try {
    return await work
  } finally {
    clearTimeout(timer)
    notices.dismiss(notice)
  }
}

function tellWhere(saved: SavedFile | null | undefined): boolean {
  if (saved) useNoticeStore().tell(`Saved to ${saved.location}`)
  return Boolean(saved)
}

/**
 * Hands a file to the user once it is made, and returns whether that was done. The desktop's host
 * writes it and the outcome is shown; a browser reports on its downloads itself.
 */
export async function download(making: Promise<FileData | null | undefined>): Promise<boolean> {
  const file = await withNotice(making)
  if (!file) return false
  if (isDesktop) return tellWhere(await request('file.save', file))
  downloadFile(file)
  return true
}

export async function exportResult(id: string, format: 'csv' | 'npz'): Promise<boolean> {
  if (!isDesktop) return download(request('run.export', { id, format }))
  return tellWhere(await withNotice(request('run.saveExport', { id, format })))
}

export const exportSweep = (id: string): Promise<boolean> =>
  download(request('sweep.exportCsv', { id }))
