// Reads raw deflate data (RFC 1951), where the browser cannot. Section numbers are the RFC's.

/** @typedef {{ counts: Uint16Array, symbols: number[] }} Code How many words a Huffman code has of each length, and their symbols in order. */

const END_OF_BLOCK = 256;
/** The order in which a block lists the lengths of the code for its code lengths (3.2.7). */
const ORDER = [16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15];

const damaged = () => new Error('The compressed data is damaged.');

/**
 * Returns the canonical code whose words have these lengths (3.2.2).
 * @param {number[]} lengths
 * @returns {Code}
 */
function codeOf(lengths) {
  const symbols = [...lengths.keys()].filter((symbol) => lengths[symbol] > 0).sort((a, b) => lengths[a] - lengths[b] || a - b);
  const counts = new Uint16Array(16);
  for (const symbol of symbols) counts[lengths[symbol]]++;
  return { counts, symbols };
}

class Reader {
  /** Counted in bits. */
  position = 0;

  /** @param {Uint8Array} bytes */
  constructor(bytes) {
    this.bytes = bytes;
  }

  bit() {
    const at = this.position++;
    if (at >> 3 >= this.bytes.length) throw damaged();
    return (this.bytes[at >> 3] >> (at & 7)) & 1;
  }

  /** @param {number} width */
  number(width) {
    let value = 0;
    for (let k = 0; k < width; k++) value |= this.bit() << k;
    return value;
  }

  /** @param {Code} code */
  symbol({ counts, symbols }) {
    // The words of one length are consecutive numbers, and follow the prefixes that are shorter words.
    let rank = 0;
    let shorter = 0;
    for (let length = 1; length < counts.length; length++) {
      rank = 2 * rank + this.bit();
      if (rank < counts[length]) return symbols[shorter + rank];
      rank -= counts[length];
      shorter += counts[length];
    }
    throw damaged();
  }

  /**
   * Reads the rest of a length or a distance (3.2.5). After two runs of symbols that stand alone, each run has one more extra bit.
   * @param {number} symbol
   * @param {number} run
   */
  span(symbol, run) {
    if (symbol < 2 * run) return symbol;
    const extra = Math.floor(symbol / run) - 1;
    return ((run + (symbol % run)) << extra) + this.number(extra);
  }
}

/** The codes for literals and for distances that need no describing (3.2.6). */
function fixedCodes() {
  return [codeOf(Array(288).fill(8).fill(9, 144, 256).fill(7, 256, 280)), codeOf(Array(30).fill(5))];
}

/**
 * Reads the two codes at the head of a block (3.2.7).
 * @param {Reader} reader
 */
function dynamicCodes(reader) {
  const [literals, distances, listed] = [257 + reader.number(5), 1 + reader.number(5), 4 + reader.number(4)];
  const first = Array(ORDER.length).fill(0);
  for (const symbol of ORDER.slice(0, listed)) first[symbol] = reader.number(3);
  const code = codeOf(first);
  /** @type {number[]} */
  const lengths = [];
  while (lengths.length < literals + distances) {
    const symbol = reader.symbol(code);
    if (symbol < 16) lengths.push(symbol);
    else if (symbol === 16) lengths.push(...Array(3 + reader.number(2)).fill(lengths[lengths.length - 1]));
    else lengths.push(...Array(symbol === 17 ? 3 + reader.number(3) : 11 + reader.number(7)).fill(0));
  }
  return [codeOf(lengths.slice(0, literals)), codeOf(lengths.slice(literals))];
}

/** @param {Uint8Array} bytes */
export function inflate(bytes) {
  const reader = new Reader(bytes);
  let plain = new Uint8Array(4 * bytes.length + 1);
  let size = 0;

  /** @param {number} byte */
  function write(byte) {
    if (size === plain.length) {
      const full = plain;
      plain = new Uint8Array(2 * size);
      plain.set(full);
    }
    plain[size++] = byte;
  }

  function storedBlock() {
    reader.number(-reader.position & 7);
    const [length, complement] = [reader.number(16), reader.number(16)];
    if (length + complement !== 0xffff) throw damaged();
    for (let k = 0; k < length; k++) write(reader.number(8));
  }

  /** @param {Code[]} codes */
  function codedBlock([literals, distances]) {
    for (let symbol = reader.symbol(literals); symbol !== END_OF_BLOCK; symbol = reader.symbol(literals)) {
      if (symbol < END_OF_BLOCK) {
        write(symbol);
        continue;
      }
      const length = symbol === 285 ? 258 : 3 + reader.span(symbol - 257, 4);
      const distance = 1 + reader.span(reader.symbol(distances), 2);
      if (distance > size) throw damaged();
      for (let k = 0; k < length; k++) write(plain[size - distance]);
    }
  }

  let last = false;
  while (!last) {
    last = reader.bit() === 1;
    const type = reader.number(2);
    if (type === 3) throw damaged();
    if (type === 0) storedBlock();
    else codedBlock(type === 1 ? fixedCodes() : dynamicCodes(reader));
  }
  return plain.slice(0, size);
}
