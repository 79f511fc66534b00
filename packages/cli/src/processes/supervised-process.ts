import { toError } from '@backline/service';
import type { Log } from './log.ts';

export type StopSignal = 'SIGTERM' | 'SIGKILL';
export type PauseSignal = 'SIGSTOP' | 'SIGCONT';

export interface Running {
  pid: number | undefined;
  ended: Promise<unknown>;
  signal(signal: StopSignal | PauseSignal): void;
}

/** Starts a process and resolves once it serves. It may give up early when `cancelled` fires. */
export type Launch = (cancelled: AbortSignal) => Promise<Running>;

const FIRST_RESTART_DELAY_MS = 100;
const LONGEST_RESTART_DELAY_MS = 5000;
/** A process that has run this long has recovered, so its next death starts the delays afresh. */
const STEADY_AFTER_MS = 10_000;

/** One process of the stack, started again whenever it ends without being asked to. */
export class SupervisedProcess {
  readonly name: string;
  readonly #launch: Launch;
  readonly #log: Log;
  #running: Running | undefined;
  #launching: Promise<void> | undefined;
  #wanted = new AbortController();
  #restartTimer: NodeJS.Timeout | undefined;
  #restartDelayMs = FIRST_RESTART_DELAY_MS;

  constructor(name: string, launch: Launch, log: Log) {
    this.name = name;
    this.#launch = launch;
    this.#log = log;
  }

  get pid(): number | undefined {
    return this.#running?.pid;
  }

  async start(): Promise<void> {
    if (this.#running) return;
    clearTimeout(this.#restartTimer);
    if (this.#wanted.signal.aborted) this.#wanted = new AbortController();
    this.#launching ??= this.#run(this.#wanted.signal).finally(() => {
      this.#launching = undefined;
    });
    await this.#launching;
  }

  /** Resolves once the process has ended. SIGTERM lets it drain first. */
  async stop(signal: StopSignal = 'SIGTERM'): Promise<void> {
    this.#wanted.abort();
    clearTimeout(this.#restartTimer);
    await this.#launching?.catch(() => {});
    this.#running?.signal(signal);
    this.pause('SIGCONT');
    await this.#running?.ended;
  }

  /** Suspends the process, or lets it go on. Windows has no such signals. */
  pause(signal: PauseSignal): void {
    if (process.platform !== 'win32') this.#running?.signal(signal);
  }

  async #run(cancelled: AbortSignal): Promise<void> {
    const running = await this.#launch(cancelled);
    const startedAt = performance.now();
    const ended = running.ended.then(() => {
      this.#running = undefined;
      if (performance.now() - startedAt > STEADY_AFTER_MS) this.#restartDelayMs = FIRST_RESTART_DELAY_MS;
      this.#restartLater('It stopped unexpectedly.', cancelled);
    });
    this.#running = { ...running, ended };
  }

  #restartLater(reason: string, cancelled: AbortSignal): void {
    if (cancelled.aborted) return;
    this.#log({ service: this.name, level: 'warn', event: 'restarting', msg: `${reason} Starting it again.` });
    this.#restartTimer = setTimeout(() => {
      this.start().then(
        () => this.#log({ service: this.name, level: 'info', event: 'restarted', msg: 'It is running again.' }),
        (error) => this.#restartLater(toError(error).message, cancelled),
      );
    }, this.#restartDelayMs);
    this.#restartDelayMs = Math.min(this.#restartDelayMs * 2, LONGEST_RESTART_DELAY_MS);
  }
}
