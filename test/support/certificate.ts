import { generate } from 'selfsigned';

/** A new self-signed certificate for 127.0.0.1, and its key, as PEM. */
export async function makeCertificate() {
  const extensions = [{ name: 'subjectAltName', altNames: [{ type: 7, ip: '127.0.0.1' }] }];
  const options = { keyType: 'ec', algorithm: 'sha256', extensions };
  const { cert, private: key } = await generate([{ name: 'commonName', value: 'partyline.test' }], options);
  return { cert, key };
}
