// Deflate (RFC 1951) in its two wrappers, for links and the module's own file. Safari has the streams for it only from 16.4.
import { inflate } from './inflate.js';

/** @typedef {Uint8Array<ArrayBuffer>} Bytes */

/** The lengths of what surrounds the data. Our gzip files have none of the optional fields. */
const WRAPPERS = { deflate: { head: 2, tail: 4 }, gzip: { head: 10, tail: 8 } };
const LONGEST_STORED_BLOCK = 0xffff;

/**
 * @param {BlobPart} data
 * @param {CompressionStream | DecompressionStream} stream
 */
const through = (data, stream) => new Response(new Blob([data]).stream().pipeThrough(stream)).arrayBuffer();

/**
 * Returns the checksum that ends a zlib stream (RFC 1950).
 * @param {Bytes} bytes
 */
function adler32(bytes) {
  let [sum, sumOfSums] = [1, 0];
  for (const byte of bytes) {
    sum = (sum + byte) % 65521;
    sumOfSums = (sumOfSums + sum) % 65521;
  }
  return [sumOfSums >> 8, sumOfSums & 255, sum >> 8, sum & 255];
}

/**
 * Returns a zlib stream. An old browser's is no shorter than the text, but every browser reads it.
 * @param {string} text
 * @returns {Promise<Bytes>}
 */
export async function compress(text) {
  if (globalThis.CompressionStream) return new Uint8Array(await through(text, new CompressionStream('deflate')));
  const bytes = new TextEncoder().encode(text);
  const parts = [Uint8Array.of(0x78, 0x01)];
  for (let start = 0; start <= bytes.length; start += LONGEST_STORED_BLOCK) {
    const block = bytes.subarray(start, start + LONGEST_STORED_BLOCK);
    const [last, length] = [block.length < LONGEST_STORED_BLOCK, block.length];
    parts.push(Uint8Array.of(Number(last), length, length >> 8, ~length, ~length >> 8), block);
  }
  return new Uint8Array(await new Blob([...parts, Uint8Array.from(adler32(bytes))]).arrayBuffer());
}

/**
 * Throws if the bytes are cut short or, in a zlib stream, changed.
 * @param {Bytes} bytes
 * @param {keyof typeof WRAPPERS} format
 * @returns {Promise<ArrayBuffer>}
 */
export async function decompress(bytes, format) {
  if (globalThis.DecompressionStream) return through(bytes, new DecompressionStream(format));
  const { head, tail } = WRAPPERS[format];
  const plain = inflate(bytes.subarray(head, -tail));
  if (format === 'deflate' && adler32(plain).join() !== bytes.subarray(-tail).join()) throw new Error('The checksum is wrong.');
  return plain.buffer;
}
