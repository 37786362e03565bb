import { mkdtemp, rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { BrowserWindow } from 'electron'

/** Chromium fills each span with the text that its class names, such as the page number. */
const FOOTER = `<div style="display: flex; gap: 2em; width: 100%; margin: 0 12mm; color: #5b6673; font: 8px sans-serif">
  <span class="title" style="flex: 1; overflow: hidden; white-space: nowrap"></span>
  <span><span class="pageNumber"></span> / <span class="totalPages"></span></span>
</div>`

/** Prints a self-contained page in a hidden window that runs no scripts. */
export async function printPdf(page: string): Promise<Uint8Array> {
  // A data URL could not hold a page of some megabytes.
  const folder = await mkdtemp(join(tmpdir(), 'dustwave-'))
  const window = new BrowserWindow({
    show: false,
    webPreferences: { sandbox: true, javascript: false, spellcheck: false }
  })
  try {
    const path = join(folder, 'report.html')
    await writeFile(path, page)
    await window.loadFile(path)
    return await window.webContents.printToPDF({
      pageSize: 'A4',
      printBackground: true,
      displayHeaderFooter: true,
      headerTemplate: '<span></span>',
      footerTemplate: FOOTER
    })
  } finally {
    window.destroy()
    await rm(folder, { recursive: true, force: true })
  }
}
