import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { createSecureContext, type SecureContext } from 'node:tls';
import type { GeneralSettings } from '#shared/contract/settings.ts';
import { Failure, fileProblem, messageOf } from '#shared/failure.ts';

/** The operator's certificate, if one is set. Relative paths start in the data folder. */
export function loadCertificate(tls: GeneralSettings['tls'], dataFolder: string): SecureContext | undefined {
  if (!tls.certificate && !tls.privateKey) return undefined;
  const read = (key: keyof typeof tls): Buffer => {
    if (!tls[key]) throw new Failure(`TLS needs both a certificate and its private key: set tls.${key} too.`);
    const path = resolve(dataFolder, tls[key]);
    try {
      return readFileSync(path);
    } catch (error) {
      throw new Failure(`${path} cannot be read (${fileProblem(error)}): check tls.${key}.`);
    }
  };
  return secureContextOf(read('certificate'), read('privateKey'));
}

export function secureContextOf(cert: Buffer | string, key: Buffer | string): SecureContext {
  try {
    return createSecureContext({ cert, key });
  } catch (error) {
    throw new Failure(
      `The certificate cannot be used (${messageOf(error)}): give a PEM certificate and its own key, without a passphrase.`,
    );
  }
}
