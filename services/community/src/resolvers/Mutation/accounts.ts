import { badInput, invalidateCacheTags } from '@backline/service';
import { cacheTag } from '../../domain/cache-tags.ts';
import { valid } from '../../domain/input.ts';
import type { MutationResolvers } from '../../generated/resolvers.ts';
import { found } from '../../store/errors.ts';

export const accountMutations: MutationResolvers = {
  async sendShortLivedToken(_root, { email }, { accounts, viewer }) {
    await accounts.mailLink(valid.email(email), viewer.client);
    return true;
  },
  async createLongLivedToken(_root, { token, setCookie }, { accounts, viewer }) {
    const jwt = await accounts.tradeLink(token);
    if (setCookie) viewer.setCookie(jwt);
    return jwt;
  },
  startIssuerSignIn: (_root, _arguments, { issuer }) => issuer.startSignIn(),
  async finishIssuerSignIn(_root, { query, verifier, setCookie }, { accounts, issuer, store, viewer }) {
    await store.sessions.countIssuerSignIn(viewer.client);
    const jwt = await accounts.signInAs(await issuer.finishSignIn(query, verifier));
    if (setCookie) viewer.setCookie(jwt);
    return jwt;
  },
  async signOut(_root, _arguments, { viewer }) {
    // First, as a page has no other way to be rid of a cookie that is no longer good.
    viewer.clearCookie();
    await viewer.signOut();
    return true;
  },
  async updateProfile(_root, { profile: { name, avatarURL } }, { store, viewer }) {
    const { id } = await viewer.writer('edits');
    const person = await store.people.update(id, {
      name: name == null ? undefined : valid.name('name', name),
      avatarUrl: avatarURL == null ? avatarURL : valid.link('avatarURL', avatarURL),
    });
    invalidateCacheTags(cacheTag.person(id));
    return person;
  },
  async deleteAccount(_root, _arguments, { accounts, viewer }) {
    await accounts.delete(await viewer.person());
    viewer.clearCookie();
    viewer.forget();
    return true;
  },
  async setIsArtist(_root, { personId, isArtist }, { store, viewer }) {
    await viewer.moderator();
    const person = found(await store.people.update(personId, { isArtist }), 'person');
    invalidateCacheTags(cacheTag.person(personId));
    return person;
  },
  async setSuspended(_root, { personId, suspended }, { store, viewer }) {
    const admin = await viewer.moderator();
    if (suspended && personId === admin.id) throw badInput('personId', 'must not be your own id');
    return found(await store.people.update(personId, { isSuspended: suspended }), 'person');
  },
  async deletePerson(_root, { personId }, { accounts, store, viewer }) {
    await viewer.moderator();
    await accounts.delete(found(await store.people.byId(personId), 'person'));
    viewer.forget();
    return personId;
  },
};
