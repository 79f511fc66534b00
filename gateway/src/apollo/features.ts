import type { Schema } from '@apollo/federation-internals';
import { Kind, parse, print, visit } from 'graphql';

/** The features that this gateway enforces itself, and that Apollo's JavaScript gateway does not. */
const OURS = /^https:\/\/specs\.apollo\.dev\/(authenticated|requiresScopes|context)\/v0\.1$/;

/** Apollo refuses a feature that it does not know unless the link to it has no `for:`. Any other is still refused. */
export function withOurFeaturesOptional(sdl: string): string {
  const document = visit(parse(sdl, { noLocation: true }), {
    Directive(node) {
      const isOurs = node.arguments?.some(({ value }) => value.kind === Kind.STRING && OURS.test(value.value));
      return isOurs ? { ...node, arguments: node.arguments?.filter(({ name }) => name.value !== 'for') } : undefined;
    },
  });
  return print(document);
}

/** Apollo's refusal of `@policy`, in words that a team can act on. */
export function explainUnsupported(message: string): string | undefined {
  if (!/feature \S+\/policy\/v\S+ is for/.test(message)) return undefined;
  return 'it uses @policy, which this gateway does not support. Use @authenticated or @requiresScopes.';
}

/** Where a feature's directive stands, under the supergraph's own name for it, and with what arguments. */
export function usesOf<Arguments>(supergraph: Schema, identity: string, name: string): [string, Arguments][] {
  const feature = supergraph.coreFeatures?.getByIdentity(identity);
  const directive = feature && supergraph.directive(feature.directiveNameInSchema(name));
  return [...(directive?.applications() ?? [])].flatMap((use) =>
    'coordinate' in use.parent ? [[String(use.parent.coordinate), { ...use.arguments() } as Arguments]] : [],
  );
}
