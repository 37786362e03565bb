import { extname } from 'node:path'
import { refused } from '../../contract/failure'
import type { SavedFile } from '../../contract/records'
import { exportFile } from '../../store/export-file'
import type { Contents } from '../../store/whole-file'
import type { Workspace } from '../../workspace/workspace'
import type { Handlers } from './handler'

/** Every export of the desktop goes through here. `contents` is called once the user has chosen a file. */
export async function saveAs(
  { dialogs }: Workspace,
  name: string,
  extension: string,
  contents: () => Contents | Promise<Contents>
): Promise<SavedFile | null> {
  if (!dialogs) throw refused('In a browser, files are downloaded instead.')
  const path = await dialogs.chooseNew(`Save as ${extension.toUpperCase()}`, name, extension)
  if (!path) return null
  await exportFile(path, await contents())
  return { location: path }
}

export const fileHandlers: Handlers<'file'> = {
  'file.save': (workspace, { name, bytes }) => {
    const ending = extname(name)
    return saveAs(workspace, name.slice(0, -ending.length), ending.slice(1), () => bytes)
  }
}
