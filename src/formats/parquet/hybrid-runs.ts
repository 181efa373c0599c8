/** Parquet's hybrid of repeated values and packed bits, which holds levels and dictionary codes. */

/** A value of up to this width lies within four bytes wherever it starts. */
const WIDEST_IN_A_WORD = 25;

function unpack(view: DataView, offset: number, width: number, out: Int32Array, from: number, to: number): void {
  const mask = width === 32 ? -1 : 2 ** width - 1;
  const whole =
    width > WIDEST_IN_A_WORD ? from : Math.min(to, from + Math.floor((8 * (view.byteLength - offset - 4)) / width));
  let [at, bit] = [from, 0];
  for (; at < whole; at++, bit += width) out[at] = (view.getInt32(offset + (bit >>> 3), true) >>> (bit & 7)) & mask;
  for (; at < to; at++) {
    let value = 0;
    for (let place = 0; place < width; place++, bit++)
      value |= ((view.getUint8(offset + (bit >>> 3)) >>> (bit & 7)) & 1) << place;
    out[at] = value;
  }
}

/** Reads the runs at the start of `bytes`, one after another. Reading past the end throws a RangeError. */
class RunReader {
  readonly view: DataView;
  offset = 0;

  constructor(bytes: Uint8Array) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  /** Twice the run's length, plus 1 if it is packed, in which case the length counts groups of eight. */
  header(): number {
    let header = 0;
    for (let scale = 1; ; scale *= 128) {
      const byte = this.view.getUint8(this.offset++);
      header += (byte & 127) * scale;
      if (byte < 128) return header;
    }
  }

  repeated(width: number): number {
    let value = 0;
    for (let shift = 0; shift < width; shift += 8) value |= this.view.getUint8(this.offset++) << shift;
    return value;
  }
}

export function decodeRuns(bytes: Uint8Array, width: number, count: number): Int32Array {
  const out = new Int32Array(count);
  if (width > 32) throw new Error(`a page has codes of ${width} bits`);
  const reader = new RunReader(bytes);
  for (let done = 0; done < count && width > 0;) {
    const header = reader.header();
    const length = Math.floor(header / 2);
    const end = Math.min(count, done + (header % 2 === 1 ? 8 * length : length));
    if (header % 2 === 1) {
      unpack(reader.view, reader.offset, width, out, done, end);
      reader.offset += length * width;
    } else out.fill(reader.repeated(width), done, end);
    done = end;
  }
  return out;
}

/** Whether the levels are one run of ones, as writers store a page without nulls. */
export function isAllOnes(bytes: Uint8Array, count: number): boolean {
  const reader = new RunReader(bytes);
  const header = reader.header();
  return header % 2 === 0 && header / 2 >= count && reader.repeated(1) === 1;
}

function headerBytes(header: number): number[] {
  const bytes = [];
  for (; header >= 128; header = Math.floor(header / 128)) bytes.push((header % 128) + 128);
  return [...bytes, header];
}

/** One run that repeats a value of one bit. */
export function repeatedRun(value: 0 | 1, count: number): Uint8Array {
  return Uint8Array.of(...headerBytes(2 * count), value);
}

/** One packed run, for a width of up to 24. */
export function packedRun(values: Int32Array, width: number): Uint8Array {
  const groups = Math.ceil(values.length / 8);
  const header = headerBytes(2 * groups + 1);
  const bytes = new Uint8Array(header.length + groups * width + 4);
  bytes.set(header);
  const view = new DataView(bytes.buffer);
  for (let i = 0, offset = header.length, pending = 0, bits = 0; i < values.length; i++) {
    pending |= values[i] << bits;
    bits += width;
    view.setInt32(offset, pending, true);
    offset += bits >>> 3;
    pending >>>= bits & 24;
    bits &= 7;
  }
  return bytes.subarray(0, -4);
}
