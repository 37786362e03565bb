/**
 * The host's answers can arrive out of order. Take a turn before each request: the function that
 * this returns tells whether no later turn has been taken since.
 */
export function turns(): () => () => boolean {
  let last = 0
  return () => {
    const turn = ++last
    return () => turn === last
  }
}
