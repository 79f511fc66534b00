import { expect, it } from 'vitest';
import { ADMIN_EMAIL, newClient, newEmail, openWorld, PIN } from './support/community.ts';

const world = await openWorld();
const community = await world.open();
const [ada, bob, admin] = await Promise.all([newEmail(), newEmail(), ADMIN_EMAIL].map(community.signIn));
const [song, otherSong] = world.songIds;
const [artist] = world.artistIds;
const listener = community.as(newClient());

const ADD_PIN = `addPin(pin: { title: "A", link: "${PIN.link}", image: "${PIN.image}" }) { id }`;
const comment = (id) => `addComment(songId: "${id}", comment: { text: "A" }) { comments(limit: 1) { id } }`;
const listen = (id) => `recordListen(songId: "${id}") { id }`;
const made = await ada.data(`mutation { older: ${ADD_PIN} newer: ${ADD_PIN} ${comment(song)} }`);
await bob.data(`mutation { ${ADD_PIN} ${comment(otherSong)} }`);
const { endCursor } = (await community.data('{ pinFeed(first: 1) { pageInfo { endCursor } } }')).pinFeed.pageInfo;

const entity = (type, id, selection) =>
  `{ _entities(representations: [{ __typename: "${type}", id: "${id}" }]) { ... on ${type} { ${selection} } } }`;
const SONG_FIELDS = 'likes|listens|description|commentCount|tags { value }|comments { id user { name isArtist } }';
const READS = [
  ...[song, otherSong].flatMap((id) => SONG_FIELDS.split('|').map((field) => entity('Song', id, field))),
  entity('Artist', artist, 'followers'),
  ...[ada, bob].flatMap(({ id }) => [entity('User', id, 'name isArtist'), entity('Person', id, 'pins { id }')]),
  '{ pins { id } }',
  '{ pins { id author { name isArtist } } }',
  `{ pinFeed(after: "${endCursor}") { edges { node { id } } } }`,
  `{ pin(id: "${made.older.id}") { title } }`,
  `{ pin(id: "${made.newer.id}") { title } }`,
  '{ mostPlayedSongs { id } }',
];
const readAll = () => Promise.all(READS.map((query) => community.ask(query)));

/** A change to a profile outdates whatever went through that person, whichever of their fields it showed. */
const throughAda = READS.filter((query) => query.includes(ada.id) && query.includes('pins'));
const twice = (name, writer, field) => [
  [name, writer, field],
  [`${name} again`, writer, field],
];

// The judge is the data itself: what a write drops must be what reads differently after it.
it.each([
  ...twice('a like', ada, `setLike(songId: "${song}", like: ADD) { id }`),
  ...twice('an unlike', ada, `setLike(songId: "${song}", like: REMOVE) { id }`),
  ...twice('a follow', ada, `setFollow(artistId: "${artist}", follow: ADD) { id }`),
  ...twice('an unfollow', ada, `setFollow(artistId: "${artist}", follow: REMOVE) { id }`),
  ...twice('a tag', ada, `addTag(songId: "${song}", value: "a") { id }`),
  ...twice("a tag's removal", ada, `removeTag(songId: "${song}", value: "A") { id }`),
  ...twice('a listen', listener, listen(song)),
  ['a listen that overtakes nothing', ada, listen(song)],
  ['a first listen to another song', listener, listen(otherSong)],
  ['a listen that draws level', ada, listen(otherSong)],
  ['a listen that goes ahead', bob, listen(otherSong)],
  ['a description', admin, `setDescription(songId: "${song}", description: "A") { id }`],
  ["a description's removal", admin, `setDescription(songId: "${song}") { id }`],
  ['a comment', ada, comment(song)],
  ["a comment's deletion", ada, `deleteComment(id: "${made.addComment.comments[0].id}")`],
  ['a pin', bob, ADD_PIN],
  ["a pin's deletion", admin, `deletePin(id: "${made.older.id}")`],
  ['a new name', ada, 'updateProfile(profile: { name: "Ada" }) { id }', throughAda],
  ["an artist's mark", admin, `setIsArtist(personId: "${ada.id}", isArtist: true) { id }`, throughAda],
  ['a playlist', ada, 'createPlaylist(title: "A", isPublic: true) { id }'],
  ['a like to delete', ada, `setLike(songId: "${otherSong}", like: ADD) { id }`],
  ['a follow to delete', ada, `setFollow(artistId: "${artist}", follow: ADD) { id }`],
  ['a tag to delete', ada, `addTag(songId: "${otherSong}", value: "a") { id }`],
  ['a suspension', admin, `setSuspended(personId: "${ada.id}", suspended: true) { id }`],
  ["an account's deletion", admin, `deletePerson(personId: "${ada.id}")`],
])('%s invalidates what it changes, and no more', async (_name, writer, field, alsoDropped = []) => {
  const before = await readAll();
  const { errors, extensions } = await writer.ask(`mutation { ${field} }`);
  expect(errors).toBeUndefined();
  const after = await readAll();
  const isDropped = (_query, index) =>
    before[index].extensions.cacheTags.some((tag) => extensions?.invalidate?.includes(tag));
  const isChanged = (query, index) =>
    alsoDropped.includes(query) || JSON.stringify(before[index].data) !== JSON.stringify(after[index].data);
  expect(READS.filter(isDropped)).toEqual(READS.filter(isChanged));
});

it("gives each song's tags to that song alone, so that a like drops no neighbour", async () => {
  const keys = [song, otherSong].map((id) => ({ __typename: 'Song', id }));
  const { extensions } = await community.entities('... on Song { likes comments { user { name } } }', keys);
  expect(extensions.entities.map(({ cacheTags }) => cacheTags.sort())).toEqual([
    [`comments:${song}`, `likes:${song}`],
    [`comments:${otherSong}`, `likes:${otherSong}`, `person:${bob.id}`],
  ]);
});
