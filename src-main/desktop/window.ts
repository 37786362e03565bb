import { join } from 'node:path'
import { app, BrowserWindow, Menu, nativeTheme, protocol, screen, session } from 'electron'
import { readPageFile } from '../server/page-files'
import { CLIPBOARD_ENTRIES } from './menu'
import { boundsWithin, lastPlace, rememberPlace } from './window-place'

const SCHEME = 'dustwave'
export const PAGE_ADDRESS = `${SCHEME}://app/`
export const MANUAL_ADDRESS = `${PAGE_ADDRESS}manual-`

export const backgroundColor = (): string =>
  nativeTheme.shouldUseDarkColors ? '#16181d' : '#ffffff'

/** Must be called before the app is ready. */
export function confinePages(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true } }
  ])
  app.on('web-contents-created', (_event, contents) => {
    contents.setWindowOpenHandler(() => ({ action: 'deny' }))
    contents.on('will-navigate', (event, url) => {
      const staysInManual = [contents.getURL(), url].every((at) => at.startsWith(MANUAL_ADDRESS))
      if (!staysInManual) event.preventDefault()
    })
    contents.on('context-menu', (_event, { isEditable }) => {
      if (isEditable) Menu.buildFromTemplate(CLIPBOARD_ENTRIES).popup()
    })
    contents.on('will-attach-webview', (event) => event.preventDefault())
  })
}

export function createWindow(outFolder: string): BrowserWindow {
  protocol.handle(SCHEME, async ({ url }) => {
    const file = await readPageFile(join(outFolder, 'renderer'), new URL(url).pathname.slice(1))
    return file
      ? new Response(file.bytes, { headers: file.headers })
      : new Response('', { status: 404 })
  })
  const { defaultSession } = session
  defaultSession.setPermissionRequestHandler((_contents, permission, grant) =>
    grant(permission === 'clipboard-sanitized-write')
  )

  const place = lastPlace()
  const display = place ? screen.getDisplayMatching(place.bounds) : screen.getPrimaryDisplay()
  const window = new BrowserWindow({
    ...boundsWithin(display.workArea, place?.bounds),
    // On Windows and macOS the window takes the icon of the executable.
    ...(process.platform === 'linux' && { icon: join(outFolder, 'renderer', 'icon.png') }),
    minWidth: 960,
    minHeight: 600,
    backgroundColor: backgroundColor(),
    webPreferences: {
      preload: join(outFolder, 'preload', 'preload.cjs'),
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      spellcheck: false
    }
  })
  if (place?.isMaximized) window.maximize()
  rememberPlace(window)
  return window
}
