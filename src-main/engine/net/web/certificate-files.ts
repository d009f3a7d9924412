import { readFileSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import type { SecureContext } from 'node:tls';
import type { GeneralSettings } from '#shared/contract/settings.ts';
import type { CertificateView } from '#shared/contract/snapshot.ts';
import { Failure, fileProblem, messageOf } from '#shared/failure.ts';
import { certificateFrom, type Certificate } from './certificate.ts';
import { reviewOf } from './certificate-review.ts';

const LARGEST_FILE_BYTES = 1024 * 1024;
const PARTS = ['certificate', 'privateKey'] as const;

type Paths = GeneralSettings['tls'];

/**
 * The certificate that the settings name, read again whenever its files change. A renewal writes two files, one
 * after the other, so the last good pair stays in use for as long as they make no sense.
 */
export class CertificateFiles {
  readonly #dataFolder: string;
  readonly #paths: () => Paths;
  #stamp: string | undefined;
  #good: Certificate | undefined;
  #failure: Failure | undefined;

  /** Relative paths start in the data folder. */
  constructor(dataFolder: string, paths: () => Paths) {
    this.#dataFolder = dataFolder;
    this.#paths = paths;
  }

  get isSet(): boolean {
    return PARTS.some((part) => this.#paths()[part] !== '');
  }

  /** Throws a `Failure` if the files have never been good. */
  context(): SecureContext {
    return this.#current().context;
  }

  /** The certificate in use, and why the files are not it, if they are not. */
  review(): { view: CertificateView; setback: string | undefined } {
    // Browsers go by the real date, whatever the engine's clock says.
    const view = reviewOf(this.#current(), Date.now());
    return {
      view,
      setback: this.#failure && `The earlier certificate stays in use. ${this.#failure.message}`,
    };
  }

  #current(): Certificate {
    const stamp = PARTS.map((part) => this.#stampOf(part)).join();
    if (stamp !== this.#stamp) {
      this.#stamp = stamp;
      this.#load();
    }
    if (this.#good) return this.#good;
    throw this.#failure ?? new Failure('No certificate is set.');
  }

  #load(): void {
    this.#failure = undefined;
    try {
      if (this.isSet) this.#good = certificateFrom(this.#read('certificate'), this.#read('privateKey'));
    } catch (error) {
      this.#failure = new Failure(messageOf(error));
    }
  }

  #stampOf(part: keyof Paths): string {
    const path = resolve(this.#dataFolder, this.#paths()[part]);
    try {
      const { ino, size, ctimeNs, mtimeNs } = statSync(path, { bigint: true });
      return [path, ino, size, ctimeNs, mtimeNs].join();
    } catch (error) {
      return messageOf(error);
    }
  }

  /** One file may hold both parts, so the other need not be named. */
  #read(part: keyof Paths): string {
    if (this.#paths()[part] === '') return '';
    const path = resolve(this.#dataFolder, this.#paths()[part]);
    try {
      const stats = statSync(path);
      if (!stats.isFile()) throw new Error('it is not a file');
      if (stats.size > LARGEST_FILE_BYTES) throw new Error('it is far too large');
      return readFileSync(path, 'latin1');
    } catch (error) {
      // A virus scanner or a renewal may hold it for a moment, and letting go leaves no mark on the file.
      this.#stamp = undefined;
      throw new Failure(`${path} cannot be read (${fileProblem(error)}): check tls.${part}.`);
    }
  }
}
