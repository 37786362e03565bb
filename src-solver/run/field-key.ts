import { sha256 } from '@noble/hashes/sha2.js'
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js'
import type { Problem } from '../problem/problem'
import type { MethodName, Scenario } from '../scenario/schema'
import { METHOD_NAMES } from '../scenario/choices'
import { casesOf } from './problem-of'
import { SOLVER_VERSION } from './version'

const digestOf = (value: unknown): string => bytesToHex(sha256(utf8ToBytes(JSON.stringify(value))))

/** The cases of a run share their long lists and their antennas, so each is digested once. */
const digests = new WeakMap<object, string>()

function partOf(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value
  const digest = digests.get(value) ?? digestOf(value)
  digests.set(value, digest)
  return digest
}

/** Names a field by all that it depends on, which leaves out names, powers, gains and cables. */
export function keyOf(method: MethodName, { size, settings, ...made }: Problem): string {
  // The size and the settings are the scenario's own objects, which its owner may change in place.
  const parts = Object.entries(made).map(([name, value]) => [name, partOf(value)])
  return digestOf([SOLVER_VERSION, size, { ...settings, method }, parts])
}

/** The keys of the solved fields that a run of this scenario can reuse, by whichever method it takes. */
export const fieldKeys = (scenario: Scenario, sketchBounces?: number): string[] =>
  casesOf(scenario, sketchBounces).flatMap(({ clean, dusty }) =>
    METHOD_NAMES.flatMap((method) =>
      (dusty ? [clean, dusty] : [clean]).map((problem) => keyOf(method, problem))
    )
  )
