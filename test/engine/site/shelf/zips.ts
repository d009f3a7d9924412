import { buffer } from 'node:stream/consumers';
import { ZipFile } from 'yazl';

/** A zip of these files. `options` are the writer's, for every entry. */
export function zipOf(files: Record<string, string | Buffer>, options = {}) {
  const zip = new ZipFile();
  for (const [path, content] of Object.entries(files)) zip.addBuffer(Buffer.from(content), path, options);
  zip.end();
  return buffer(zip.outputStream);
}

/** The zip with some bytes in place of as many others, to get what no honest writer would write. */
export function forged(zip: Buffer, from: string, to: string) {
  return Buffer.from(zip.toString('latin1').replaceAll(from, to), 'latin1');
}

const DIRECTORY_FIELDS = { flags: [8, 2], method: [10, 2], size: [24, 4] };

/** The zip with one field changed in every entry of its directory. */
export function declaring(zip: Buffer, field: keyof typeof DIRECTORY_FIELDS, value: number) {
  const [offset, length] = DIRECTORY_FIELDS[field];
  const copy = Buffer.from(zip);
  for (let at = copy.indexOf('PK\x01\x02'); at >= 0; at = copy.indexOf('PK\x01\x02', at + 1))
    copy.writeUIntLE(value, at + offset, length);
  return copy;
}
