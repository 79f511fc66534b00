import { GraphQLError, parse, print, visit } from 'graphql';
import { gallery } from './gallery.ts';
import { compose } from './in-process.ts';

export const SCOPES = ['bio', 'tour', 'sculpt', 'admin'];

/** What subgraphs declare. Statue is one type of an interface, and `wing` and `Maker.id` are keys. */
const DECLARED = {
  'Query.praised': '@authenticated',
  'Hours.closes': '@requiresScopes(scopes: [["admin"]])',
  Statue: '@requiresScopes(scopes: [["sculpt"]])',
  Frame: '@authenticated',
  'Painting.price': '@authenticated',
  'Painting.width': '@requiresScopes(scopes: [["admin"]])',
  'Maker.id': '@authenticated',
  'Maker.born': '@requiresScopes(scopes: [["bio"], ["admin"]])',
  'Room.wing': '@authenticated',
  'Work.stop': '@requiresScopes(scopes: [["tour", "bio"]])',
};
/** Composition now makes a field declare the rules of what it `@requires`. */
const DERIVED = {
  'Painting.dollars': '@authenticated',
  'Painting.euros': '@authenticated',
  'Painting.framing': '@authenticated',
  'Maker.age': DECLARED['Maker.born'],
  'Work.echo': '@requiresScopes(scopes: [["bio", "sculpt"], ["admin", "sculpt"]])',
};

const directivesIn = (text) => parse(`scalar S ${text}`).definitions[0].directives;
const isRule = ({ name }) => ['authenticated', 'requiresScopes'].includes(name.value);

/** Calls `change` with each object type and each of its fields, and takes the directives that it returns. */
function redirect(sdl, change) {
  const changed = (node, coordinate) => ({ ...node, directives: change(coordinate, node.directives) });
  const ObjectTypeDefinition = (type) => ({
    ...changed(type, type.name.value),
    fields: type.fields.map((field) => changed(field, `${type.name.value}.${field.name.value}`)),
  });
  return print(visit(parse(sdl), { ObjectTypeDefinition: { leave: ObjectTypeDefinition } }));
}

function withRules(coordinate, directives) {
  const isExternal = directives.some(({ name }) => name.value === 'external');
  return [...directives, ...directivesIn((!isExternal && (DECLARED[coordinate] ?? DERIVED[coordinate])) || '')];
}

export const guardedGallery = Object.fromEntries(
  Object.entries(gallery).map(([name, each]) => [name, { ...each, sdl: redirect(each.sdl, withRules) }]),
);

/** No derived field declares a rule, and those of an `@interfaceObject` stand on the interface alone. */
export const olderSupergraph = redirect(compose(guardedGallery), (coordinate, directives) =>
  coordinate in DERIVED || /\.(stop|echo)$/.test(coordinate) ? directives.filter((each) => !isRule(each)) : directives,
);

/** The judge's own account of who may resolve what, written as a server with no federation would have it. */
function needOf(type, field) {
  const anyone = () => true;
  const knowsLives = (has) => has('bio') || has('admin');
  const own = {
    praised: anyone,
    closes: (has) => has('admin'),
    frame: anyone,
    wood: anyone,
    framing: anyone,
    price: type === 'Painting' ? anyone : undefined,
    dollars: anyone,
    euros: anyone,
    width: (has) => has('admin'),
    id: type === 'Maker' ? anyone : undefined,
    born: knowsLives,
    age: knowsLives,
    echo: (has) => knowsLives(has) && has('sculpt'),
    wing: anyone,
    stop: (has) => has('tour') && has('bio'),
  }[field];
  return type === 'Statue' ? (has) => has('sculpt') && (own?.(has) ?? true) : own;
}

export const isGuarded = (type, field) => needOf(type, field) !== undefined;

export function checkAccess(type, field, principal) {
  const need = needOf(type, field);
  if (!need || (principal && need((scope) => principal.scopes.includes(scope)))) return;
  throw new GraphQLError(`${type}.${field}`, { extensions: { code: principal ? 'FORBIDDEN' : 'UNAUTHENTICATED' } });
}
