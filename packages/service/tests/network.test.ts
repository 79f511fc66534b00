import { expect, it } from 'vitest';
import { networkOf } from '../src/index.ts';

it.each([
  ['192.0.2.1', '192.0.2.1'],
  ['::FFFF:192.0.2.1', '192.0.2.1'],
  ['2001:0DB8:0:1:aaaa:bbbb:cccc:dddd', '2001:db8:0:1'],
  ['2001:db8::1', '2001:db8:0:0'],
  ['unknown', 'unknown'],
])('counts %s as the client %s', (address, client) => expect(networkOf(address)).toBe(client));
