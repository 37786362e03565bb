import { Readable } from 'node:stream'
import { expect, it } from 'vitest'
import { downloadOf } from '../../../src-main/formats/download'

const chunks = () => Readable.from([Buffer.from('abc'), Buffer.from('de')])

it('joins a file up to the limit, and names the way out for a larger one', async () => {
  expect(String(await downloadOf(chunks(), 5))).toBe('abcde')
  await expect(downloadOf(chunks(), 4)).rejects.toThrow('dustwave export')
})
