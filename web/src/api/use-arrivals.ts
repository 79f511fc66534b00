import { useState } from 'react';

interface Item {
  id: string;
  createdAt: string;
}

interface Arrivals<Node> {
  add(node: Node | null): void;
  remove(id: string): void;
  /** The fetched items and those that arrived, each once, newest first. */
  mergeWith(fetched: readonly Node[]): Node[];
}

/** Live additions to a feed. They are kept out of the cache, where a slow reply from before them would erase them. */
export function useArrivals<Node extends Item>(): Arrivals<Node> {
  const [arrivals, setArrivals] = useState<Node[]>([]);
  return {
    add: (node) => node && setArrivals((earlier) => [node, ...earlier]),
    remove: (id) => setArrivals((earlier) => earlier.filter((node) => node.id !== id)),
    mergeWith: (fetched) =>
      [...new Map([...arrivals, ...fetched].map((node) => [node.id, node])).values()].sort(
        (a, b) => Date.parse(b.createdAt) - Date.parse(a.createdAt),
      ),
  };
}
