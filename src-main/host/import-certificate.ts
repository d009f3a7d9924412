import { X509Certificate } from 'node:crypto';
import { join } from 'node:path';
import { writeFile } from 'atomically';
import type { Tree } from '#shared/contract/keys.ts';
import { Failure, fileProblem } from '#shared/failure.ts';
import { secureContextOf } from '#engine/net/web/certificate.ts';

/** Checks a certificate and its key, stores them in the data folder, and returns the settings that use them. */
export async function storeCertificate(
  dataFolder: string,
  certificate: string,
  privateKey: string,
): Promise<Tree> {
  if (!certificate.trim() || !privateKey.trim())
    throw new Failure('Choose both a certificate and its private key.');
  secureContextOf(certificate, privateKey);
  // Named for its content, so that a new certificate is a change of settings and overwrites no other.
  const stem = join(
    'tls',
    new X509Certificate(certificate).fingerprint256.replaceAll(':', '').slice(0, 12).toLowerCase(),
  );
  try {
    await writeFile(join(dataFolder, `${stem}.key.pem`), privateKey, { mode: 0o600 });
    await writeFile(join(dataFolder, `${stem}.cert.pem`), certificate);
  } catch (error) {
    throw new Failure(`The certificate could not be stored in ${dataFolder} (${fileProblem(error)}).`);
  }
  return { 'tls.certificate': `${stem}.cert.pem`, 'tls.privateKey': `${stem}.key.pem` };
}
