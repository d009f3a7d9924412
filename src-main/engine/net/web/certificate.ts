import { sign, verify, type KeyObject, type X509Certificate } from 'node:crypto';
import { createSecureContext, type SecureContext } from 'node:tls';
import { Failure, messageOf } from '#shared/failure.ts';
import { contentsOf } from './pem.ts';

/** A certificate that handshakes can be made with. */
export interface Certificate {
  readonly own: X509Certificate;
  /** Those that came with it and vouch for it, nearest first. */
  readonly issuers: readonly X509Certificate[];
  /** Plain PEM, which OpenSSL and Electron's BoringSSL both read. */
  readonly pem: { readonly cert: string; readonly key: string };
  readonly context: SecureContext;
}

/** Makes one out of two files, in whichever of them and in whatever order its parts lie. Throws a `Failure`. */
export function certificateFrom(certificateFile: string, keyFile: string): Certificate {
  const files = [
    contentsOf(certificateFile, 'The certificate file'),
    contentsOf(keyFile, 'The private key file'),
  ];
  const certificates = files.flatMap((file) => file.certificates);
  const keys = files.flatMap((file) => file.keys);
  const [first] = certificates;
  if (!first)
    throw new Failure(
      'The certificate file holds no certificate: give the one with “BEGIN CERTIFICATE” in it.',
    );
  const [firstKey] = keys;
  if (!firstKey)
    throw new Failure(
      'The certificate came with no private key: give the file with “PRIVATE KEY” in it too.',
    );

  // A renewal may have been appended to the certificate that it replaces.
  const newestFirst = certificates.toSorted((a, b) => Date.parse(b.validTo) - Date.parse(a.validTo));
  for (const own of newestFirst) {
    const key = keys.find((candidate) => signsFor(candidate, own));
    if (key) return assemble(own, issuersOf(own, certificates), key);
  }
  const [wanted, given] = [first.publicKey, firstKey].map((key) => key.asymmetricKeyType?.toUpperCase());
  const kinds = wanted === given ? '' : ` (the certificate is ${wanted}, and the key ${given})`;
  throw new Failure(
    `The private key does not match the certificate${kinds}: give the certificate its own key.`,
  );
}

/** Tried out, because Node's own check compares only the public halves, and passes a damaged key. */
function signsFor(key: KeyObject, { raw, publicKey }: X509Certificate): boolean {
  const digest = key.asymmetricKeyType?.startsWith('ed') ? null : 'sha256';
  try {
    return verify(digest, raw, publicKey, sign(digest, raw, key));
  } catch {
    return false;
  }
}

/** All that lead up from it, since an authority may be vouched for by two others. */
function issuersOf(own: X509Certificate, all: readonly X509Certificate[]): X509Certificate[] {
  const chain = [own];
  for (const link of chain) {
    for (const other of all) {
      const isNew = !chain.some(({ raw }) => raw.equals(other.raw));
      if (isNew && link.issuer !== link.subject && link.issuer === other.subject) chain.push(other);
    }
  }
  return chain.slice(1);
}

function assemble(own: X509Certificate, issuers: X509Certificate[], key: KeyObject): Certificate {
  const pem = {
    cert: [own, ...issuers].join(''),
    key: key.export({ format: 'pem', type: 'pkcs8' }).toString(),
  };
  try {
    return { own, issuers, pem, context: createSecureContext(pem) };
  } catch (error) {
    throw new Failure(`The certificate cannot be used (${messageOf(error)}): have a new one made.`);
  }
}
