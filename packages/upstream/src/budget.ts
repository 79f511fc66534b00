import { setTimeout as sleep } from 'node:timers/promises';
import type { Redis } from '@backline/service';
import { MINUTE } from './durations.ts';
import { Fault } from './faults.ts';

/** A call reaches the upstream a moment after its turn, so turns are remembered for a little over a minute. */
const WINDOW_MS = MINUTE + 250;

/** `Budget.#localWait` and `#record` for all replicas, on Redis's clock. Returns the wait, having booked it if short. */
const BOOK_TURN = `
local rate, weight, spacing, soonest, longest, window = unpack(cjson.decode(ARGV[1]))
local time = redis.call('TIME')
local now = time[1] * 1000 + math.floor(time[2] / 1000)
while tonumber(redis.call('LINDEX', KEYS[1], 0) or now) <= now - window do redis.call('LPOP', KEYS[1]) end
local last = redis.call('LINDEX', KEYS[1], -1)
local blocking = redis.call('LLEN', KEYS[1]) + weight - rate
local turn = now + math.max(soonest, redis.call('PTTL', KEYS[2]))
if last then turn = math.max(turn, last + spacing) end
if blocking > 0 then turn = math.max(turn, redis.call('LINDEX', KEYS[1], blocking - 1) + window) end
if turn - now <= longest then
  for _ = 1, weight do redis.call('RPUSH', KEYS[1], string.format('%d', turn)) end
  redis.call('PEXPIRE', KEYS[1], window + longest)
end
return turn - now`;

export interface BudgetOptions {
  ratePerMinute: number;
  spacingMs: number;
  redis: Redis | undefined;
  redisKey: string;
}

/**
 * No more than the rate in any 60 s. It keeps a log of turns, because a fixed window or a token bucket would let
 * twice the rate through around a boundary. The local log holds even while Redis is away.
 */
export class Budget {
  readonly #options: BudgetOptions;
  readonly #turns: number[] = [];
  #pausedUntil = 0;

  constructor(options: BudgetOptions) {
    this.#options = options;
  }

  /** Calls that this replica could still make this minute. */
  get left(): number {
    this.#forgetOldTurns();
    return this.isPaused ? 0 : Math.max(this.#options.ratePerMinute - this.#turns.length, 0);
  }

  get isPaused(): boolean {
    return this.#pausedUntil > Date.now();
  }

  /** Waits for a turn if one comes within `longestWaitMs`, and otherwise throws at once. */
  async take(weight: number, longestWaitMs: number): Promise<void> {
    const refuseIfLong = (wait: number): number => {
      if (wait <= longestWaitMs) return wait;
      throw new Fault('over-budget', this.isPaused ? 'paused' : 'out of budget', { retryAfterMs: wait });
    };
    let wait = refuseIfLong(this.#localWait(weight));
    if (this.#options.redis?.status === 'ready') {
      const sharedWait = await this.#bookShared(this.#options.redis, weight, wait, longestWaitMs);
      wait = refuseIfLong(Math.max(sharedWait, this.#localWait(weight)));
    }
    this.#record(weight, wait);
    if (wait === 0) return;
    const pauseAtBooking = this.#pausedUntil;
    await sleep(wait);
    if (this.#pausedUntil > pauseAtBooking) await this.take(weight, longestWaitMs - wait);
  }

  pause(milliseconds: number): void {
    const until = Date.now() + milliseconds;
    if (milliseconds <= 0 || until <= this.#pausedUntil) return;
    this.#pausedUntil = until;
    const { redis, redisKey } = this.#options;
    redis?.set(`${redisKey}:pause`, '1', 'PX', Math.ceil(milliseconds)).catch(() => {});
  }

  #forgetOldTurns(): void {
    const oldest = Date.now() - WINDOW_MS;
    while ((this.#turns[0] ?? Infinity) <= oldest) this.#turns.shift();
  }

  #localWait(weight: number): number {
    const { ratePerMinute, spacingMs } = this.#options;
    if (weight > ratePerMinute) return WINDOW_MS;
    this.#forgetOldTurns();
    const last = this.#turns.at(-1) ?? -Infinity;
    const blocking = this.#turns[this.#turns.length + weight - ratePerMinute - 1] ?? -Infinity;
    return Math.max(Math.max(this.#pausedUntil, last + spacingMs, blocking + WINDOW_MS) - Date.now(), 0);
  }

  #record(weight: number, wait: number): void {
    const turn = Date.now() + wait;
    for (let count = 0; count < weight; count++) this.#turns.push(turn);
  }

  async #bookShared(redis: Redis, weight: number, soonest: number, longest: number): Promise<number> {
    const { ratePerMinute, spacingMs, redisKey } = this.#options;
    const terms = [ratePerMinute, weight, spacingMs, soonest, longest, WINDOW_MS].map(Math.floor);
    const keys = [`${redisKey}:turns`, `${redisKey}:pause`];
    return Number(await redis.eval(BOOK_TURN, keys.length, ...keys, JSON.stringify(terms)).catch(() => 0));
  }
}
