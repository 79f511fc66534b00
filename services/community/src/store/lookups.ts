import DataLoader from 'dataloader';
import { CompiledQuery, type Expression, type RawBuilder, sql } from 'kysely';
import { isRowId } from './matching.ts';
import type { Db } from './tables.ts';

/** How long reads wait for the statement before theirs. Under load that is what gathers them. */
const LONGEST_WAIT_MS = 10;

export type Lookup<Key, Value> = (key: Key) => Promise<Value>;

/** Part of a list. `before` is the `seq` of the last row already seen, or `NEWEST`. */
export interface Page {
  limit: number;
  before: number;
}

export const NEWEST = Number.MAX_SAFE_INTEGER;
export const PAGE = { limit: 'integer', before: 'bigint' } as const;

interface ColumnTypes {
  uuid: string;
  'uuid?': string | null;
  text: string;
  integer: number;
  bigint: number;
  numeric: string;
  boolean: boolean;
}

type Columns = Record<string, keyof ColumnTypes>;
type KeyOf<Of extends Columns> = { [Name in keyof Of]: ColumnTypes[Of[Name]] };
type References<Of extends Columns> = { [Name in keyof Of]: RawBuilder<NonNullable<KeyOf<Of>[Name]>> };

interface Definition {
  columns: [name: string, type: string][];
  /** SQL for one key's value. */
  value: string;
  parse(json: unknown): unknown;
}

interface Read {
  definition: Definition;
  key: Record<string, unknown>;
}

/** The distinct keys that a statement reads for one definition. */
interface Group {
  places: Map<unknown, number>;
  keys: Read['key'][];
  values: unknown[];
}

function identityOf({ definition: { columns }, key }: Read): string {
  let identity = '';
  for (const [name] of columns) identity += `${key[name]}\0`;
  return identity;
}

function statementFor(groups: Map<Definition, Group>): CompiledQuery {
  const parameters: unknown[] = [];
  const selections = [...groups].map(([{ columns, value }, { keys }], index) => {
    const arrays = columns.map(([name, type]) => `$${parameters.push(keys.map((key) => key[name]))}::${type}[]`);
    const names = columns.map((_column, place) => `k${place}`);
    const wanted = `unnest(${arrays.join()}) with ordinality as wanted (${names.join()}, place)`;
    return `(select json_agg(${value} order by wanted.place) from ${wanted}) as r${index}`;
  });
  return CompiledQuery.raw(`select ${selections.join(',\n')}`, parameters);
}

const camelCaseNames = new Map<string, string>();

function camelCase(column: string): string {
  const name = camelCaseNames.get(column) ?? column.replace(/_(.)/g, (_match, letter: string) => letter.toUpperCase());
  camelCaseNames.set(column, name);
  return name;
}

/** Makes a row from JSON, and any row inside it, like one from a statement: names in camel case, and dates. */
function revived<Row>(json: unknown): Row {
  const row: Record<string, unknown> = {};
  for (const [column, value] of Object.entries(json as object)) {
    if (column === 'created_at') row.createdAt = new Date(value);
    else row[camelCase(column)] = value !== null && typeof value === 'object' ? revived(value) : value;
  }
  return row as Row;
}

/**
 * Reads by key. All that the process's requests want at one moment, of whatever kind, goes in one statement, with each
 * key once. Nothing is remembered and no read joins a statement that has been sent, so a read sees every write that was
 * acknowledged before it began.
 *
 * A definition's query is compiled once, so it must have no parameters but its key: use `sql.lit` for a constant.
 */
export class Lookups {
  readonly #db: Db;
  readonly #loader: DataLoader<Read, unknown>;
  #statementsInFlight = 0;
  #sendWaiting: (() => void) | undefined;

  constructor(db: Db) {
    this.#db = db.withoutPlugins();
    this.#loader = new DataLoader((reads) => this.#read(reads), {
      cache: false,
      batchScheduleFn: (send) => this.#schedule(send),
    });
  }

  value<const Of extends Columns, Json, Value = Json>(
    columns: Of,
    build: (key: References<Of>) => Expression<Json>,
    parse: (json: Json) => Value = (json) => json as unknown as Value,
  ): Lookup<KeyOf<Of>, Value> {
    const references = Object.keys(columns).map((name, place) => [name, sql.raw(`wanted.k${place}`)]);
    const compiled = sql`${build(Object.fromEntries(references))}`.compile(this.#db);
    if (compiled.parameters.length > 0) throw new Error(`A lookup has a parameter: ${compiled.sql}`);
    const definition: Definition = {
      columns: Object.entries(columns).map(([name, type]) => [name, type.replace('?', '')]),
      value: compiled.sql,
      parse: (json) => parse(json as Json),
    };
    return (key) => this.#loader.load({ definition, key }) as Promise<Value>;
  }

  rows<const Of extends Columns, Row, Value = Row>(
    columns: Of,
    build: (key: References<Of>) => Expression<Row>,
    toModel: (row: Row) => Value = (row) => row as unknown as Value,
  ): Lookup<KeyOf<Of>, Value[]> {
    return this.value(
      columns,
      (key) => sql<unknown[] | null>`(select json_agg(item) from ${build(key)} as item)`,
      (rows) => (rows ?? []).map((row) => toModel(revived(row))),
    );
  }

  rowById<Row, Value = Row>(
    build: (id: RawBuilder<string>) => Expression<Row>,
    toModel: (row: Row) => Value = (row) => row as unknown as Value,
  ): Lookup<string, Value | undefined> {
    const lookup = this.value(
      { id: 'uuid' },
      ({ id }) => sql<unknown>`(select to_json(item) from ${build(id)} as item)`,
      (row) => (row === null ? undefined : toModel(revived(row))),
    );
    return (id) => (isRowId(id) ? lookup({ id }) : Promise.resolve(undefined));
  }

  /** `setImmediate` lets in every request that arrived in the same turn of the event loop. */
  #schedule(send: () => void): void {
    if (this.#statementsInFlight === 0) return void setImmediate(send);
    const timer = setTimeout(() => this.#sendWaiting?.(), LONGEST_WAIT_MS);
    this.#sendWaiting = () => {
      clearTimeout(timer);
      this.#sendWaiting = undefined;
      setImmediate(send);
    };
  }

  async #read(reads: readonly Read[]): Promise<unknown[]> {
    const groups = new Map<Definition, Group>();
    const places = reads.map((read): [Group, number] => {
      const group: Group = groups.get(read.definition) ?? { places: new Map(), keys: [], values: [] };
      groups.set(read.definition, group);
      const identity = identityOf(read);
      const place = group.places.get(identity) ?? group.keys.push(read.key) - 1;
      group.places.set(identity, place);
      return [group, place];
    });
    const row = await this.#run(statementFor(groups));
    for (const [index, [{ parse }, group]] of [...groups].entries()) group.values = row[`r${index}`]?.map(parse) ?? [];
    return places.map(([{ values }, place]) => values[place]);
  }

  async #run(statement: CompiledQuery): Promise<Record<string, unknown[]>> {
    this.#statementsInFlight += 1;
    try {
      return (await this.#db.executeQuery(statement)).rows[0] as Record<string, unknown[]>;
    } finally {
      this.#statementsInFlight -= 1;
      this.#sendWaiting?.();
    }
  }
}
