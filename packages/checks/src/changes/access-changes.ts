import { argumentOf, directivesNamed } from '../schema/elements.ts';
import type { Declaration } from '../schema/locate.ts';
import { type SchemaChange, toChange } from './schema-change.ts';

export const ACCESS_RESTRICTED = 'ACCESS_RESTRICTED';

/** A caller needs everything in one of these lists. */
type Rule = string[][];

const SIGNED_IN = 'a sign-in';

function rulesOn({ node }: Declaration): Rule[] {
  const scopes = directivesNamed(node, 'requiresScopes').map((directive) =>
    // GraphQL lets a list of one be written without its brackets.
    [argumentOf(directive, 'scopes')].flat().map((all) => [SIGNED_IN, ...[all].flat().map((scope) => `'${scope}'`)]),
  );
  return [...directivesNamed(node, 'authenticated').map(() => [[SIGNED_IN]]), ...scopes];
}

/** Every subgraph's rule applies. */
function ruleOf(declarations: readonly Declaration[]): Rule {
  return declarations
    .flatMap(rulesOn)
    .reduce((one, other) => one.flatMap((needs) => other.map((more) => [...new Set([...needs, ...more])])), [[]]);
}

function admitsAllOf(rule: Rule, other: Rule): boolean {
  return other.every((held) => rule.some((needs) => needs.every((need) => held.includes(need))));
}

function describe(rule: Rule): string {
  return rule.map((needs) => needs.join(' and ') || 'nothing').join(', or ');
}

/** Changes to who may ask for a type or field that was already there. */
export function accessChanges(old: readonly Declaration[], now: readonly Declaration[]): SchemaChange[] {
  const before = Map.groupBy(old, ({ coordinate }) => coordinate);
  return [...Map.groupBy(now, ({ coordinate }) => coordinate)].flatMap(([coordinate, declarations]) => {
    const earlier = before.get(coordinate);
    const declaration = declarations.find((one) => rulesOn(one).length > 0) ?? declarations[0];
    if (!earlier || !declaration) return [];
    const [was, is] = [ruleOf(earlier), ruleOf(declarations)];
    const message = `'${coordinate}' needs ${describe(is)}; it needed ${describe(was)}`;
    if (admitsAllOf(is, was))
      return admitsAllOf(was, is) ? [] : toChange('ACCESS_RELAXED', 'dangerous', declaration, message);
    const change = toChange(ACCESS_RESTRICTED, 'dangerous', declaration, message);
    return { ...change, id: `${change.id} to ${describe(is)}` };
  });
}
