// npm run bench [-- [--json] [SECTION...]]

import { availableParallelism, cpus } from 'node:os'
import { channels } from './channels'
import { cores } from './cores'
import { crowded, estimates } from './estimates'
import { jobs } from './jobs'
import { overheads } from './overheads'
import { projects } from './projects'
import { rays } from './rays'
import type { Report, Section } from './section'
import { step } from './step'
import { stepThreads } from './step-threads'

const SECTIONS: readonly Section[] = [
  step,
  stepThreads,
  overheads,
  jobs,
  cores,
  rays,
  channels,
  estimates,
  crowded,
  projects
]

function print(section: Section, { figures, table, skipped = [] }: Report): void {
  const width = (column: number) => Math.max(...table.map((row) => row[column].length))
  const lines = table.map((row) => row.map((cell, n) => cell.padStart(width(n))).join('  '))
  console.log(
    [
      '',
      section.title,
      ...lines,
      JSON.stringify(figures),
      ...skipped.map((what) => `Skipped ${what}`)
    ].join('\n')
  )
}

const json = process.argv.includes('--json')
const names = process.argv.slice(2).filter((argument) => argument !== '--json')
const unknown = names.find((name) => !SECTIONS.some((section) => section.name === name))
if (unknown !== undefined) {
  const known = SECTIONS.map((section) => section.name).join(', ')
  console.error(`The benchmark has no section "${unknown}". It takes --json and any of: ${known}.`)
  process.exit(2)
}

const machine = `${cpus()[0]?.model}, ${availableParallelism()} cores, Node ${process.version}`
const figures = { machine }
const skipped: string[] = []
if (!json) console.log(machine)
for (const section of SECTIONS) {
  if (names.length > 0 && !names.includes(section.name)) continue
  const report = await section.run()
  Object.assign(figures, report.figures)
  skipped.push(...(report.skipped ?? []))
  if (!json) print(section, report)
}
if (json) console.log(JSON.stringify({ ...figures, skipped }, null, 2))
