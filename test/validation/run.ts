// npm run validate [-- WORD]: prints the table of report.ts while the long tests of physics run, and
// fails if either fails. With a word, only the table's rows whose names have it are worked out.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { ROOT } from '../../src-main/setup/steps.mjs'

const VITEST = join(ROOT, 'node_modules', 'vitest', 'vitest.mjs')

/** Their output is held back, so that the table stays in one piece. */
async function runLongTests() {
  const config = join(import.meta.dirname, 'vitest.config.ts')
  const vitest = spawn(process.execPath, [VITEST, 'run', '--config', config], { cwd: ROOT })
  const [[status], ...output] = await Promise.all([
    once(vitest, 'close'),
    text(vitest.stdout),
    text(vitest.stderr)
  ])
  return { passed: status === 0, output: output.join('') }
}

async function printTable(words: string[]) {
  const args = ['--import', 'tsx', join(import.meta.dirname, 'report.ts'), ...words]
  const [status] = await once(spawn(process.execPath, args, { stdio: 'inherit' }), 'close')
  return status === 0
}

const words = process.argv.slice(2)
const [tablePassed, tests] = await Promise.all([
  printTable(words),
  words.length === 0 ? runLongTests() : { passed: true, output: '' }
])
process.stdout.write(tests.output)
if (!tablePassed || !tests.passed) process.exitCode = 1
