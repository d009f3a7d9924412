import type { Report } from '#shared/games/pacman/reports.ts';

/** Reads one player's bytes, and yields what each whole message reports. It never throws. */
export interface Decoder {
  read(chunk: Buffer): Iterable<readonly Report[] | 'garbled'>;
}

export interface Format {
  readonly name: string;
  decoder(): Decoder;
}
