import {
  type ASTNode,
  GraphQLError,
  Kind,
  OperationTypeNode,
  type SelectionNode,
  type SelectionSetNode,
  type ValidationContext,
  type ValidationRule,
} from 'graphql';

function report(context: ValidationContext, message: string, nodes: ASTNode | ASTNode[]): void {
  context.reportError(new GraphQLError(message, { nodes }));
}

/** The selections of a set with its fragments written out, and with `isDeep` those of its fields too. */
function* selectionsIn(
  context: ValidationContext,
  set: SelectionSetNode | undefined,
  isDeep: boolean,
): Generator<SelectionNode> {
  for (const node of set?.selections ?? []) {
    yield node;
    if (node.kind === Kind.FIELD && !isDeep) continue;
    const inner = node.kind === Kind.FRAGMENT_SPREAD ? context.getFragment(node.name.value) : node;
    yield* selectionsIn(context, inner?.selectionSet, isDeep);
  }
}

function directivesIn(selections: Iterable<SelectionNode>, ...names: string[]) {
  const all = [...selections].flatMap(({ directives }) => directives ?? []);
  return new Set(all.filter(({ name }) => names.includes(name.value)));
}

/** A response repeats an alias or a label for every item of a list, and each fetch its operation's name. */
const LONGEST_NAME = 256;

/** Names that would collide with federation's own or with a JavaScript object's prototype, or that are too long. */
export const usableNames: ValidationRule = (context) => ({
  Field(node) {
    const alias = node.alias?.value ?? '';
    if (alias.length > LONGEST_NAME) report(context, `An alias has at most ${LONGEST_NAME} characters.`, node);
    if (alias !== '__proto__' && (alias !== '__typename' || node.name.value === alias)) return;
    report(context, `The alias "${alias}" is reserved.`, node);
  },
  OperationDefinition({ name }) {
    if (name && name.value.length > LONGEST_NAME)
      report(context, `A name has at most ${LONGEST_NAME} characters.`, name);
  },
  VariableDefinition(node) {
    const name = node.variable.name.value;
    if (/^(representations|__proto__|contextualArgument_\d+_\d+)$/.test(name))
      report(context, `The variable name "$${name}" is reserved.`, node);
  },
});

/** The specification has this rule and graphql 16 lacks it. Its own rule for subscriptions throws on such a variable. */
export const unconditionalSubscriptionRoot: ValidationRule = (context) => ({
  OperationDefinition({ operation, selectionSet }) {
    if (operation !== OperationTypeNode.SUBSCRIPTION) return false;
    for (const directive of directivesIn(selectionsIn(context, selectionSet, false), 'skip', 'include')) {
      report(context, `@${directive.name.value} cannot be used on the root field of a subscription.`, directive);
    }
    return false;
  },
});

/** graphql 16 has no rules for `@defer`. */
export const validDefers: ValidationRule = (context) => ({
  OperationDefinition({ operation, selectionSet }) {
    const labels = new Map<string, ASTNode>();
    for (const defer of directivesIn(selectionsIn(context, selectionSet, true), 'defer')) {
      if (operation === OperationTypeNode.SUBSCRIPTION)
        report(context, '@defer cannot be used in a subscription.', defer);
      const label = defer.arguments?.find(({ name }) => name.value === 'label')?.value;
      if (label?.kind === Kind.VARIABLE)
        report(context, 'The label of @defer must be a string, not a variable.', defer);
      if (label?.kind !== Kind.STRING) continue;
      if (label.value.length > LONGEST_NAME) report(context, `A label has at most ${LONGEST_NAME} characters.`, defer);
      const first = labels.get(label.value);
      if (first) report(context, `The label "${label.value}" is on more than one @defer.`, [first, defer]);
      else labels.set(label.value, defer);
    }
    if (operation !== OperationTypeNode.MUTATION) return false;
    for (const defer of directivesIn(selectionsIn(context, selectionSet, false), 'defer')) {
      report(context, '@defer cannot be used on the root fields of a mutation, which run in order.', defer);
    }
    return false;
  },
});

/** graphql 16 leaves this to execution. */
export const knownOperationType: ValidationRule = (context) => ({
  OperationDefinition(node) {
    if (!context.getSchema().getRootType(node.operation))
      report(context, `The schema has no ${node.operation}s.`, node);
    return false;
  },
});
