import { fromParent } from '@backline/service/subgraph';
import type { TagResolvers } from '../generated/resolvers.ts';

export const Tag: TagResolvers = {
  ...fromParent('value', 'isImportant'),
  isMine: ({ isMine }, _arguments, { viewer }) => viewer.personIfSignedIn()?.then(() => isMine),
};
