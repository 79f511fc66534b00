import { z } from 'zod';

/** A field that a row can do without: anything absent, blank or malformed is null. */
function orNull<Value>(shape: z.ZodType<Value>): z.ZodType<Value | null> {
  return shape.nullable().catch(null);
}

const text = z.string().trim().min(1);

/** Building blocks for the shapes of upstream rows. */
export const field = {
  orNull,
  text,
  optionalText: orNull(text),
  /** Clients put these in links, so no other scheme gets through. */
  optionalUrl: orNull(text.refine((url) => /^https?:\/\//i.test(url) && URL.canParse(url))),
  /** Within the range of GraphQL's Int. */
  optionalCount: orNull(z.int32().nonnegative()),
  optionalNumber: orNull(z.number()),
};
