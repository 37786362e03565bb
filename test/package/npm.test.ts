import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { pathToFileURL } from 'node:url'
import { expect, it } from 'vitest'
import { connectOverHttp } from '../../src-main/contract/client'
import { ROOT } from '../../src-main/setup/steps.mjs'
import { friisDbm, quickScenario } from '../main/samples'
import { awkwardFolder, doStudy, outputOf, QUICK_DBM, stop } from './study'

/** The Node that runs npm, which the checks hold at 20, and the current one that runs the tests. */
const NODES = [...new Set([process.env.npm_node_execpath!, process.execPath])]

const npm = (cwd: string, ...args: string[]) =>
  outputOf(NODES[0], [process.env.npm_execpath!, ...args], { cwd })

function install(folder: string, source: string) {
  const project = join(folder, 'projet vide')
  mkdirSync(project)
  writeFileSync(join(project, 'package.json'), '{ "type": "module" }')
  npm(project, 'install', '--prefer-offline', '--no-audit', '--no-fund', source)
  return project
}

async function tryCommands(cwd: string) {
  writeFileSync(join(cwd, 'hall é.json'), JSON.stringify(quickScenario()))
  const args = ['run', 'hall é.json', '--json']
  const cli = join(cwd, 'node_modules', 'dustwave', 'out', 'main', 'cli.cjs')
  const outputs = [
    npm(cwd, 'exec', '--no', '--', 'dustwave', ...args),
    ...NODES.map((node) => outputOf(node, [cli, ...args], { cwd }))
  ]
  for (const output of outputs)
    expect(JSON.parse(output).links[0].powerNoDustDbm[2]).toBeCloseTo(QUICK_DBM, 0)

  const home = join(cwd, 'données')
  const server = spawn(NODES[0], [cli, 'serve'], {
    cwd,
    env: { ...process.env, DUSTWAVE_HOME: home },
    stdio: ['ignore', 'pipe', 'inherit']
  })
  try {
    const lines = createInterface(server.stdout)
    const [address] = await Promise.race([once(lines, 'line'), once(lines, 'close')])
    const page = await (await fetch(address)).text()
    expect((await fetch(new URL(/src="(.*?)"/.exec(page)![1], address))).status).toBe(200)
    expect(await (await fetch(`${address}manual-theory.html`)).text()).toContain('<table>')
    await doStudy(connectOverHttp(address).call, home)
  } finally {
    await stop(server)
  }
}

function tryLibrary(cwd: string) {
  const [, example] = /```ts\n([^]*?)```/.exec(readFileSync(join(ROOT, 'docs/library.md'), 'utf8'))!
  writeFileSync(join(cwd, 'example.ts'), example)
  // If the types were lost, these would be accepted, and that is an error.
  writeFileSync(
    join(cwd, 'misuse.ts'),
    `import { solve, type Scenario, type ScenarioInput } from 'dustwave'
    declare const scenario: Scenario
    // @ts-expect-error
    solve(scenario, { assistants: [] })
    // @ts-expect-error
    const frequencies: ScenarioInput['frequenciesGHz'] = ['3.5']`
  )
  const tsc = join(ROOT, 'node_modules', 'typescript', 'bin', 'tsc')
  const flags = ['--strict', '--module', 'nodenext', '--target', 'es2022']
  outputOf(process.execPath, [tsc, ...flags, 'example.ts', 'misuse.ts'], { cwd })
  for (const node of NODES) {
    const [, dbm] = /(\S+) dBm/.exec(outputOf(node, ['example.js'], { cwd }))!
    expect(Number(dbm)).toBeCloseTo(friisDbm(40, 3.5, 30), 0)
  }
}

it('has the Node that it is meant to try', () => {
  const wanted = process.env.DUSTWAVE_OLD_NODE ?? '\\d+'
  expect(outputOf(NODES[0], ['--version'], {})).toMatch(new RegExp(`^v${wanted}\\.`))
})

it('works when installed from its tarball', async () => {
  const folder = awkwardFolder()
  const clone = join(folder, 'clone')
  outputOf('git', ['clone', '--quiet', ROOT, clone], {})
  npm(clone, 'ci', '--ignore-scripts', '--prefer-offline', '--no-audit', '--no-fund')
  npm(clone, 'pack', '--pack-destination', folder)
  const tarball = readdirSync(folder).find((name) => name.endsWith('.tgz'))!
  const project = install(folder, join(folder, tarball))
  await tryCommands(project)
  tryLibrary(project)
})

it('works when installed from a git URL', async () => {
  const project = install(awkwardFolder(), `git+${pathToFileURL(ROOT)}`)
  await tryCommands(project)
  tryLibrary(project)
})
