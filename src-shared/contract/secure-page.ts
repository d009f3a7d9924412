// The party page's https address, which must be under a name that the certificate is for.
import { isAddress, isLocalName, withPort } from '../address.ts';
import type { CertificateView } from './snapshot.ts';

const EXPIRY_NOTICE_MS = 7 * 24 * 60 * 60 * 1000;

export interface SecurePage {
  readonly url: string | undefined;
  /** Sentences on what may stop guests there. */
  readonly cautions: readonly string[];
}

export function securePageOf(
  certificate: CertificateView,
  address: string,
  port: number,
  now: number,
): SecurePage {
  const { names, fault, caution, validUntil } = certificate;
  // A fault is the port's own problem, and is told with it.
  if (fault) return { url: undefined, cautions: [] };
  const isCovered = names.some((name) => covers(name, address));
  const host = isCovered
    ? address
    : names.find((name) => !name.includes('*') && !isAddress(name) && !isLocalName(name));
  const cautions = [
    !isCovered && mismatchOf(names, address, host),
    caution,
    validUntil - now < EXPIRY_NOTICE_MS &&
      `The certificate expires on ${new Date(validUntil).toISOString().slice(0, 10)}: renew it.`,
  ];
  return {
    url: host && `https://${withPort(host, port)}/`,
    cautions: cautions.filter((sentence) => typeof sentence === 'string'),
  };
}

/** A star stands for exactly one label. */
function covers(name: string, address: string): boolean {
  const wanted = URL.canParse(`https://${address}`) ? new URL(`https://${address}`).hostname : address;
  const host = wanted.replace(/\.$/, '');
  return name === host || (!isAddress(host) && name === host.replace(/^[^.]+\./, '*.'));
}

function mismatchOf(names: readonly string[], address: string, standIn: string | undefined): string {
  if (standIn)
    return `The certificate is for ${standIn}, not ${address}, so https works only if that name leads guests to this computer.`;
  const owners = names.length > 0 ? `is for ${names.slice(0, 3).join(', ')}` : 'lists no alternative names';
  return `The certificate ${owners}, so browsers will refuse it at ${address}: share a name that it is for, or have a new one made.`;
}
