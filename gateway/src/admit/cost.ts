import { faultInSize, type Sizing, sizeFrom, sizingOf } from '@backline/service';
import {
  type GraphQLCompositeType,
  GraphQLError,
  type GraphQLField,
  type GraphQLInputType,
  type GraphQLNamedType,
  type GraphQLSchema,
  getArgumentValues,
  getNamedType,
  isAbstractType,
  isCompositeType,
  isInputObjectType,
  isInterfaceType,
  isObjectType,
} from 'graphql';
import type { CostDirectives } from '../apollo/cost-directives.ts';
import type { Variables } from '../core/operation.ts';
import type { SelectedField, Selection } from './selection.ts';

type Field = GraphQLField<unknown, unknown>;

interface Tariff {
  weight: number;
  /** For each value that the field returns. */
  itemWeight: number;
  argumentWeights: ReadonlyMap<string, number>;
  sizing: Sizing | undefined;
}

/** A page size that the parent field's `sizedFields` hands down. */
interface HandedDown {
  fields: readonly string[];
  size: number;
}

/** Prices operations by one supergraph's `@cost` and `@listSize`. */
export class Pricing {
  readonly #schema: GraphQLSchema;
  readonly #directives: CostDirectives;
  readonly #tariffs = new Map<Field, Tariff>();
  readonly #inputPrices = new WeakMap<object, number>();
  readonly #weighsInputFields: boolean;

  constructor(schema: GraphQLSchema, directives: CostDirectives) {
    this.#schema = schema;
    this.#directives = directives;
    const owners = [...directives.weights.keys()].map((coordinate) => schema.getType(coordinate.split('.')[0] ?? ''));
    this.#weighsInputFields = owners.some(isInputObjectType);
  }

  /** The most work that the selections can cause. Throws a `GraphQLError` for an argument that cannot be accepted. */
  price(selections: readonly Selection[], variables: Variables, path: string[] = [], handedDown?: HandedDown): number {
    let common = 0;
    let branches: Map<GraphQLCompositeType, number> | undefined;
    for (const selection of selections) {
      if (selection.kind === 'field') {
        path.push(selection.key);
        common += this.#priceField(selection, variables, path, handedDown);
        path.pop();
        continue;
      }
      const price = this.price(selection.selections, variables, path, handedDown);
      if (isObjectType(selection.type)) {
        branches ??= new Map();
        branches.set(selection.type, (branches.get(selection.type) ?? 0) + price);
      } else common += price;
    }
    // An object has one type, so only the most expensive of the branches for different types counts.
    return branches ? common + Math.max(...branches.values()) : common;
  }

  /** Each default in the schema for which an operation that relies on it would be refused, as a sentence. */
  refusedDefaults(): { coordinate: string; message: string }[] {
    const types = Object.values(this.#schema.getTypeMap()).filter(
      (type) => isObjectType(type) || isInterfaceType(type),
    );
    return types.flatMap((type) =>
      Object.values(type.getFields()).flatMap((field) =>
        (this.#tariffOf(type, field).sizing?.arguments ?? []).flatMap(({ name, defaultValue }) => {
          const fault =
            defaultValue === undefined || defaultValue === null ? undefined : faultInSize(name, defaultValue);
          const coordinate = `${type.name}.${field.name}(${name}:)`;
          const message = `The gateway would refuse ${JSON.stringify(defaultValue)}, the default of ${coordinate}: ${fault?.message}`;
          return fault ? [{ coordinate, message }] : [];
        }),
      ),
    );
  }

  #priceField(field: SelectedField, variables: Variables, path: string[], handedDown: HandedDown | undefined): number {
    const { definition, node, parent, selections } = field;
    if (!definition) return 0;
    const { weight, itemWeight, argumentWeights, sizing } = this.#tariffOf(parent, definition);
    let total = weight;
    let size = handedDown?.fields.includes(definition.name) ? handedDown.size : 1;
    let below: HandedDown | undefined;
    if (definition.args.length > 0 || sizing) {
      // This also refuses a variable that is null where the argument cannot be.
      const values = getArgumentValues(definition, node, variables);
      for (const { name, type } of definition.args) {
        if (values[name] === undefined || values[name] === null) continue;
        total +=
          (argumentWeights.get(name) ?? 0) + (this.#weighsInputFields ? this.#priceInput(type, values[name]) : 0);
      }
      const own = sizing ? sizeFrom(sizing, values) : 1;
      if (typeof own !== 'number')
        throw new GraphQLError(own.message, { nodes: node, path, extensions: own.extensions });
      if (sizing?.sizedFields.length) below = { fields: sizing.sizedFields, size: own };
      else size = Math.max(size, own);
    }
    return total + size * (itemWeight + (selections ? this.price(selections, variables, path, below) : 0));
  }

  #priceInput(wrapped: GraphQLInputType, value: unknown): number {
    if (typeof value !== 'object' || value === null) return 0;
    // One large variable may be the argument of a thousand fields.
    let price = this.#inputPrices.get(value);
    if (price !== undefined) return price;
    const type = getNamedType(wrapped);
    if (!isInputObjectType(type)) return 0;
    price = 0;
    if (Array.isArray(value)) for (const item of value) price += this.#priceInput(type, item);
    else {
      for (const [name, member] of Object.entries(value)) {
        const field = member === null ? undefined : type.getFields()[name];
        if (field) price += this.#weigh([type], `.${name}`) + this.#priceInput(field.type, member);
      }
    }
    this.#inputPrices.set(value, price);
    return price;
  }

  /** An abstract type is as expensive as the most expensive of its object types. */
  #withObjectTypes(type: GraphQLNamedType): GraphQLNamedType[] {
    return isAbstractType(type) ? [type, ...this.#schema.getPossibleTypes(type)] : [type];
  }

  #weigh(types: readonly GraphQLNamedType[], member: string, otherwise = 0): number {
    return Math.max(0, ...types.map(({ name }) => this.#directives.weights.get(name + member) ?? otherwise));
  }

  #tariffOf(parent: GraphQLCompositeType, field: Field): Tariff {
    let tariff = this.#tariffs.get(field);
    if (tariff) return tariff;
    // The directives of an `@interfaceObject` may stand on the interface alone.
    const owners = [...this.#withObjectTypes(parent), ...(isObjectType(parent) ? parent.getInterfaces() : [])];
    const declared = owners.map(({ name }) => this.#directives.listSizes.get(`${name}.${field.name}`)).find(Boolean);
    const type = getNamedType(field.type);
    const itemTypes = isAbstractType(type) ? this.#schema.getPossibleTypes(type) : [type];
    tariff = {
      weight: this.#weigh(owners, `.${field.name}`),
      itemWeight: this.#weigh(itemTypes, '', isCompositeType(type) ? 1 : 0),
      argumentWeights: new Map(field.args.map(({ name }) => [name, this.#weigh(owners, `.${field.name}(${name}:)`)])),
      sizing: sizingOf(field, declared),
    };
    this.#tariffs.set(field, tariff);
    return tariff;
  }
}
