import { PublicError } from '@backline/service';
import { type AliasedRawBuilder, sql } from 'kysely';
import type { PersonModel } from '../models.ts';
import { accountSuspended, tokenRefused } from './errors.ts';

const QUOTAS = {
  pins: { setting: 'MAX_PINS_PER_PERSON', things: 'pins' },
  comments: { setting: 'MAX_COMMENTS_PER_PERSON', things: 'comments' },
  tags: { setting: 'MAX_TAGS_PER_PERSON', things: 'tags' },
  likes: { setting: 'MAX_LIKES_PER_PERSON', things: 'liked songs' },
  playlists: { setting: 'MAX_PLAYLISTS_PER_PERSON', things: 'playlists' },
  follows: { setting: 'MAX_FOLLOWS_PER_PERSON', things: 'followed artists' },
} as const;

/** The SQLSTATEs that `admit_row` raises. */
const REFUSAL = { deleted: 'BL001', suspended: 'BL002', overQuota: 'BL003' };

type Table = keyof typeof QUOTAS;
type Admission = AliasedRawBuilder<unknown, 'admitted'>;

export type QuotaSettings = Record<(typeof QUOTAS)[Table]['setting'], number>;

/** How many rows of each kind one person may have. */
export class Quotas {
  readonly #settings: QuotaSettings;

  constructor(settings: QuotaSettings) {
    this.#settings = settings;
  }

  /**
   * `insert` puts the admission in its `returning` clause, where it undoes a row that its author may not add. An insert
   * that adds nothing is therefore never refused.
   */
  async add<Row>(table: Table, author: PersonModel, insert: (admission: Admission) => Promise<Row>): Promise<Row> {
    const { setting, things } = QUOTAS[table];
    const most = this.#settings[setting];
    try {
      return await insert(sql`admit_row(${table}, ${author.id}, ${most})`.as('admitted'));
    } catch (error) {
      const { code } = error as { code?: string };
      if (code === REFUSAL.deleted) throw tokenRefused();
      if (code === REFUSAL.suspended) throw accountSuspended();
      if (code !== REFUSAL.overQuota) throw error;
      const message = `You have reached the limit of ${most.toLocaleString('en')} ${things}. Remove some to add more.`;
      throw new PublicError('RATE_LIMITED', message, { limit: setting });
    }
  }
}
