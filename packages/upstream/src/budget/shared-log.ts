import { hash, randomUUID } from 'node:crypto';
import type { Redis } from '@backline/service';
import type { Clock } from '../clock.ts';
import { DAY } from '../durations.ts';
import type { Spending } from './window.ts';

/** Appends only for a replica that has read everything, so each decision is made on the whole log. */
const READ_OR_APPEND = `
local time = redis.call('TIME')
local now = time[1] * 1000 + math.floor(time[2] / 1000)
local unread = redis.call('XRANGE', KEYS[1], '(' .. ARGV[1], '+')
if #unread > 0 or ARGV[2] == '' then return { now, '', unread } end
local id = redis.call('XADD', KEYS[1], 'MINID', '~', string.format('%d', now - ARGV[3]), '*', 'record', ARGV[2])
redis.call('PEXPIRE', KEYS[1], ARGV[4])
return { now, id, {} }`;

type ScriptResult = [now: number, appendedId: string, unread: [id: string, fields: [name: string, json: string]][]];

/** Where Redis cannot say how many replicas there are, there are taken to be at least this many. */
const FEWEST_REPLICAS = 2;
const WRITER_REMEMBERED_MS = 10 * 60_000;

export interface Pause {
  at: number;
  pauseMs: number;
}

export type LogEntry = Spending | Pause;

interface LogRecord {
  replica: string;
  serial: number;
  /** Each `at` counts from when the record was appended, so the replicas' clocks need not agree. */
  entries: LogEntry[];
}

const shifted = (entries: readonly LogEntry[], byMs: number): LogEntry[] =>
  entries.map((entry) => ({ ...entry, at: entry.at + byMs }));

/** One upstream's calls and pauses on all replicas, as a Redis stream. */
export class SharedLog {
  readonly #redis: Redis;
  readonly #key: string;
  readonly #keepMs: number;
  readonly #connectionName: string;
  readonly #replica = randomUUID().slice(0, 8);
  readonly #lastWrites = new Map<string, number>();
  #lastId = '0-0';
  #serial = 0;
  #connected = 0;

  constructor(redis: Redis, service: string, key: string, keepMs: number) {
    this.#redis = redis;
    this.#key = key;
    this.#keepMs = keepMs;
    this.#connectionName = `backline-${service}-${hash('sha256', redis.options.keyPrefix ?? '').slice(0, 8)}`;
    const introduce = (): void => void redis.client('SETNAME', this.#connectionName).catch(() => {});
    redis.on('ready', introduce);
    introduce();
  }

  /** As far as is known. */
  get replicas(): number {
    return Math.max(FEWEST_REPLICAS, this.#connected, this.#lastWrites.size + 1);
  }

  /** Appends the entries, unless there are others to read first. */
  async exchange(entries: readonly LogEntry[], clock: Clock): Promise<{ isAppended: boolean; unread: LogEntry[] }> {
    const ours: LogRecord = { replica: this.#replica, serial: ++this.#serial, entries: shifted(entries, -clock.now()) };
    const [redisNow, id, records] = await this.#run(entries.length > 0 ? JSON.stringify(ours) : '');
    const now = clock.now();
    let isAppended = id !== '';
    this.#lastId = id || (records.at(-1)?.[0] ?? this.#lastId);
    const unread = records.flatMap(([recordId, [, json]]) => {
      const { replica, serial, entries }: LogRecord = JSON.parse(json);
      if (replica === ours.replica) {
        isAppended ||= serial === ours.serial;
        return [];
      }
      const appendedAt = now - (redisNow - Number.parseInt(recordId, 10));
      this.#lastWrites.set(replica, appendedAt);
      return shifted(entries, appendedAt);
    });
    for (const [replica, at] of this.#lastWrites) if (at < now - WRITER_REMEMBERED_MS) this.#lastWrites.delete(replica);
    return { isAppended, unread };
  }

  /** A Redis that is full, or is one node of a cluster, still lists its connections. */
  async countReplicas(): Promise<void> {
    const list = await this.#redis.client('LIST').catch(() => undefined);
    if (list !== undefined) this.#connected = String(list).split(` name=${this.#connectionName} `).length - 1;
  }

  /**
   * A command also times out when this process was too busy to read the answer, so it is sent once more. That cannot
   * append twice: if the first went through, the second finds its record unread.
   */
  async #run(record: string): Promise<ScriptResult> {
    const terms = [this.#lastId, record, this.#keepMs, this.#keepMs + DAY];
    const send = (): Promise<unknown> => this.#redis.eval(READ_OR_APPEND, 1, this.#key, ...terms);
    return (await send().catch(send)) as ScriptResult;
  }
}
