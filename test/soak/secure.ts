import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { makeCertificate } from '../support/certificate.ts';
import { scratchFolder } from '../support/child.ts';

/** Settings that open the secure ports, with a throwaway certificate. */
export async function secureSettings(): Promise<Record<string, string>> {
  const { cert, key } = await makeCertificate();
  const folder = scratchFolder();
  const [certificate, privateKey] = [join(folder, 'certificate.pem'), join(folder, 'key.pem')];
  writeFileSync(certificate, cert);
  writeFileSync(privateKey, key);
  return { 'tls.certificate': certificate, 'tls.privateKey': privateKey };
}
