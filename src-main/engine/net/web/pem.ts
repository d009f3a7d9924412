// Certificates and keys, out of files however they were saved. Each file is given as one character for each byte.
import { createPrivateKey, X509Certificate, type KeyObject } from 'node:crypto';
import { Failure } from '#shared/failure.ts';

const KEY_FORMS = ['pkcs8', 'pkcs1', 'sec1'] as const;
const BLOCK = /-----BEGIN ([A-Z\d ]+)-----((?:(?!-----)[^])*)(-----END \1-----)?/g;
/** The identifier of PKCS #7 data, with which a .pfx or .p12 file starts. */
const ARCHIVE = /^30.{2,6}020103.{4,8}06092a864886f70d010701/;

export interface Contents {
  readonly certificates: X509Certificate[];
  readonly keys: KeyObject[];
}

/** Everything of use in a file. `name` is what to call it in a `Failure`. */
export function contentsOf(file: string, name: string): Contents {
  // PEM is ASCII, so dropping the zeros reads UTF-16 too. Marks, line ends and indents fall outside base64.
  const blocks = [...file.replace(/\0|\\[rn]/g, '').matchAll(BLOCK)];
  if (blocks.length === 0) return binaryContents(Buffer.from(file, 'latin1'), name);
  const contents: Contents = { certificates: [], keys: [] };
  const damaged = new Failure(`${name} is cut short or damaged: copy it again.`);
  for (const [, label = '', body = '', end] of blocks) {
    if (!end) throw damaged;
    if (label.includes('ENCRYPTED') || body.includes(',ENCRYPTED'))
      throw new Failure(
        `${name} is locked with a passphrase: make a copy without one, with “openssl pkey -in OLD -out NEW”.`,
      );
    const bytes = Buffer.from(body.replace(/[^\w+/]/g, ''), 'base64');
    if (label.endsWith('CERTIFICATE')) contents.certificates.push(certificateIn(bytes) ?? fail(damaged));
    if (/^((RSA|EC) )?PRIVATE KEY$/.test(label)) contents.keys.push(keyIn(bytes) ?? fail(damaged));
  }
  return contents;
}

function binaryContents(bytes: Buffer, name: string): Contents {
  if (ARCHIVE.test(bytes.toString('hex', 0, 32)))
    throw new Failure(
      `${name} is a PKCS #12 archive: unpack it, with “openssl pkcs12 -in OLD -out NEW -nodes”.`,
    );
  const [certificate, key] = [certificateIn(bytes), keyIn(bytes)];
  return { certificates: certificate ? [certificate] : [], keys: key ? [key] : [] };
}

function certificateIn(bytes: Buffer): X509Certificate | undefined {
  try {
    const certificate = new X509Certificate(bytes);
    // Its key is read only when asked for, and throws then if it is damaged.
    return certificate.publicKey.asymmetricKeyType && certificate;
  } catch {
    return undefined;
  }
}

function keyIn(bytes: Buffer): KeyObject | undefined {
  for (const type of KEY_FORMS) {
    try {
      return createPrivateKey({ key: bytes, format: 'der', type });
    } catch {
      // It may be in the next form.
    }
  }
  return undefined;
}

function fail(failure: Failure): never {
  throw failure;
}
