/** Zip archives: workbooks, and the formats that pack antenna patterns. */
import { Unzip, UnzipInflate } from 'fflate'
import { HostError, messageOf, refused } from '../contract/failure'

const MAX_UNPACKED_BYTES = 96 * 2 ** 20
const MAX_PARTS = 2000
/**
 * Deflate expands at most a thousandfold, so a chunk of this size exceeds the limit by 16 MB at
 * most.
 */
const PIECE_BYTES = 2 ** 14

/**
 * Returns the wanted parts by name. It counts the bytes as they come out, since the sizes that an
 * archive states can be false.
 */
export function unzipped(
  bytes: Uint8Array,
  isWanted: (name: string) => boolean
): Map<string, Buffer> {
  const parts = new Map<string, Buffer>()
  let [total, count] = [0, 0]
  const unzip = new Unzip((file) => {
    if (!isWanted(file.name)) return
    if (++count > MAX_PARTS) throw refused(`The file has more than ${MAX_PARTS} parts.`)
    const chunks: Uint8Array[] = []
    file.ondata = (error, chunk, isLast) => {
      if (error) throw error
      if ((total += chunk.length) > MAX_UNPACKED_BYTES)
        throw refused(
          `The file unpacks to more than the ${MAX_UNPACKED_BYTES / 2 ** 20} MB that it may have. Save only the part that you need.`
        )
      chunks.push(chunk)
      if (isLast) parts.set(file.name, Buffer.concat(chunks))
    }
    file.start()
  })
  unzip.register(UnzipInflate)
  try {
    for (let at = 0; at < bytes.length; at += PIECE_BYTES)
      unzip.push(bytes.subarray(at, at + PIECE_BYTES), at + PIECE_BYTES >= bytes.length)
  } catch (error) {
    if (error instanceof HostError) throw error
    throw refused(
      `The file is a zip archive that is damaged or cut short (${messageOf(error)}). Copy or save it again.`
    )
  }
  return parts
}
