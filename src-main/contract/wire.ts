import { decode, decodeMultiStream, encode, ExtensionCodec } from '@msgpack/msgpack'

const FLOAT32_ARRAY = 1

const extensionCodec = new ExtensionCodec()
extensionCodec.register({
  type: FLOAT32_ARRAY,
  encode: (value) =>
    value instanceof Float32Array
      ? new Uint8Array(value.buffer, value.byteOffset, value.byteLength)
      : null,
  // The copy aligns the floats, and frees them from the message's buffer.
  decode: (bytes) => new Float32Array(new Uint8Array(bytes).buffer)
})

/** MessagePack, with a `Float32Array` as its raw bytes. Project files hold results in this form too. */
export function pack(value: unknown): Uint8Array<ArrayBuffer> {
  return encode(value, { extensionCodec, ignoreUndefined: true })
}

export function unpack(bytes: Uint8Array): unknown {
  return decode(bytes, { extensionCodec })
}

export function unpackStream(stream: ReadableStream<Uint8Array>): AsyncIterable<unknown> {
  return decodeMultiStream(stream, { extensionCodec })
}
