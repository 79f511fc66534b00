import fc from 'fast-check';
import {
  doTypesOverlap,
  getNamedType,
  isCompositeType,
  isUnionType,
  Kind,
  parse,
  print,
  validate,
  visit,
} from 'graphql';

const VARIABLES = ['$on: Boolean!', '$size: Int! = 2'];
const CONDITIONS = ['@include(if: $on)', '@skip(if: $on)', '@skip(if: false)', '@include(if: false)'];

/** Turns each inline fragment marked `@named` into a named one. Equal ones become one, which is spread many times. */
function withNamedFragments(body) {
  const names = new Map();
  const operation = visit(parse(body), {
    InlineFragment: {
      leave(node) {
        const directives = node.directives.filter(({ name }) => name.value !== 'named');
        if (directives.length === node.directives.length) return undefined;
        const text = `on ${node.typeCondition.name.value} ${print(node.selectionSet)}`;
        if (!names.has(text)) names.set(text, `F${names.size}`);
        return { kind: Kind.FRAGMENT_SPREAD, name: { kind: Kind.NAME, value: names.get(text) }, directives };
      },
    },
  });
  return [print(operation), ...[...names].map(([text, name]) => `fragment ${name} ${text}`)]
    .join(' ')
    .replace(/\s+/g, ' ');
}

/** Writes the query that a list of numbers stands for. Zeros are the plainest choices, so a failing case shrinks well. */
function queryFrom(choices, schema, { calls, aliases, defers = [''] }) {
  const left = [...choices];
  const pick = (values) => values[(left.shift() ?? 0) % values.length];
  const seldom = (odds, values) => (pick(Array.from({ length: odds }, (_, at) => at === odds - 1)) ? pick(values) : '');
  const composites = Object.values(schema.getTypeMap()).filter((type) => isCompositeType(type));

  function field({ name, type }, depth) {
    const head = `${seldom(
      4,
      aliases.map((alias) => `${alias}:`),
    )} ${name}${pick(calls[name] ?? [''])} ${seldom(10, CONDITIONS)}`;
    return isCompositeType(getNamedType(type)) ? `${head} ${selections(getNamedType(type), depth - 1)}` : head;
  }

  function fragment(parent, depth) {
    const type = pick(composites.filter((other) => doTypesOverlap(schema, parent, other)));
    return `... on ${type} ${seldom(8, CONDITIONS)} ${pick(defers)} ${seldom(3, ['@named'])} ${selections(type, depth - 0.5)}`;
  }

  function selections(type, depth) {
    const fields = isUnionType(type) ? [] : Object.values(type.getFields());
    const allowed = fields.filter((each) => depth > 0 || !isCompositeType(getNamedType(each.type)));
    const typename = () => pick(['__typename', 'kind: __typename']);
    const aField = allowed.length > 0 ? () => field(pick(allowed), depth) : typename;
    const aFragment = depth > -1 ? () => fragment(type, depth) : typename;
    const kinds = [
      typename,
      aField,
      aField,
      aFragment,
      ...Array(4).fill(isUnionType(type) ? aFragment : aField),
      aFragment,
    ];
    return `{ ${Array.from({ length: pick([1, 2, 3, 4]) }, () => pick(kinds)()).join(' ')} }`;
  }

  const body = selections(schema.getQueryType(), 4);
  const used = VARIABLES.filter((each) => body.includes(each.split(':')[0]));
  return `query ${used.length > 0 ? `(${used})` : ''} ${withNamedFragments(body)}`;
}

/** Valid queries on `schema`. The vocabulary has `aliases`, the argument lists of each field as `calls`, and `defers`. */
export function queriesOn(schema, vocabulary) {
  return fc
    .array(fc.noBias(fc.nat(5039)), { maxLength: 300, size: 'max' })
    .map((choices) => queryFrom(choices, schema, vocabulary))
    .filter((query) => validate(schema, parse(query)).length === 0);
}
