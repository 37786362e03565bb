const MOST_TAGS = 50
const LONGEST_TAG = 50

export function parseTags(text: string): string[] {
  return [...new Set(text.split(/[,;]/).map((tag) => tag.trim()))].filter((tag) => tag !== '')
}

export function tagsFault(tags: readonly string[]): string | undefined {
  if (tags.length > MOST_TAGS) return `Give at most ${MOST_TAGS} tags.`
  if (tags.some((tag) => tag.length > LONGEST_TAG))
    return `A tag may have at most ${LONGEST_TAG} characters. Separate tags with commas.`
  return undefined
}
