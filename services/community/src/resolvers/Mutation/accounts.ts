import { found } from '../../domain/errors.ts';
import { isRowId, valid } from '../../domain/input.ts';
import type { MutationResolvers } from '../../generated/resolvers.ts';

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
  async signOut(_root, _arguments, { store, viewer }) {
    // First, as a page has no other way to be rid of a cookie that is no longer good.
    viewer.clearCookie();
    await store.sessions.end((await viewer.session()).id);
    viewer.forget();
    return true;
  },
  async updateProfile(_root, { profile: { name, avatarURL } }, { store, viewer }) {
    const { id } = await viewer.person();
    return store.people.update(id, {
      name: name == null ? undefined : valid.name('name', name),
      avatarUrl: avatarURL == null ? avatarURL : valid.link('avatarURL', avatarURL),
    });
  },
  async deleteAccount(_root, _arguments, { store, viewer }) {
    await store.people.delete(await viewer.person());
    viewer.clearCookie();
    viewer.forget();
    return true;
  },
  async setIsArtist(_root, { personId, isArtist }, { store, viewer }) {
    await viewer.admin();
    return found(isRowId(personId) ? await store.people.update(personId, { isArtist }) : undefined, 'person');
  },
};
