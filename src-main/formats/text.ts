import iconv from 'iconv-lite'
import { refused } from '../contract/failure'

interface DecodedText {
  readonly text: string
  /** Tells the user what had to be assumed about the encoding. */
  readonly notes: string[]
}

const MARKS: [encoding: string, mark: number[]][] = [
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]]
]

/** The code page in which Windows saves "ANSI" text, by the system's language. */
const CODE_PAGES: [locale: RegExp, encoding: string][] = [
  [/^(cs|hr|hu|pl|ro|sk|sl|sq)\b/, 'windows-1250'],
  [/^(be|bg|mk|ru|uk)\b/, 'windows-1251'],
  [/^el\b/, 'windows-1253'],
  [/^tr\b/, 'windows-1254'],
  [/^he\b/, 'windows-1255'],
  [/^(ar|fa)\b/, 'windows-1256'],
  [/^(et|lt|lv)\b/, 'windows-1257'],
  [/^vi\b/, 'windows-1258'],
  [/^th\b/, 'windows-874'],
  [/^ja\b/, 'shift_jis'],
  [/^ko\b/, 'cp949'],
  [/^zh-(Hant|TW|HK)\b/, 'big5'],
  [/^zh\b/, 'gb18030']
]

function localCodePage(): string {
  const { locale } = new Intl.DateTimeFormat().resolvedOptions()
  return CODE_PAGES.find(([pattern]) => pattern.test(locale))?.[1] ?? 'windows-1252'
}

/**
 * UTF-16 without a byte order mark is recognised by the zero byte in each of its ASCII characters.
 */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const start = bytes.subarray(0, 1000)
  const zeros = (parity: number): number =>
    start.filter((byte, i) => byte === 0 && i % 2 === parity).length
  if (zeros(1) > start.length / 4) return 'utf-16le'
  return zeros(0) > start.length / 4 ? 'utf-16be' : undefined
}

/**
 * Text in a code page is hardly ever valid UTF-8 by chance, so mostly valid UTF-8 is damaged UTF-8.
 */
function refuseBrokenUtf8(text: string): void {
  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0
  if (count(/[^\p{ASCII}\uFFFD]/gu) < count(/\uFFFD/g)) return
  const line = text.slice(0, text.indexOf('\uFFFD')).split(/\r\n?|\n/).length
  throw refused(
    `The file is UTF-8, but line ${line} holds a character in another encoding. Retype it and save the file again.`
  )
}

/** The one place where the bytes of a user's file become text. */
export function decodeText(bytes: Uint8Array, encoding?: string): DecodedText {
  if (encoding !== undefined && !iconv.encodingExists(encoding)) {
    throw refused(`"${encoding}" is no known encoding. Name one such as windows-1250.`)
  }
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength)
  const marked = MARKS.find(([, mark]) => mark.every((byte, i) => bytes[i] === byte))?.[0]
  const known = marked ?? encoding ?? unmarkedUtf16(bytes)
  if (known) return { text: iconv.decode(buffer, known), notes: [] }
  try {
    return { text: new TextDecoder('utf-8', { fatal: true }).decode(bytes), notes: [] }
  } catch {
    refuseBrokenUtf8(buffer.toString('utf8'))
    const assumed = localCodePage()
    return {
      text: iconv.decode(buffer, assumed),
      notes: [
        `The file is not UTF-8 and was read as ${assumed}. If names look wrong, save it as UTF-8.`
      ]
    }
  }
}
