import type { OperationVariables, TypedDocumentNode } from '@apollo/client';
import { useApolloClient } from '@apollo/client/react';
import { useState } from 'react';
import { forget } from './cache.ts';
import { useLive } from './use-live.ts';

interface Item {
  id: string;
  createdAt: string;
}

interface LiveFeedOptions<Node, Variables> {
  typename: string;
  added: TypedDocumentNode<{ added: Node | null }, Variables>;
  deleted: TypedDocumentNode<{ deleted: string | null }, Variables>;
  variables: NoInfer<Variables>;
  /** Fetches the newest page again, and resolves to whether that worked. */
  catchUp(): Promise<boolean>;
}

interface LiveFeed<Node> {
  isLive: boolean;
  add(node: Node | null): void;
  remove(id: string): void;
  /** The fetched items and those that arrived, each once, newest first, without the deleted ones. */
  mergeWith(fetched: readonly Node[]): Node[];
}

/** Live changes to a feed. They are kept out of the cache, where a slow response from before them would undo them. */
export function useLiveFeed<Node extends Item, Variables extends OperationVariables>(
  options: LiveFeedOptions<Node, Variables>,
): LiveFeed<Node> {
  const { cache } = useApolloClient();
  const [arrivals, setArrivals] = useState<Node[]>([]);
  const [deletedIds, setDeletedIds] = useState<string[]>([]);
  const { variables } = options;

  const add = (node: Node | null): void => {
    if (node) setArrivals((earlier) => [node, ...earlier]);
  };
  const remove = (id: string | null): void => {
    if (!id) return;
    setDeletedIds((earlier) => [...earlier, id]);
    forget(cache, { __typename: options.typename, id });
  };
  // What arrived before a fresh read is either in that read or was deleted unheard.
  const catchUp = async (): Promise<void> => {
    if (await options.catchUp()) setArrivals((all) => all.filter((node) => !arrivals.includes(node)));
  };

  const isLive = useLive(options.added, { variables, onEvent: ({ added }) => add(added), catchUp });
  useLive(options.deleted, { variables, onEvent: ({ deleted }) => remove(deleted) });

  return {
    isLive,
    add,
    remove,
    mergeWith: (fetched) =>
      [...new Map([...arrivals, ...fetched].map((node) => [node.id, node])).values()]
        .filter(({ id }) => !deletedIds.includes(id))
        .sort((a, b) => Date.parse(b.createdAt) - Date.parse(a.createdAt)),
  };
}
