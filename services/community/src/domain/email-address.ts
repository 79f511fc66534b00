import { domainToASCII } from 'node:url';

const LONGEST_ADDRESS = 254;
const ATOM = "[\\p{L}\\p{M}\\p{N}!#$%&'*+/=?^_`{|}~-]+";
const ADDRESS = new RegExp(`^(${ATOM}(?:\\.${ATOM})*)@([\\p{L}\\p{M}\\p{N}.-]+)$`, 'u');
const DOMAIN = /^(?:[a-z\d][a-z\d-]*\.)+[a-z][a-z\d-]*$/;

/**
 * The one spelling of a mailbox, or nothing if the text is not a single plain address. Quotes, commas and line
 * breaks never pass, so an address cannot add a recipient or a header to a mail.
 */
export function normalizeEmail(text: string): string | undefined {
  const [, mailbox, host = ''] = ADDRESS.exec(text.trim().toLowerCase().normalize('NFC')) ?? [];
  const domain = domainToASCII(host);
  const address = `${mailbox}@${domain}`;
  return DOMAIN.test(domain) && address.length <= LONGEST_ADDRESS ? address : undefined;
}

/**
 * An address that an issuer has verified, if only its ASCII capitals differ from our spelling. Lower-casing would also
 * turn a Kelvin sign into a `k`, and so one person's mailbox into another's.
 */
export function trustedAddress(verified: string | undefined): string | undefined {
  const address = verified?.replace(/[A-Z]/g, (capital) => capital.toLowerCase());
  return address && normalizeEmail(address) === address ? address : undefined;
}
