import { SWEEP_INPUTS, sweepAxesSchema, type SweepAxis } from '../../src-solver/compare/sweep-axes'
import { refused } from '../contract/failure'

const AXIS =
  /^(?<input>\w+)(?:@(?<target>.+))?=(?<from>[^:=]+):(?<to>[^:=]+):(?<count>\d+)(?::(?<scale>log|linear))?$/

export interface Shard {
  /** Shards are numbered from 1. */
  readonly number: number
  readonly count: number
}

export function parseAxes(texts: string[]): SweepAxis[] {
  if (texts.length > 2) throw refused('--vary may be given once or twice.')
  return texts.map((text) => {
    const { from, to, count, ...rest } = AXIS.exec(text)?.groups ?? {}
    const parsed = sweepAxesSchema.safeParse([
      { ...rest, from: Number(from), to: Number(to), count: Number(count) }
    ])
    if (parsed.success) return parsed.data[0]
    throw refused(
      `--vary is "${text}", but must be INPUT[@NAME]=FROM:TO:COUNT[:log], such as visibilityM=0.1:100:7:log. ` +
        `INPUT is one of ${SWEEP_INPUTS.join(', ')}; COUNT is from 2 to 1000.`
    )
  })
}

export function parseShard(text: string): Shard {
  const [number, count] = /^(\d+)\/(\d+)$/.exec(text)?.slice(1).map(Number) ?? []
  if (number >= 1 && number <= count) return { number, count }
  throw refused(`--shard is "${text}", but must be N/COUNT with N from 1 to COUNT, such as 3/20.`)
}
