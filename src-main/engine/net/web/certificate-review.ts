// What browsers will make of a certificate that is good enough for a handshake.
import { X509Certificate } from 'node:crypto';
import { rootCertificates } from 'node:tls';
import { canonicalRange } from '#shared/address.ts';
import type { CertificateView } from '#shared/contract/snapshot.ts';
import { printable } from '#shared/text.ts';
import type { Certificate } from './certificate.ts';

const SERVER_USES = ['1.3.6.1.5.5.7.3.1', '2.5.29.37.0'];
const BROWSER_CURVES = ['prime256v1', 'secp384r1'];
const FEWEST_RSA_BITS = 2048;
// Node does not read these two fields, so they are found in the hex of the certificate, by their identifiers.
const WEAK_SIGNATURE = /0609(?:2a864886f70d01010[45])|0607(?:2a8648ce3d0401)/;
const KEY_USAGE = /0603551d0f(?:0101..)?04..03....(..)/;
const DIGITAL_SIGNATURE = 0x80;

export function reviewOf(certificate: Certificate, now: number): CertificateView {
  const { own } = certificate;
  const fault = faultOf(certificate, now);
  return {
    fingerprint: own.fingerprint256,
    names: namesOf(own),
    validUntil: Date.parse(own.validTo),
    fault: fault && printable(`Browsers will refuse the certificate, because ${fault}.`, 500),
    caution: cautionOf(certificate),
  };
}

function faultOf({ own, issuers }: Certificate, now: number): string | undefined {
  const hex = own.raw.toString('hex');
  const anew = 'have a new one made';
  if (hasExpired(own, now)) return `it expired on ${dayOf(own.validTo)}: renew it`;
  if (Date.parse(own.validFrom) > now)
    return `it is not yet valid: wait until ${dayOf(own.validFrom)}, or check this computer’s clock`;
  // Node's name for the extended key usage, which is missing if there is none.
  const uses = own.keyUsage as string[] | undefined;
  if (uses?.some((use) => SERVER_USES.includes(use)) === false)
    return `its key usage does not cover servers: ${anew}, with serverAuth`;
  if (!(parseInt(KEY_USAGE.exec(hex)?.[1] ?? 'ff', 16) & DIGITAL_SIGNATURE))
    return `its key usage does not allow signing: ${anew}, with digitalSignature`;
  if (!hasUsualKey(own))
    return `of its kind of key: ${anew}, with RSA of ${FEWEST_RSA_BITS} bits or EC P-256`;
  if (WEAK_SIGNATURE.test(hex)) return `it is signed with SHA-1 or MD5: ${anew}, with SHA-256`;

  // A browser stops at the first authority that it knows, so what lies beyond that does not matter.
  for (let link = own; !isVouchedFor(link);) {
    const above = issuers.filter(({ subject }) => subject === link.issuer);
    const next = above.find((issuer) => !hasExpired(issuer, now));
    if (above.length > 0 && !next) return `that of its issuer, ${issuerOf(link)}, has expired: renew both`;
    // Only a public authority says where to fetch it from. A private one's root may be on the guests' devices.
    if (!next && link === own && own.infoAccess?.includes('CA Issuers'))
      return `that of its issuer, ${issuerOf(own)}, is missing: give the full chain, often named fullchain.pem`;
    if (!next || issuers.indexOf(next) <= issuers.indexOf(link)) break;
    link = next;
  }
  return undefined;
}

function cautionOf({ own, issuers }: Certificate): string | undefined {
  if ([own, ...issuers].some(isVouchedFor)) return undefined;
  const signer =
    own.issuer === own.subject
      ? 'is self-signed'
      : `is signed by ${issuerOf(own)}, whose chain leads to no public authority`;
  return printable(
    `The certificate ${signer}, so browsers warn of it unless they were told to trust it.`,
    500,
  );
}

/** Browsers look at the alternative names alone, and never at the common name. */
function namesOf({ subjectAltName = '' }: X509Certificate): string[] {
  const entries = subjectAltName.matchAll(/(?:^|, )(?:DNS|IP Address):([\w.*:-]+)(?=, |$)/g);
  return [...entries].map(([, name = '']) => canonicalRange(name) ?? name.toLowerCase());
}

function hasUsualKey({ publicKey }: X509Certificate): boolean {
  const { modulusLength = 0, namedCurve = '' } = publicKey.asymmetricKeyDetails ?? {};
  return publicKey.asymmetricKeyType === 'rsa'
    ? modulusLength >= FEWEST_RSA_BITS
    : BROWSER_CURVES.includes(namedCurve);
}

let publicAuthorities: ReadonlySet<string> | undefined;

function isVouchedFor({ issuer }: X509Certificate): boolean {
  publicAuthorities ??= new Set(rootCertificates.map((pem) => new X509Certificate(pem).subject));
  return publicAuthorities.has(issuer);
}

function hasExpired({ validTo }: X509Certificate, now: number): boolean {
  return Date.parse(validTo) < now;
}

function issuerOf({ issuer }: X509Certificate): string {
  return `“${/^CN=(.*)$/m.exec(issuer)?.[1] ?? issuer}”`;
}

function dayOf(time: string): string {
  return `${new Date(time).toISOString().slice(0, 16).replace('T', ' at ')} UTC`;
}
