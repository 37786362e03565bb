import type { MenuItemConstructorOptions as Entry } from 'electron'
import type { MenuCommand } from '../contract/contract'
import type { ProjectEntry } from '../contract/records'

interface MenuActions {
  send(command: MenuCommand): void
  open(path: string): void
  /** Undoes or redoes typing in the text field that has the focus. */
  editText(step: 'undo' | 'redo'): void
  showManual(page?: string): void
  showLog(): void
}

const separator: Entry = { type: 'separator' }

export const CLIPBOARD_ENTRIES: Entry[] = [
  { role: 'cut' },
  { role: 'copy' },
  { role: 'paste' },
  { role: 'selectAll' }
]

export function menuTemplate(
  platform: NodeJS.Platform,
  recent: ProjectEntry[],
  actions: MenuActions
): Entry[] {
  const isMac = platform === 'darwin'
  const command = (label: string, id: MenuCommand, accelerator?: string): Entry => ({
    id,
    label,
    accelerator,
    click: () => actions.send(id)
  })
  // The page handles these shortcuts itself, and lets one through only when a text field has the
  // focus.
  const history = (label: string, id: 'undo' | 'redo', accelerator: string): Entry => ({
    ...command(label, id, accelerator),
    click: (_item, _window, event) =>
      event.triggeredByAccelerator ? actions.editText(id) : actions.send(id)
  })
  const recentEntries = recent.map(({ name, location }): Entry => ({
    label: name.replaceAll('&', '&&'),
    click: () => actions.open(location)
  }))
  const about = command('About Dustwave', 'about')
  const appMenu: Entry = {
    role: 'appMenu',
    submenu: [
      about,
      separator,
      { role: 'services' },
      separator,
      { role: 'hide' },
      { role: 'hideOthers' },
      { role: 'unhide' },
      separator,
      { role: 'quit' }
    ]
  }
  return [
    ...(isMac ? [appMenu] : []),
    {
      label: '&File',
      submenu: [
        command('New Scenario', 'newScenario', 'CmdOrCtrl+N'),
        command('Import…', 'import', 'CmdOrCtrl+I'),
        separator,
        command('New Project…', 'newProject', 'CmdOrCtrl+Shift+N'),
        command('Open Project…', 'openProject', 'CmdOrCtrl+O'),
        { label: 'Open Recent', submenu: recentEntries },
        command('Save a Copy…', 'saveProjectCopy', 'CmdOrCtrl+Shift+S'),
        separator,
        { role: isMac ? 'close' : 'quit' }
      ]
    },
    {
      label: '&Edit',
      submenu: [
        history('Undo', 'undo', 'CmdOrCtrl+Z'),
        history('Redo', 'redo', platform === 'win32' ? 'Ctrl+Y' : 'CmdOrCtrl+Shift+Z'),
        separator,
        ...CLIPBOARD_ENTRIES
      ]
    },
    {
      label: '&View',
      submenu: [
        { role: 'resetZoom' },
        { role: 'zoomIn' },
        { role: 'zoomOut' },
        separator,
        { role: 'togglefullscreen' }
      ]
    },
    { label: '&Run', submenu: [command('Run Scenario', 'run', isMac ? 'Cmd+R' : 'F5')] },
    ...(isMac ? [{ role: 'windowMenu' } as const] : []),
    {
      role: 'help',
      submenu: [
        {
          id: 'manual',
          label: 'Dustwave Manual',
          accelerator: isMac ? undefined : 'F1',
          click: () => actions.showManual()
        },
        command('Keys and Mouse', 'help'),
        separator,
        { id: 'log', label: 'Show Log File', click: () => actions.showLog() },
        { id: 'licences', label: 'Licences', click: () => actions.showManual('licences') },
        ...(isMac ? [] : [about])
      ]
    }
  ]
}
