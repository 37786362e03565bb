// Compiles the kernel into generated/binaries.ts, unless that is up to date.

import { createHash } from 'node:crypto'
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  writeFileSync
} from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'

const root = dirname(fileURLToPath(import.meta.url))
const generated = join(root, 'generated')
const output = join(generated, 'binaries.ts')

function fingerprint() {
  const inFolder = (folder) => readdirSync(join(root, folder)).map((file) => join(folder, file))
  const sources = ['build.mjs', 'simd/radices.ts', ...inFolder('assembly'), ...inFolder('codelets')]
  const hash = createHash('sha256')
  hash.update(createRequire(import.meta.url)('assemblyscript/package.json').version)
  for (const source of sources.sort()) hash.update(readFileSync(join(root, source)))
  return hash.digest('hex')
}

/** Another build may be reading the file. */
function writeWhole(path, text) {
  writeFileSync(`${path}.${process.pid}`, text)
  renameSync(`${path}.${process.pid}`, path)
}

async function compile(features) {
  const { main } = await import('assemblyscript/asc')
  let binary
  const { error, stderr } = await main(
    [
      ['assembly/index.ts', '--baseDir', root, '--outFile', 'kernel.wasm'],
      // The optimiser would reorder the arithmetic, and V8 would then spill far more registers.
      ['--optimizeLevel', '0', '--shrinkLevel', '0', '--noAssert'],
      ['--runtime', 'stub', '--enable', features],
      ['--importMemory', '--noExportMemory', '--sharedMemory', '--maximumMemory', '65536']
    ].flat(),
    { writeFile: (name, contents) => void (name.endsWith('.wasm') && (binary = contents)) }
  )
  if (error) throw new Error(`The kernel does not compile: ${error.message}\n${stderr}`)
  return Buffer.from(binary).toString('base64')
}

const header = `// Written by build.mjs from sources ${fingerprint()}\n`
if (!existsSync(output) || !readFileSync(output, 'utf8').startsWith(header)) {
  const { tsImport } = await import('tsx/esm/api')
  const { writePasses } = await tsImport('./codelets/passes.ts', import.meta.url)
  mkdirSync(generated, { recursive: true })
  writeWhole(join(generated, '.gitignore'), '*\n')
  writeWhole(join(generated, 'passes.ts'), `// @ts-nocheck\n${writePasses()}\n`)
  writeWhole(
    output,
    `${header}export const RELAXED: string = '${await compile('simd,threads,relaxed-simd')}'\n` +
      `export const PLAIN: string = '${await compile('simd,threads')}'\n`
  )
}
