import koffi from 'koffi';
import { untilNull } from '../bindings/buffers';
import { GetFileVersionInfoSizeW, GetFileVersionInfoW, VerQueryValueW } from '../bindings/process-facts';

/** US English as Unicode and as Windows-1252, which many files use whatever their list of languages says. */
const USUAL_LANGUAGES = ['040904b0', '040904e4'];

/** The part of a version block that a path names; empty when it has none. */
function query(block: Buffer, path: string, unitSize: number): Buffer {
  const [address, length] = [new BigUint64Array(1), new Uint32Array(1)];
  if (!VerQueryValueW(block, path, address, length)) return Buffer.alloc(0);
  const start = Number((address[0] ?? 0n) - koffi.address(block));
  return block.subarray(start, start + (length[0] ?? 0) * unitSize);
}

function listedLanguages(block: Buffer): string[] {
  // Each is a language and a code page, named in hexadecimal with the high bytes first.
  const list = query(block, '\\VarFileInfo\\Translation', 1);
  const whole = Buffer.from(list.subarray(0, list.length & ~3));
  return whole.swap16().toString('hex').match(/.{8}/g) ?? [];
}

export function fileDescription(path: string): string | null {
  const block = Buffer.alloc(GetFileVersionInfoSizeW(path, null));
  if (block.length === 0 || !GetFileVersionInfoW(path, 0, block.length, block)) return null;
  for (const language of [...listedLanguages(block), ...USUAL_LANGUAGES]) {
    const text = untilNull(query(block, `\\StringFileInfo\\${language}\\FileDescription`, 2)).trim();
    if (text !== '') return text;
  }
  return null;
}
