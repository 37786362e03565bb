/** Answers can overtake each other. Each call returns a test of whether it is still the last. */
export function turns(): () => () => boolean {
  let last = 0
  return () => {
    const turn = ++last
    return () => turn === last
  }
}
