import type { CatalogClient } from '../clients/catalog.ts';
import type { EventsClient } from '../clients/events.ts';
import type { NodeModel } from '../models.ts';
import { isRowId } from '../store/matching.ts';
import { type Access, visiblePlaylist } from './permissions.ts';

/**
 * An id's form says who gave it out: ours are UUIDs, the catalog's are numbers, and a concert's is neither. The owner
 * says whether it exists and what it is, and the gateway then asks the owner for its fields.
 */
export async function findNode(
  id: string,
  context: Access & { catalog: CatalogClient; events: EventsClient },
): Promise<NodeModel | undefined> {
  const { store, catalog, events } = context;
  if (/^\d+$/.test(id)) return catalog.find(id);
  if (!isRowId(id)) return events.find(id);
  const rows = await Promise.all([store.people.byId(id), store.pins.byId(id), visiblePlaylist(id, context)]);
  return rows.find(Boolean);
}
