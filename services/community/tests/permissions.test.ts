import { readFileSync } from 'node:fs';
import { startIssuer, stubServer } from '@backline/service/testing';
import { buildSchema, isObjectType, print } from 'graphql';
import { afterAll, describe, expect, it } from 'vitest';
import { service } from '../src/service.ts';
import { ADMIN_EMAIL, CALLBACK, codesOf, newClient, newEmail, openWorld, PIN } from './support/community.ts';

const OWNING_ADMIN = 'second-admin@example.com';
const world = await openWorld();
const issuer = await startIssuer({ redirectUris: [CALLBACK] });
const events = await stubServer(() => ({ body: { data: { event: { id: 'a-concert' } } } }));
afterAll(() => Promise.all([issuer.stop(), events.close()]));
const community = await world.open({
  ...issuer.environment,
  EVENTS_SUBGRAPH_URL: events.origin,
  ADMIN_EMAILS: `${ADMIN_EMAIL}, ${OWNING_ADMIN.toUpperCase()}`,
});
const [song] = world.songIds;
const [artist] = world.artistIds;
const [other, spare, admin] = await Promise.all([newEmail(), newEmail(), ADMIN_EMAIL].map(community.signIn));

// What a stranger, another user, the owner and an admin get: a value, null with no error, or an error's code.
const ANYONE = ['value', 'value', 'value', 'value'];
const SIGNED_IN = ['UNAUTHENTICATED', 'value', 'value', 'value'];
/** A value for everyone, but not the same one. */
const MORE_FOR_OWNER = [...ANYONE];
const NULL_IF_SIGNED_OUT = ['null', 'value', 'value', 'value'];
const OWNER = ['UNAUTHENTICATED', 'FORBIDDEN', 'value', 'FORBIDDEN'];
const OWNER_OR_ADMIN = ['UNAUTHENTICATED', 'FORBIDDEN', 'value', 'value'];
const ADMIN = ['UNAUTHENTICATED', 'FORBIDDEN', 'FORBIDDEN', 'value'];
const SEEN_BY_OWNER = ['null', 'null', 'value', 'null'];
const KNOWN_TO_OWNER = ['UNAUTHENTICATED', 'NOT_FOUND', 'value', 'NOT_FOUND'];

/** One of everything, made by `owner`. Playlists come last, so that the private one is the newest thing. */
async function belongings(owner) {
  const playlist = async (isPublic) => {
    const { made } = await owner.data(
      `mutation { made: createPlaylist(title: "${isPublic}-${owner.id}", isPublic: ${isPublic}) { id } }`,
    );
    const { added } = await owner.data(
      `mutation { added: addToPlaylist(playlistId: "${made.id}", songId: "${song}") { entries { id } } }`,
    );
    return { id: made.id, entry: added.entries[0].id };
  };
  const { addPin, addComment } = await owner.data(
    `mutation ($pin: PinInput!) {
      addPin(pin: $pin) { id }
      addComment(songId: "${song}", comment: { text: "Mine" }) { comments(limit: 1) { id } }
      setLike(songId: "${song}", like: ADD) { id }
      addTag(songId: "${song}", value: "mine") { id }
      recordListen(songId: "${song}") { id }
      setFollow(artistId: "${artist}", follow: ADD) { id }
    }`,
    { pin: { ...PIN, songId: song } },
  );
  return {
    owner,
    pin: addPin.id,
    comment: addComment.comments[0].id,
    open: await playlist(true),
    hidden: await playlist(false),
  };
}

const mine = await belongings(await community.signIn());
const anAdmins = await belongings(await community.signIn(OWNING_ADMIN));
await anAdmins.owner.data(`mutation { setDescription(songId: "${song}", description: "A note") { id } }`);
await world.sql("insert into descriptions values ('1', $1, 'From when they were an admin')", [mine.owner.id]);
const { data: found } = await world.catalog.query(`{ song(id: "${song}") { release { id } }
  searchCatalog(text: "a", kinds: [PODCAST], first: 1) { edges { node { ... on Podcast { id } } } } }`);
const FOREIGN_IDS = { Album: found.song.release.id, Podcast: found.searchCatalog.edges[0].node.id, Event: 'a-concert' };

const entity = (type, id, selection) =>
  `{ _entities(representations: [{ __typename: "${type}", id: "${id}" }]) { ... on ${type} { ${selection} } } }`;
const ofSong = (selection) => entity('Song', song, selection);
const ofArtist = (selection) => entity('Artist', artist, selection);
const ofOwner = (selection) => `{ person(id: "${mine.owner.id}") { ${selection} } }`;
const likedSongs = (selection) => ofOwner(`likedSongs { ${selection} }`);

const SELECTIONS = {
  pins: '{ id }',
  playlists: '{ id }',
  likedSongs: '{ edges { cursor } }',
  followedArtists: '{ id }',
  followedArtistsForConcerts: '{ id }',
  tags: '{ value }',
  comments: '{ id }',
  edges: '{ cursor }',
  pageInfo: '{ hasNextPage }',
  author: '{ id }',
  song: '{ id }',
  owner: '{ id }',
  entries: '{ id }',
  user: '{ id }',
  node: '{ id }',
};

/** Rows for several fields of a type, each selected at the place that `at` gives. */
const fields = (type, names, expected, at, things = mine) =>
  names.split(' ').map((name) => ({
    field: `${type}.${name}`,
    expected,
    query: at(`${name} ${name.endsWith('Feed') ? '{ edges { cursor } }' : (SELECTIONS[name] ?? '')}`),
    things,
  }));
const root = (name, expected, text) => ({
  field: `Query.${name}`,
  expected,
  query: `{ ${name} ${text} }`,
  things: mine,
});
const personRows = (type, things) => {
  const at = (selection) => entity(type, things.owner.id, selection);
  return [
    ...fields(type, 'id name avatarURL isArtist pins pinFeed', ANYONE, at, things),
    ...fields(type, 'playlists playlistFeed', MORE_FOR_OWNER, at, things),
    ...fields(type, 'email isSuspended', OWNER_OR_ADMIN, at, things),
    ...fields(type, 'likedSongs followedArtists followedArtistsForConcerts followedArtistIds', OWNER, at, things),
    ...fields(type, 'followFeed commentFeed tagFeed descriptionFeed', OWNER, at, things),
  ];
};
const PLAYLIST_FIELDS = 'id title isPublic owner size entries entryFeed createdAt';

const page = (type, edgeFields, expected, at) => [
  ...fields(`${type}Connection`, 'edges pageInfo', expected, at),
  ...fields(`${type}Edge`, edgeFields, expected, (field) =>
    at(`edges { ${field.replace('node { id }', 'node { __typename }')} }`),
  ),
];

const READS = [
  ...[mine.owner.id, mine.pin, mine.open.id, song, artist].map((id) => root('node', ANYONE, `(id: "${id}") { id }`)),
  root('node', SEEN_BY_OWNER, `(id: "${mine.hidden.id}") { id }`),
  ...Object.entries(FOREIGN_IDS).flatMap(([type, id]) =>
    fields(type, 'id', ANYONE, () => `{ node(id: "${id}") { ... on ${type} { id } } }`),
  ),
  root('signInIssuer', ANYONE, ''),
  root('me', NULL_IF_SIGNED_OUT, '{ id }'),
  root('currentUser', NULL_IF_SIGNED_OUT, '{ id }'),
  root('person', ANYONE, `(id: "${mine.owner.id}") { id }`),
  root('users', ADMIN, '{ email }'),
  root('signInLinksAreMailed', ANYONE, ''),
  root('pins', ANYONE, '{ id }'),
  root('pinFeed', ANYONE, '{ edges { cursor } }'),
  root('pin', ANYONE, `(id: "${mine.pin}") { id }`),
  root('pinById', ANYONE, `(id: "${mine.pin}") { id }`),
  root('playlist', ANYONE, `(id: "${mine.open.id}") { id }`),
  root('playlist', SEEN_BY_OWNER, `(id: "${mine.hidden.id}") { id }`),
  root('mostPlayedSongs', ANYONE, '{ id }'),
  root('search', ANYONE, `(text: "true-${mine.owner.id}") { __typename }`),
  root('search', SEEN_BY_OWNER, `(text: "false-${mine.owner.id}") { __typename }`),
  ...personRows('User', mine),
  ...personRows('Admin', anAdmins),
  ...fields('User', 'email', OWNER_OR_ADMIN, (field) => `{ pin(id: "${mine.pin}") { author { ${field} } } }`),
  ...fields('Song', 'id description likes listens tags commentCount comments commentFeed', ANYONE, ofSong),
  ...fields('Song', 'isLiked', NULL_IF_SIGNED_OUT, ofSong),
  ...fields('Artist', 'id followers', ANYONE, ofArtist),
  ...fields('Artist', 'isFollowed', NULL_IF_SIGNED_OUT, ofArtist),
  ...fields('Tag', 'isMine', NULL_IF_SIGNED_OUT, (field) => ofSong(`tags { ${field} }`)),
  ...fields('Pin', 'id title link image author user_id songId song createdAt', ANYONE, (field) =>
    entity('Pin', mine.pin, field),
  ),
  ...fields('Playlist', PLAYLIST_FIELDS, ANYONE, (field) => entity('Playlist', mine.open.id, field)),
  ...fields('Playlist', PLAYLIST_FIELDS, SEEN_BY_OWNER, (field) => entity('Playlist', mine.hidden.id, field)),
  ...fields('PlaylistEntry', 'id songId song', ANYONE, (field) =>
    entity('Playlist', mine.open.id, `entries { ${field} }`),
  ),
  ...fields('Comment', 'id text user songId song createdAt', ANYONE, (field) => ofSong(`comments { ${field} }`)),
  ...fields('Tag', 'value isImportant', ANYONE, (field) => ofSong(`tags { ${field} }`)),
  ...fields('PinConnection', 'edges pageInfo', ANYONE, (field) => `{ pinFeed { ${field} } }`),
  ...fields('PinEdge', 'cursor node', ANYONE, (field) => `{ pinFeed { edges { ${field} } } }`),
  ...fields('CommentConnection', 'edges pageInfo', ANYONE, (field) => ofSong(`commentFeed { ${field} }`)),
  ...fields('CommentEdge', 'cursor node', ANYONE, (field) => ofSong(`commentFeed { edges { ${field} } }`)),
  ...fields('SongConnection', 'edges pageInfo isComplete', OWNER, likedSongs),
  ...fields('SongEdge', 'cursor songId node', OWNER, (field) => likedSongs(`edges { ${field} }`)),
  ...page('Artist', 'cursor artistId node', OWNER, (field) => ofOwner(`followFeed { ${field} }`)),
  ...page('SongTag', 'cursor node', OWNER, (field) => ofOwner(`tagFeed { ${field} }`)),
  ...fields('SongTag', 'value songId song', OWNER, (field) => ofOwner(`tagFeed { edges { node { ${field} } } }`)),
  ...page('Playlist', 'cursor node', MORE_FOR_OWNER, (field) => ofOwner(`playlistFeed { ${field} }`)),
  ...page('PlaylistEntry', 'cursor node', SEEN_BY_OWNER, (field) =>
    entity('Playlist', mine.hidden.id, `entryFeed { ${field} }`),
  ),
  ...fields(
    'PageInfo',
    'hasNextPage hasPreviousPage startCursor endCursor',
    ANYONE,
    (field) => `{ pinFeed { pageInfo { ${field} } } }`,
  ),
];

const playlistWrites = (kind, expected) => [
  ['updatePlaylist', expected, (things) => `(id: "${things[kind].id}", title: "Renamed") { id }`],
  ['addToPlaylist', expected, (things) => `(playlistId: "${things[kind].id}", songId: "${song}") { id }`],
  ['addSongsToPlaylist', expected, (things) => `(playlistId: "${things[kind].id}", songIds: ["${song}"]) { id }`],
  ['movePlaylistEntry', expected, (things) => `(entryId: "${things[kind].entry}", position: 0) { id }`],
  ['removeFromPlaylist', expected, (things) => `(entryId: "${things[kind].entry}") { id }`],
  ['deletePlaylist', expected, (things) => `(id: "${things[kind].id}")`],
];

async function issuersAnswer() {
  const { url, verifier } = (await community.data('mutation { s: startIssuerSignIn { url verifier } }')).s;
  return `(query: "${(await issuer.signIn(url, { sub: 'someone', email: other.email, email_verified: true })).search}", verifier: "${verifier}")`;
}

const WRITES = [
  ['startIssuerSignIn', ANYONE, () => '{ url verifier }'],
  ['finishIssuerSignIn', ANYONE, issuersAnswer],
  ['sendShortLivedToken', ANYONE, () => `(email: "${newEmail()}")`],
  ['createLongLivedToken', ANYONE, async () => `(token: "${await community.linkToken(newEmail())}")`],
  ['recordListen', ANYONE, () => `(songId: "${song}") { id }`],
  ['updateProfile', SIGNED_IN, () => '(profile: { name: "Renamed" }) { id }'],
  ['addPin', SIGNED_IN, () => `(pin: { title: "A", link: "${PIN.link}", image: "${PIN.image}" }) { id }`],
  ['setLike', SIGNED_IN, () => `(songId: "${song}", like: ADD) { id }`],
  ['setLike', SIGNED_IN, () => `(songId: "${song}", like: REMOVE) { id }`],
  ['setFollow', SIGNED_IN, () => `(artistId: "${artist}", follow: REMOVE) { id }`],
  ['setFollow', SIGNED_IN, () => `(artistId: "${artist}", follow: ADD) { id }`],
  ['addComment', SIGNED_IN, () => `(songId: "${song}", comment: { text: "A" }) { id }`],
  ['addTag', SIGNED_IN, () => `(songId: "${song}", value: "a") { id }`],
  ['removeTag', SIGNED_IN, () => `(songId: "${song}", value: "a") { id }`],
  ['createPlaylist', SIGNED_IN, () => '(title: "A") { id }'],
  ['createRandomizedPlaylist', SIGNED_IN, () => '(title: "A", about: "Rock") { id }'],
  ['setSuspended', ADMIN, ({ owner }) => `(personId: "${owner.id}", suspended: false) { id }`],
  ['deletePerson', ADMIN, () => `(personId: "${spare.id}")`],
  ['setIsArtist', ADMIN, ({ owner }) => `(personId: "${owner.id}", isArtist: true) { id }`],
  ['setDescription', ADMIN, () => `(songId: "${song}", description: "A") { id }`],
  ['setDescription', ADMIN, () => `(songId: "${world.songIds[1]}") { id }`],
  ['deletePin', OWNER_OR_ADMIN, ({ pin }) => `(id: "${pin}")`],
  ['deleteComment', OWNER_OR_ADMIN, ({ comment }) => `(id: "${comment}")`],
  ...playlistWrites('open', OWNER),
  ...playlistWrites('hidden', KNOWN_TO_OWNER),
];
const LAST_WRITES = ['signOut', 'deleteAccount'];
const SUBSCRIPTIONS = {
  pinAdded: '{ id }',
  pinDeleted: '',
  commentDeleted: `(songId: "${song}")`,
  commentAdded: `(songId: "${song}") { id }`,
  tagsChanged: `(songId: "${song}") { id }`,
  listens: `(songId: "${song}")`,
};

const viewers = (owner) => [community.as(newClient()), other, owner, admin];

function hasGap(value) {
  if (value === null || (Array.isArray(value) && value.length === 0)) return true;
  return typeof value === 'object' && Object.values(value).some(hasGap);
}

function outcomeOf(response) {
  const [code] = codesOf(response);
  if (!code) return hasGap(response.data) ? 'null' : 'value';
  return hasGap(response.data) ? code : `${code}, and yet a value`;
}

const STORED = `select ${[
  'people',
  'pins',
  'comments',
  'likes',
  'follows',
  'tags',
  'descriptions',
  'playlists',
  'playlist_entries',
]
  .map((table) => `(select md5(string_agg(t::text, '' order by t::text)) from ${table} t) as ${table}`)
  .join()}`;

const schema = buildSchema(readFileSync(service.schema, 'utf8'), { assumeValidSDL: true });

it('has a row for every field of the schema', () => {
  const declared = Object.values(schema.getTypeMap())
    .filter((type) => isObjectType(type) && !type.name.startsWith('__'))
    .flatMap((type) => Object.keys(type.getFields()).map((name) => `${type.name}.${name}`));
  const tried = [
    ...READS.map(({ field }) => field),
    ...[...WRITES.map(([name]) => name), ...LAST_WRITES].map((name) => `Mutation.${name}`),
    ...['url', 'verifier'].map((name) => `IssuerSignIn.${name}`),
    ...Object.keys(SUBSCRIPTIONS).map((name) => `Subscription.${name}`),
  ];
  expect([...new Set(tried)].sort()).toEqual(declared.sort());
});

describe("the schema's PRIVATE hints", () => {
  const isPrivate = ({ astNode }) =>
    astNode.directives.some((directive) => print(directive).includes('scope: PRIVATE'));
  const isHintedPrivate = (field) => {
    const [type, name] = field.split('.');
    return isPrivate(schema.getType(type).getFields()[name]) || isPrivate(schema.getType(type));
  };
  const viewersDiffer = new Set(READS.filter(({ expected }) => expected !== ANYONE).map(({ field }) => field));
  // Types that only a private field leads to.
  const inheritsScope = (field) => /^(SongConnection|SongEdge|PlaylistEntry|Album|Podcast|Event)\./.test(field);

  it('are on exactly the fields that this table says depend on the viewer', () => {
    const all = [...new Set(READS.map(({ field }) => field))].filter((field) => !inheritsScope(field));
    expect(all.filter(isHintedPrivate)).toEqual(all.filter((field) => viewersDiffer.has(field)));
  });

  it('are the same on Person as on the types that implement it', () => {
    const privateIn = (type) =>
      Object.values(schema.getType(type).getFields())
        .filter(isPrivate)
        .map(({ name }) => name);
    expect([privateIn('User'), privateIn('Admin')]).toEqual([privateIn('Person'), privateIn('Person')]);
  });

  it('leave public, and tagged, only what every viewer reads alike', async () => {
    const neverCached = ['Query.person'];
    for (const { field, query, things } of READS) {
      const { headers, body } = await community.request(query);
      const isShared = headers['cache-control'] !== 'no-store';
      expect(isShared, field).toBe(!(viewersDiffer.has(field) || inheritsScope(field) || neverCached.includes(field)));
      if (!isShared) continue;
      expect(headers['cache-control'], field).toBe('max-age=1, public');
      if (!/\.(id|signInLinksAreMailed|signInIssuer)$/.test(field))
        expect(body.extensions.cacheTags, field).not.toEqual([]);
      const owners = await community.request(query, {}, things.owner.headers);
      expect([owners.headers['cache-control'], owners.body], field).toEqual(['no-store', { data: body.data }]);
    }
  });
});

describe('a suspended admin', () => {
  const SIGNING_IN = ['sendShortLivedToken', 'createLongLivedToken', 'startIssuerSignIn', 'finishIssuerSignIn'];

  it('can read and sign in, and write nothing, until the suspension is lifted', async () => {
    const { owner } = anAdmins;
    const suspend = (suspended) =>
      admin.data(`mutation { setSuspended(personId: "${owner.id}", suspended: ${suspended}) { isSuspended } }`);
    expect(await suspend(true)).toEqual({ setSuspended: { isSuspended: true } });
    expect((await owner.data('{ me { isSuspended } users { id } }')).me).toEqual({ isSuspended: true });
    for (const [name, , argumentsFor] of WRITES) {
      const { errors } = await owner.ask(`mutation { ${name} ${await argumentsFor(anAdmins)} }`);
      const refusal = [expect.objectContaining({ extensions: { code: 'FORBIDDEN', reason: 'SUSPENDED' } })];
      expect(errors, name).toEqual(SIGNING_IN.includes(name) ? undefined : refusal);
    }
    await suspend(false);
    await owner.data('mutation { updateProfile(profile: { name: "Back" }) { id } }');
  });
});

describe('making a playlist private', () => {
  const hide = (asker, { id }, rest = '') =>
    asker.ask(`mutation { updatePlaylist(id: "${id}", isPublic: false ${rest}) { isPublic } }`);
  const suspend = ({ id }, suspended) =>
    admin.data(`mutation { setSuspended(personId: "${id}", suspended: ${suspended}) { id } }`);

  it('is open to an admin, who can change nothing else and then no longer sees it', async () => {
    const { open, owner } = await belongings(await community.signIn());
    await suspend(anAdmins.owner, true);
    const refused = [
      hide(community, open),
      hide(other, open),
      hide(admin, open, 'title: "B"'),
      hide(anAdmins.owner, open),
    ];
    expect((await Promise.all(refused)).map(outcomeOf)).toEqual([
      'UNAUTHENTICATED',
      'FORBIDDEN',
      'FORBIDDEN',
      'FORBIDDEN',
    ]);
    await suspend(anAdmins.owner, false);
    expect(await hide(admin, open)).toEqual({ data: { updatePlaylist: { isPublic: false } } });
    expect(outcomeOf(await hide(admin, open))).toBe('NOT_FOUND');
    expect(await owner.data(`{ playlist(id: "${open.id}") { size } }`)).toEqual({ playlist: { size: 1 } });
  });

  it('is open to a suspended owner, who cannot rename it or make it public', async () => {
    const { open, owner } = await belongings(await community.signIn());
    await suspend(owner, true);
    expect(outcomeOf(await hide(owner, open, 'title: "B"'))).toBe('FORBIDDEN');
    expect(await hide(owner, open)).toEqual({ data: { updatePlaylist: { isPublic: false } } });
    const shown = await owner.ask(`mutation { updatePlaylist(id: "${open.id}", isPublic: true) { id } }`);
    expect(outcomeOf(shown)).toBe('FORBIDDEN');
  });
});

describe('a stranger, another user, the owner and an admin', () => {
  it.each(READS)('read $field: $expected', async ({ query, expected, things }) => {
    const responses = await Promise.all(viewers(things.owner).map(({ ask }) => ask(query)));
    expect(responses.map(outcomeOf)).toEqual(expected);
  });

  it('list a private playlist only if it is theirs', async () => {
    const lists = await Promise.all(viewers(mine.owner).map(({ data }) => data(ofOwner('playlists { isPublic }'))));
    expect(lists.map(({ person }) => person.playlists.map(({ isPublic }) => isPublic))).toEqual([
      [true],
      [true],
      [false, true],
      [true],
    ]);
  });

  it.each(WRITES)('call %s: %j, and a refusal changes nothing', async (name, expected, argumentsFor) => {
    const isDestructive = /^delete|^removeFrom/.test(name);
    const outcomes = [];
    let things = mine;
    for (const [index, { ask }] of viewers(mine.owner).entries()) {
      if (isDestructive && (index === 0 || outcomes.at(-1) === 'value')) things = await belongings(mine.owner);
      const before = expected[index] === 'value' ? undefined : await world.sql(STORED);
      outcomes.push(outcomeOf(await ask(`mutation { ${name} ${await argumentsFor(things)} }`)));
      if (before) expect(await world.sql(STORED)).toEqual(before);
    }
    expect(outcomes).toEqual(expected);
  });

  it.each(LAST_WRITES)('call %s, which needs a viewer', async (name) => {
    const people = await Promise.all([newEmail(), newEmail(), OWNING_ADMIN].map(community.signIn));
    const responses = await Promise.all([community, ...people].map(({ ask }) => ask(`mutation { ${name} }`)));
    expect(responses.map(outcomeOf)).toEqual(SIGNED_IN);
  });

  it.each(Object.entries(SUBSCRIPTIONS))('all hear %s', async (name, text) => {
    const listeners = viewers(mine.owner).map(({ headers }) =>
      community.subscribe(`subscription { ${name} ${text} }`, {}, headers),
    );
    await expect.poll(community.subscriberCount).toBe(4);
    const { pin, comment } = await belongings(mine.owner);
    await mine.owner.data(`mutation { deletePin(id: "${pin}") deleteComment(id: "${comment}")
      removeTag(songId: "${song}", value: "mine") { id } }`);
    await expect.poll(() => listeners.map(({ responses }) => responses[0] && outcomeOf(responses[0]))).toEqual(ANYONE);
    for (const { stop } of listeners) stop();
    await expect.poll(community.subscriberCount).toBe(0);
  });
});

it('treats a bad token as a stranger where no viewer is needed, and refuses it elsewhere', async () => {
  const { ask } = community.as({ authorization: 'Bearer not-a-token' });
  for (const { field, query, expected } of READS.filter(({ things }) => things === mine)) {
    expect(outcomeOf(await ask(query)), field).toBe(expected === NULL_IF_SIGNED_OUT ? 'UNAUTHENTICATED' : expected[0]);
  }
});

it('trusts no identity header', async () => {
  const { id, email } = mine.owner;
  const { ask } = community.as({ 'x-user-id': id, 'x-viewer-id': id, 'x-user-email': email, 'x-user-role': 'admin' });
  expect(outcomeOf(await ask(entity('User', id, 'email')))).toBe('UNAUTHENTICATED');
});

it('believes nothing in an entity key but the id', async () => {
  const forged = { __typename: 'Playlist', id: mine.hidden.id, isPublic: true, personId: other.id };
  expect(await community.entities('... on Playlist { title }', [forged], other.headers)).toEqual({
    data: { _entities: [null] },
  });
});
