/** A name may have 200 characters, and this leaves room for a number after it. */
const LONGEST_STEM = 190

/** Hands out names that are not yet taken: "AP", then "AP 2". */
export function namer(items: readonly { name: string }[]): (wanted: string) => string {
  const taken = new Set(items.map(({ name }) => name))
  const counts = new Map<string, number>()
  return (wanted) => {
    const stem = wanted.slice(0, LONGEST_STEM)
    let count = counts.get(stem) ?? 1
    let name = stem
    while (taken.has(name)) name = `${stem} ${++count}`
    counts.set(stem, count)
    taken.add(name)
    return name
  }
}
