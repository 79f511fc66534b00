import { addWarning } from '@backline/service';
import { UpstreamError } from '@backline/upstream';
import type { Context } from '../context.ts';
import type { Item } from '../models.ts';

/** An item as the default storefront names it. Other subgraphs require this, so failing that it is the item as it is. */
export async function inDefaultStorefront<Each extends Item>(
  item: Each,
  { storefronts }: Context,
  load: (storefront: string) => Promise<Each | null>,
): Promise<Each> {
  if (storefronts.get(item.storefront).country === storefronts.default) return item;
  try {
    return (await load(storefronts.default)) ?? item;
  } catch (failure) {
    if (!(failure instanceof UpstreamError)) throw failure;
    addWarning(failure);
    return item;
  }
}
