import { refused } from '../contract/failure'

/** A download is copied whole on its way, and a browser holds at most 2 GB in one piece. */
const MOST_DOWNLOAD_BYTES = 2 ** 30

/** A file in one piece, for a page to save. */
export async function downloadOf(
  chunks: AsyncIterable<Uint8Array>,
  mostBytes = MOST_DOWNLOAD_BYTES
): Promise<Uint8Array> {
  const kept: Uint8Array[] = []
  let bytes = 0
  for await (const chunk of chunks) {
    bytes += chunk.length
    if (bytes > mostBytes)
      throw refused(
        'At most 1 GB can be downloaded, and this file is larger. Write it with "dustwave export", or from the desktop app.'
      )
    kept.push(chunk)
  }
  return Buffer.concat(kept)
}
