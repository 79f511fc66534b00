import { randomBytes, scrypt } from 'node:crypto';
import { promisify } from 'node:util';
import type { Db } from './tables.ts';

/** How someone signs in: an address, or the key of an identity at an issuer. */
type WayIn = string | Buffer;

const slowHash = promisify<WayIn, Buffer, number, Buffer>(scrypt);

/** Slow, since addresses can be guessed. It takes no secret, so a rotation lifts no suspension. */
function digestOf(way: WayIn, salt: Buffer): Promise<Buffer> {
  return slowHash(way, salt, 32);
}

/** Marks share a salt, so that one hash checks them all. Only two first marks that race make a second. */
async function saltsInUse(transaction: Db): Promise<Buffer[]> {
  return (await transaction.selectFrom('suspensionMarks').select('salt').distinct().execute()).map(({ salt }) => salt);
}

/** For a suspended account that is being deleted. */
export async function markSuspended(transaction: Db, personId: string, ways: readonly WayIn[]): Promise<void> {
  const [salt = randomBytes(16)] = await saltsInUse(transaction);
  for (const way of ways) {
    await transaction
      .insertInto('suspensionMarks')
      .values({ digest: await digestOf(way, salt), salt, personId })
      .onConflict((conflict) => conflict.column('digest').doUpdateSet({ personId }))
      .execute();
  }
}

/** Suspends an account that has just gained a marked way in. The person's other marks pass to it, to be lifted with it. */
export async function resumeSuspension(transaction: Db, personId: string, ways: readonly WayIn[]): Promise<void> {
  const salts = await saltsInUse(transaction);
  const digests = await Promise.all(salts.flatMap((salt) => ways.map((way) => digestOf(way, salt))));
  if (digests.length === 0) return;
  const matched = transaction.deleteFrom('suspensionMarks').where('digest', 'in', digests).returning('personId');
  const formerIds = (await matched.execute()).map((mark) => mark.personId);
  if (formerIds.length === 0) return;
  await transaction.updateTable('suspensionMarks').set({ personId }).where('personId', 'in', formerIds).execute();
  await transaction.updateTable('people').set({ isSuspended: true }).where('id', '=', personId).execute();
}

export async function forgetMarks(db: Db, personId: string): Promise<void> {
  await db.deleteFrom('suspensionMarks').where('personId', '=', personId).execute();
}
