import { isDeepStrictEqual } from 'node:util';
import { Client } from 'undici';

export const CONNECTIONS = 20;
const RESPONSE_TIMEOUT_MS = 60_000;
const MOST_SETTLING_ROUNDS = 5;

export interface Call {
  body: string;
  headers: Record<string, string>;
  /** The data of the first response from any gateway, which every later one must match. */
  data?: unknown;
  /** A field that the workload's writes change, so that only its type is compared. */
  changingField?: string;
}

export interface Workload {
  isCaching: boolean;
  /** False for one that compares Backline only with another of its commits. */
  hasPeers: boolean;
  /** The subgraphs whose entities Grafbase can cache, and still give the right data. */
  grafbaseCache?: readonly string[];
  /** What is sent once, to fill the caches. */
  calls: Call[];
  /** The calls are many, and new to the services too. */
  fillsServices?: boolean;
  /** An endless stream of requests, the same for the same seed. */
  traffic(seed: number): () => Call;
}

export function callOf(query: string, variables: object, headers: Record<string, string> = {}): Call {
  return { body: JSON.stringify({ query, variables }), headers: { 'content-type': 'application/json', ...headers } };
}

/** undici's lowest level, to leave the cores to what is being measured. */
function post(client: Client, { body, headers }: Call): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    client.dispatch(
      { method: 'POST', path: '/graphql', headers, body },
      {
        onRequestStart() {},
        onResponseStart(controller, status) {
          if (status !== 200) controller.abort(new Error(`status ${status}`));
        },
        onResponseData: (_controller, chunk) => void chunks.push(chunk),
        onResponseEnd: () => resolve(chunks.length === 1 ? (chunks[0] as Buffer) : Buffer.concat(chunks)),
        onResponseError: (_controller, error) => reject(error),
      },
    );
  });
}

const brief = (value: unknown): string => String(JSON.stringify(value)).slice(0, 1000);

/** The first place where two values differ, with both. */
function describeDifference(value: unknown, expected: unknown, path = 'data'): string {
  const [one, other] = [value, expected].map((each) =>
    typeof each === 'object' ? (each as Record<string, unknown> | null) : null,
  );
  const key =
    one && other && Object.keys({ ...one, ...other }).find((each) => !isDeepStrictEqual(one[each], other[each]));
  return one && other && key
    ? describeDifference(one[key], other[key], `${path}.${key}`)
    : `${path} is ${brief(value)}, not ${brief(expected)}`;
}

/** Sends load to one gateway, and checks every response. One error or one difference in data ends the benchmark. */
export class Load {
  readonly #name: string;
  readonly #origin: string;
  /** A response that repeats bytes which have passed needs no parsing. */
  readonly #passed = new WeakMap<Call, Buffer>();

  constructor(name: string, url: string) {
    this.#name = name;
    this.#origin = new URL(url).origin;
  }

  /** Keeps every connection busy until `next` runs out, and resolves to each request's milliseconds. */
  async run(next: () => Call | undefined, onFault?: (call: Call, fault: Error) => void): Promise<number[]> {
    const durations: number[] = [];
    const timeouts = { headersTimeout: RESPONSE_TIMEOUT_MS, bodyTimeout: RESPONSE_TIMEOUT_MS };
    const clients = Array.from({ length: CONNECTIONS }, () => new Client(this.#origin, timeouts));
    const work = async (client: Client): Promise<void> => {
      for (let call = next(); call; call = next()) {
        const startedAt = performance.now();
        const response = await post(client, call);
        durations.push(performance.now() - startedAt);
        const fault = this.#passed.get(call)?.equals(response) ? undefined : this.#faultIn(call, response);
        if (fault && !onFault) throw fault;
        if (fault) onFault?.(call, fault);
      }
    };
    try {
      await Promise.all(clients.map(work));
    } finally {
      await Promise.all(clients.map((client) => client.destroy()));
    }
    return durations;
  }

  runFor(seconds: number, next: () => Call): Promise<number[]> {
    const endsAt = performance.now() + seconds * 1000;
    return this.run(() => (performance.now() < endsAt ? next() : undefined));
  }

  runEach(calls: Iterable<Call>): Promise<number[]> {
    const remaining = calls[Symbol.iterator]();
    return this.run(() => remaining.next().value);
  }

  /**
   * Sends the calls until each has had the same answer twice, and resolves to the faults on the way. While a service's
   * caches and store fill, it may be refused by its upstream, and a search may find more than it did.
   */
  async settle(calls: readonly Call[]): Promise<Error[]> {
    const faults: Error[] = [];
    let unsettled = calls;
    for (let round = 0; unsettled.length > 0; round += 1) {
      if (round === MOST_SETTLING_ROUNDS) throw faults.at(-1);
      const faulty = new Set<Call>();
      for (const _pass of ['record', 'compare']) {
        const remaining = unsettled.values();
        await this.run(
          () => remaining.next().value,
          (call, fault) => {
            call.data = undefined;
            this.#passed.delete(call);
            faulty.add(call);
            faults.push(fault);
          },
        );
      }
      unsettled = [...faulty];
    }
    return faults;
  }

  #faultIn(call: Call, response: Buffer): Error | undefined {
    const typeOnly = (key: string, value: unknown): unknown => (key === call.changingField ? typeof value : value);
    const { data, errors } = JSON.parse(response.toString(), call.changingField ? typeOnly : undefined);
    call.data ??= data;
    if (errors || !data || !isDeepStrictEqual(data, call.data)) {
      const fault = errors ? `errors: ${brief(errors)}` : `other data: ${describeDifference(data, call.data)}`;
      return new Error(`${this.#name} answered ${call.body} with ${fault}`);
    }
    this.#passed.set(call, response);
    return undefined;
  }
}
