import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'

const read = (path: string) => readFileSync(path, 'utf8')

it('defines in the docs every equation that the solver cites', () => {
  const sources = readdirSync('src-solver', { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.ts') && !name.includes('kernel'))
    .map((name) => read(join('src-solver', name)))
  const comments = sources.flatMap((source) => source.match(/\/\*\*[^]*?\*\/|\/\/ .*/g) ?? [])
  const cited = new Set(
    comments.flatMap((comment) => comment.match(/(?<=\s)\[[a-z]+(-[a-z]+)*\](?=[\s.,:;])/g) ?? [])
  )
  const docs = readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => read(join('docs', name)))
    .join('\n')
  expect(cited.size).toBeGreaterThan(30)
  expect([...cited].filter((label) => !docs.includes(label))).toEqual([])
})
