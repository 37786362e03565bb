const DEPTH = 200

export interface History<State> {
  readonly past: readonly State[]
  readonly present: State
  readonly future: readonly State[]
  /**
   * Consecutive steps with the same key are undone together, such as the keystrokes of one number.
   */
  readonly mergeKey?: string
}

export function historyOf<State>(present: State): History<State> {
  return { past: [], present, future: [] }
}

export function recorded<State>(
  history: History<State>,
  present: State,
  mergeKey?: string
): History<State> {
  const merges = mergeKey !== undefined && mergeKey === history.mergeKey
  const past = merges ? history.past : [...history.past, history.present].slice(-DEPTH)
  return { past, present, future: [], mergeKey }
}

export function undone<State>(history: History<State>): History<State> {
  const { past, present, future } = history
  if (past.length === 0) return history
  return { past: past.slice(0, -1), present: past[past.length - 1], future: [present, ...future] }
}

export function redone<State>(history: History<State>): History<State> {
  const { past, present, future } = history
  if (future.length === 0) return history
  return { past: [...past, present], present: future[0], future: future.slice(1) }
}
