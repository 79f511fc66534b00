import { isIPv4, isIPv6 } from 'node:net';
import { HEADER, type Headers, headerValue } from '@backline/service';

const GROUPS = 8;
const NETWORK_GROUPS = 4;

/** Whom a limit applies to. An IPv6 client has a whole /64 to choose its address from, so that counts as one. */
export function clientOf(headers: Headers): string {
  const address = headerValue(headers, HEADER.clientAddress) ?? 'unknown';
  const unmapped = address.replace(/^::ffff:/i, '');
  if (isIPv4(unmapped)) return unmapped;
  if (!isIPv6(address)) return address;
  const [head = [], tail = []] = address.split('::').map((part) => part.split(':').filter(Boolean));
  const groups = [...head, ...Array<string>(GROUPS - head.length - tail.length).fill('0'), ...tail];
  return groups
    .slice(0, NETWORK_GROUPS)
    .map((group) => Number.parseInt(group, 16).toString(16))
    .join(':');
}
