import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, join } from 'node:path'
import { version } from '../../../package.json'
import { fileNameFor } from '../../formats/file-name'
import { projectEntry } from '../../store/home'
import { Project, PROJECT_EXTENSION, projectName } from '../../store/project'
import { HostError, refused } from '../../contract/failure'
import type { ProjectEntry } from '../../contract/records'
import { ITEM_KINDS } from '../../contract/records'
import type { ProjectDialogs, Workspace } from '../../workspace/workspace'
import type { Handlers } from './handler'

export function dialogsOf({ dialogs }: Workspace): ProjectDialogs {
  if (dialogs) return dialogs
  throw refused('In a browser, projects are uploaded and downloaded instead.')
}

export function recentPath({ home }: Workspace, id: string): string {
  const path = home.recent().find((recent) => projectEntry(recent).id === id)
  if (path) return path
  throw new HostError('notFound', 'That project is no longer among the recent ones.')
}

/**
 * The open project stays first in the recent list, because the next start opens the first entry.
 */
export function amongRecent({ home, project }: Workspace, path: string): ProjectEntry {
  home.remember(path)
  home.remember(project.path)
  return projectEntry(path)
}

function inScratchFolder<T>(work: (folder: string) => T): T {
  const folder = mkdtempSync(join(tmpdir(), 'dustwave-'))
  try {
    return work(folder)
  } finally {
    rmSync(folder, { recursive: true, force: true })
  }
}

export const projectHandlers: Handlers<'app' | 'project'> = {
  'app.info': ({ dialogs, solvers }) => {
    const { node, electron, chrome } = process.versions
    return {
      version,
      host: dialogs ? 'desktop' : 'browser',
      threads: solvers.threads,
      versions: { Node: node, ...(electron && { Electron: electron, Chromium: chrome }) }
    }
  },

  'project.current': (workspace) => workspace.projectInfo,

  'project.recent': ({ home }) => home.recent().filter(existsSync).map(projectEntry),

  'project.create': async (workspace, { name }) => {
    const { dialogs, home } = workspace
    if (!dialogs) return workspace.switchTo(() => Project.createAtFree(home.projectPaths(name)))
    const path = await dialogs.chooseNew('New project', name)
    if (!path) return null
    if (workspace.project.isAt(path)) {
      throw refused('That is the open project. Choose another name.')
    }
    return workspace.switchTo(() => Project.create(path))
  },

  'project.open': async (workspace) => {
    const path = await dialogsOf(workspace).chooseExisting('Open project')
    return path ? workspace.switchTo(() => Project.open(path)) : null
  },

  'project.openRecent': (workspace, { id }) =>
    workspace.switchTo(() => Project.open(recentPath(workspace, id))),

  'project.saveCopy': async (workspace) => {
    const name = `${workspace.projectInfo.name} copy`
    const path = await dialogsOf(workspace).chooseNew('Save a copy', name)
    if (!path) return null
    workspace.project.saveCopy(path)
    return amongRecent(workspace, path)
  },

  'project.upload': (workspace, file) =>
    workspace.switchTo(() =>
      inScratchFolder((folder) => {
        const name = projectName(file.name)
        const scratchPath = join(folder, fileNameFor(name, PROJECT_EXTENSION))
        writeFileSync(scratchPath, file.bytes)
        const uploaded = Project.open(scratchPath)
        try {
          return Project.open(uploaded.saveCopyAtFree(workspace.home.projectPaths(name)))
        } finally {
          uploaded.close()
        }
      })
    ),

  'project.download': ({ project }) =>
    inScratchFolder((folder) => {
      const name = basename(project.path)
      project.saveCopy(join(folder, name))
      return { name, bytes: readFileSync(join(folder, name)) }
    }),

  'project.emptyBin': (workspace) => {
    const removed = workspace.project.items.emptyBin()
    workspace.changed(...ITEM_KINDS)
    return { removed }
  }
}
