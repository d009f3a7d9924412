// Certificates of every kind, good and bad.
import { generate } from 'selfsigned';

const DAY_MS = 86_400_000;

export const inDays = (days: number) => new Date(Date.now() + days * DAY_MS);

/** Self-signed and good for 127.0.0.1, unless the options say otherwise. */
export async function issue({
  name = 'Party',
  names = ['127.0.0.1'],
  by = undefined,
  extensions = [],
  ...options
} = {}) {
  const altNames = names.map((value) =>
    /^[\d.]+$/.test(value) ? { type: 7, ip: value } : { type: 2, value },
  );
  const { cert, private: key } = await generate([{ name: 'commonName', value: name }], {
    keyType: 'ec',
    algorithm: 'sha256',
    extensions: [...(names.length > 0 ? [{ name: 'subjectAltName', altNames }] : []), ...extensions],
    ...(by && { ca: by }),
    ...options,
  });
  return { cert: `${cert}\n`, key: `${key}\n` };
}

export function authority(name: string, options = {}) {
  const extensions = [
    { name: 'basicConstraints', cA: true },
    { name: 'keyUsage', keyCertSign: true, digitalSignature: true },
  ];
  return issue({ name, names: [], extensions, ...options });
}
