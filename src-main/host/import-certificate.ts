import { join } from 'node:path';
import { writeFile } from 'atomically';
import type { Tree } from '#shared/contract/keys.ts';
import { Failure, fileProblem } from '#shared/failure.ts';
import { certificateFrom } from '#engine/net/web/certificate.ts';
import { reviewOf } from '#engine/net/web/certificate-review.ts';

/** Checks a certificate and its key, stores them in the data folder, and returns the settings that use them. */
export async function storeCertificate(
  dataFolder: string,
  certificate: string,
  privateKey: string,
): Promise<Tree> {
  const checked = certificateFrom(certificate, privateKey);
  const { fault, fingerprint } = reviewOf(checked, Date.now());
  if (fault) throw new Failure(fault);
  // Named for its content, so that a new certificate is a change of settings and overwrites no other.
  const stem = join('tls', fingerprint.replaceAll(':', '').slice(0, 12).toLowerCase());
  try {
    await writeFile(join(dataFolder, `${stem}.key.pem`), checked.pem.key, { mode: 0o600 });
    await writeFile(join(dataFolder, `${stem}.cert.pem`), checked.pem.cert);
  } catch (error) {
    throw new Failure(`The certificate could not be stored in ${dataFolder} (${fileProblem(error)}).`);
  }
  return { 'tls.certificate': `${stem}.cert.pem`, 'tls.privateKey': `${stem}.key.pem` };
}
