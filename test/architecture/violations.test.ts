import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { expect, it, onTestFinished } from 'vitest'
import { violationsIn } from './violations'

const TYPE = 'export type A = 1'
const typeFrom = (path: string): string => `import type { A } from '${path}'\nexport type B = A`
const component = (script: string): string => `<script setup lang="ts">\n${script}\n</script>`

function violationsOf(files: Record<string, string>): Promise<string[]> {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'dustwave-architecture-')))
  onTestFinished(() => rmSync(root, { recursive: true }))
  for (const tree of ['src-solver', 'src-main', 'src-renderer']) mkdirSync(join(root, tree))
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true })
    writeFileSync(join(root, path), text)
  }
  return violationsIn(root)
}

it('lets a folder use those beside it and below it', async () => {
  const violations = await violationsOf({
    'src-renderer/features/plan/a.ts': typeFrom('../maps/a'),
    'src-renderer/features/maps/a.ts': typeFrom('../../ui/a'),
    'src-renderer/ui/a.ts': TYPE
  })
  expect(violations).toEqual([])
})

it('finds a cycle of three folders that a type import in a component closes', async () => {
  const violations = await violationsOf({
    'src-renderer/features/one/a.ts': typeFrom('../two/a'),
    'src-renderer/features/one/b.ts': TYPE,
    'src-renderer/features/two/a.ts': typeFrom('../three/a'),
    'src-renderer/features/three/a.ts': TYPE,
    'src-renderer/features/three/View.vue': component(typeFrom('../one/b'))
  })
  expect(violations).toEqual([expect.stringMatching(/use each other[^]*View\.vue/)])
})

it('finds a parent and a child that use each other', async () => {
  const violations = await violationsOf({
    'src-solver/wave/a.ts': typeFrom('./grid/a'),
    'src-solver/wave/b.ts': TYPE,
    'src-solver/wave/grid/a.ts': typeFrom('../b')
  })
  expect(violations).toEqual([expect.stringContaining('use each other')])
})

it.each([
  ['src-renderer/ui/a.ts', 'src-renderer/state/b', 'beside it or below it'],
  ['src-solver/problem/a.ts', 'src-solver/run/b', 'beside it or below it'],
  ['src-solver/run/a.ts', 'src-solver/wave/b', 'only as a Method'],
  ['src-main/store/a.ts', 'src-main/api/b', 'beside it or below it'],
  ['src-main/utils/a.ts', 'src-main/store/b', 'its layer'],
  ['src-solver/run/a.ts', 'src-main/store/b', 'nothing of its hosts'],
  ['src-main/cli/a.ts', 'src-solver/run/solve', 'its own processes'],
  ['src-renderer/state/a.ts', 'src-main/store/b', 'contract only'],
  ['src-main/report/a.ts', 'src-renderer/ui/b', 'knows of Vue'],
  ['src-main/report/a.ts', 'node_modules/vue/index', 'knows of Vue'],
  ['src-main/cli/a.ts', 'node_modules/electron/index', 'of Electron'],
  ['src-main/jobs/a.ts', 'node_modules/better-sqlite3/index', 'of SQLite']
])('refuses that %s uses %s', async (from, to, reason) => {
  const violations = await violationsOf({ [from]: `import '../../${to}'`, [`${to}.ts`]: TYPE })
  expect(violations).toEqual([expect.stringContaining(reason)])
})

it('keeps Node out of the solver', async () => {
  const violations = await violationsOf({ 'src-solver/run/a.ts': "import 'node:fs'" })
  expect(violations).toEqual([expect.stringContaining('in a browser')])
})
