import { existsSync } from 'node:fs'
import { extname } from 'node:path'
import { dialog, type BrowserWindow } from 'electron'
import type { ProjectDialogs } from '../workspace/workspace'
import { fileNameFor } from '../formats/file-name'
import { PROJECT_EXTENSION } from '../store/project'

const filters = [{ name: 'Dustwave project', extensions: [PROJECT_EXTENSION] }]

export function projectDialogs(window: BrowserWindow): ProjectDialogs {
  return {
    chooseExisting: async (title) => {
      const { filePaths } = await dialog.showOpenDialog(window, {
        title,
        filters,
        properties: ['openFile']
      })
      return filePaths.at(0) ?? null
    },
    chooseNew: async (title, name, extension = PROJECT_EXTENSION) => {
      const { filePath } = await dialog.showSaveDialog(window, {
        title,
        filters:
          extension === PROJECT_EXTENSION
            ? filters
            : [{ name: extension.toUpperCase(), extensions: [extension] }],
        defaultPath: fileNameFor(name, extension),
        properties: ['createDirectory', 'showOverwriteConfirmation']
      })
      if (!filePath) return null
      // Some Linux dialogs add no extension, so the user has not agreed to replace the file whose
      // name has one.
      const completed = `${filePath}.${extension}`
      return extname(filePath) || existsSync(completed) ? filePath : completed
    }
  }
}

export function confirmQuit(window: BrowserWindow): boolean {
  const choice = dialog.showMessageBoxSync(window, {
    type: 'question',
    message: 'Runs are still under way.',
    detail:
      'If you quit, they are marked as interrupted. A sweep can go on later where it stopped.',
    buttons: ['Quit', 'Keep running'],
    defaultId: 1,
    cancelId: 1
  })
  return choice === 0
}
