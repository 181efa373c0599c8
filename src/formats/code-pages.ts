/** A guess at the Windows code page of text that is not UTF-8, from the script that each would make of it. */
import { pieceDecoder } from './charsets.js';

const SAMPLE_BYTES = 1 << 16;
const BEYOND_ASCII = /[\u0080-\uffff]+/g;

/** Each code page, with what a run of its own script looks like. The narrower tests come first. */
const SCRIPTS: readonly (readonly [charset: string, run: RegExp])[] = [
  ['windows-1251', /^[«№–—]*(?:[А-ЯЁІЇЄ]?[а-яёіїє]*|[А-ЯЁІЇЄ]+)»?$/],
  ['euc-kr', /^[가-힣]+$/],
  ['shift_jis', /^[\u3000-\u30ff\u4e00-\u9fff\uff01-\uff5e]+$/],
  ['gbk', /^[\u3000-\u303f\u4e00-\u9fff\uff01-\uff5e]+$/],
];

/** In Western text, a letter beyond ASCII mostly stands alone among ASCII letters. */
function looksWestern(sample: Uint8Array): boolean {
  const text = pieceDecoder('iso-8859-1')(sample);
  // Shift JIS has many characters whose second byte is in ASCII, and whose first is rare in the West.
  const runs = text.match(/(?:[\x81-\x9f][@-~](?=[\x81-\x9f])|[\x80-\xff])+/g) ?? [];
  const inLongRuns = runs.filter((run) => run.length > 2).join('').length;
  return 2 * inLongRuns <= runs.join('').length;
}

export function guessCodePage(bytes: Uint8Array): string {
  const sample = bytes
    .subarray(
      Math.max(
        0,
        bytes.findIndex((byte) => byte > 0x7f),
      ),
    )
    .subarray(0, SAMPLE_BYTES);
  if (looksWestern(sample)) return 'windows-1252';
  const fitting = SCRIPTS.find(([charset, run]) => {
    const runs = pieceDecoder(charset)(sample).match(BEYOND_ASCII) ?? [];
    return runs.filter((text) => run.test(text)).length >= 0.9 * runs.length;
  });
  return fitting?.[0] ?? 'windows-1252';
}
