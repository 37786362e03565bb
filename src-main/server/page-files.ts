import { readFile } from 'node:fs/promises'
import { extname, join } from 'node:path'

const CONTENT_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self' 'unsafe-inline'",
  "font-src 'self'",
  "img-src 'self' data: blob:",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'"
].join('; ')

export const SECURITY_HEADERS = {
  'content-security-policy': CONTENT_POLICY,
  'cross-origin-resource-policy': 'same-origin',
  'x-content-type-options': 'nosniff',
  // Under "no-referrer", browsers may send "Origin: null" with the page's own requests.
  'referrer-policy': 'same-origin',
  'cache-control': 'no-store'
}

const TYPES: Record<string, string | undefined> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.woff2': 'font/woff2'
}

interface PageFile {
  readonly bytes: Uint8Array<ArrayBuffer>
  readonly headers: Record<string, string>
}

/** A file of the built page, for the desktop and the server alike. No path leaves `folder`. */
export async function readPageFile(folder: string, path: string): Promise<PageFile | null> {
  const file = path || 'index.html'
  const type = TYPES[extname(file)]
  if (!type || !/^(assets\/)?[\w-][\w.-]*$/.test(file)) return null
  const bytes = await readFile(join(folder, file)).catch(() => null)
  return bytes && { bytes, headers: { ...SECURITY_HEADERS, 'content-type': type } }
}
