import { saveFile } from '../../../src-main/contract/client'
import type { FileData } from '../../../src-main/contract/contract'
import { useNoticeStore } from '../window/notice-store'
import { isDesktop } from './api'
import { request } from './request'

const PATIENCE_MS = 400

async function withNotice<Value>(work: Promise<Value>): Promise<Value> {
  const notices = useNoticeStore()
  const notice = { message: 'Exporting…', tone: 'info' } as const
  const timer = setTimeout(() => notices.show(notice), PATIENCE_MS)
  const value = await work
  clearTimeout(timer)
  notices.dismiss(notice)
  return value
}

/** Hands the file to the user once the host has made it, and says so if that takes a while. */
export async function download(making: Promise<FileData | undefined>): Promise<void> {
  const file = await withNotice(making)
  if (file) saveFile(file)
}

export async function exportResult(id: string, format: 'csv' | 'npz'): Promise<void> {
  if (!isDesktop) return download(request('run.export', { id, format }))
  const saved = await withNotice(request('run.saveExport', { id, format }))
  if (saved) useNoticeStore().tell(`Exported to ${saved.location}`)
}
