import type { Generated, GeneratedAlways, Kysely } from 'kysely';

interface Listed {
  id: Generated<string>;
  seq: GeneratedAlways<number>;
}

interface Written extends Listed {
  personId: string;
  createdAt: GeneratedAlways<Date>;
}

/** The schema as the migrations leave it, with names in camel case. */
export interface Tables {
  people: Listed & {
    email: string;
    name: string;
    searchKey: string;
    avatarUrl: string | null;
    isArtist: Generated<boolean>;
    isSuspended: Generated<boolean>;
    createdAt: GeneratedAlways<Date>;
  };
  pendingDeletions: { personId: string };
  sessions: { id: GeneratedAlways<string>; personId: string; expiresAt: Date };
  identities: { key: Buffer; personId: string | null; accountEndedAt: Date | null };
  endedTokens: { key: Buffer; expiresAt: Date };
  suspensionMarks: { digest: Buffer; salt: Buffer; personId: string };
  signInLinks: { tokenHash: Buffer; email: string; expiresAt: Date };
  rateLimits: { key: Buffer; uses: Date[]; expiresAt: Date };
  pins: Written & { title: string; searchKey: string; link: string; image: string; songId: string | null };
  comments: Written & { songId: string; text: string };
  descriptions: { songId: string; personId: string; text: string };
  playlists: Written & { title: string; searchKey: string; isPublic: boolean; size: number };
  playlistEntries: {
    id: Generated<string>;
    seq: Generated<number>;
    fraction: Generated<string>;
    playlistId: string;
    songId: string;
  };
  likes: { personId: string; songId: string; seq: GeneratedAlways<number> };
  songTotals: { songId: string; likes: Generated<number>; listens: Generated<number> };
  commentTotals: { songId: string; comments: number };
  follows: { personId: string; artistId: string; seq: GeneratedAlways<number> };
  artistTotals: { artistId: string; followers: number };
  tags: { songId: string; key: GeneratedAlways<string>; value: string; personId: string; byAdmin: boolean };
  tagTotals: {
    songId: string;
    key: string;
    value: string;
    people: number;
    admins: number;
    isImportant: GeneratedAlways<boolean>;
  };
}

export type Db = Kysely<Tables>;
