import { hash } from 'node:crypto';
import type { History, KnownOperation, Outcome, Step, Version } from '@backline/checks/report';
import { PublicError, type Runtime } from '@backline/service';
import type { ReviewThread } from '../review/thread.ts';
import type { Check, NewCheck } from '../store/checks.ts';
import type { Store } from '../store/index.ts';
import type { Action, GitContext } from '../store/tables.ts';
import type { NewPublication, Snapshot, StoredVersion } from '../store/variants.ts';
import { type Actor, authorize, authorizePublishing, teamOf } from './access.ts';
import { graphOf, graphsIn, readRef } from './refs.ts';
import { type Period, trafficOf } from './traffic.ts';

/** What the registry is made of. */
export interface Parts {
  store: Store;
  thread: ReviewThread;
  publisher: Publisher;
}

export interface Submission {
  key: Actor;
  ref: string;
  steps: readonly (Step & { ifLive?: string | null | undefined })[];
  git?: GitContext | null | undefined;
  dryRun?: boolean | undefined;
  force?: boolean | undefined;
  operations?: KnownOperation[] | undefined;
  approvals?: ReadonlyMap<string, string> | undefined;
  /** For a dry run. A publish is always checked against a week of usage. */
  period?: Period | undefined;
  /** The versions to store in place of the steps' own. */
  imported?: History | undefined;
}

export interface Submitted {
  result: Outcome['result'];
  check: Check;
}

const ACTIONS: Record<Step['kind'], Action> = { publish: 'PUBLISH', rollback: 'ROLLBACK', remove: 'REMOVE' };
const RESULTS: Record<Outcome['result'], string> = {
  replaced: 'Published a change to',
  unchanged: 'Found nothing to change for',
  refused: 'Refused a change to',
  rehearsed: 'Passed a check of',
};
const MOST_ATTEMPTS = 20;

export function toVersion(stored: StoredVersion | null): Version {
  if (!stored || stored.sdl === null) return null;
  return { url: stored.url ?? '', sdl: stored.sdl, publishedAt: stored.publishedAt?.toISOString() };
}

/** A remote's URL may hold a token, and everyone who may read sees it. */
function withoutCredentials(git: GitContext): GitContext {
  return { ...git, remoteUrl: git.remoteUrl?.replace(/\/\/[^/]*@/, '//') ?? null };
}

/** Checks and publishes, for Rover, the `backline` command and the console alike. */
export class Publisher {
  readonly #store: Store;
  readonly #thread: ReviewThread;
  readonly #runtime: Runtime;
  readonly #observe: (labels: { result: string }, milliseconds: number) => void;
  #last: Promise<unknown> = Promise.resolve();

  constructor(store: Store, thread: ReviewThread, runtime: Runtime) {
    this.#store = store;
    this.#thread = thread;
    this.#runtime = runtime;
    this.#observe = runtime.metrics.duration('backline_registry_check_seconds', 'Time to check or publish', ['result']);
  }

  async submit(given: Submission): Promise<Submitted> {
    const submission = { ...given, ref: readRef(given.ref) };
    await this.#authorize(submission);
    const startedAt = performance.now();
    // The thread takes one at a time anyway, and this way each reads what the last one left.
    const turn = this.#last.then(() => this.#persist(submission));
    this.#last = turn.catch(() => {});
    const { result, check } = await turn;
    this.#observe({ result }, performance.now() - startedAt);
    const { id, ref, subgraphs, author } = check;
    this.#runtime.logger.info(
      { event: 'checked', check: id, ref, subgraphs, author, result },
      `${RESULTS[result]} ${subgraphs.join(', ')} in ${ref}`,
    );
    return { result, check };
  }

  /** Publishes each subgraph's first version, and keeps the rest to roll back to. */
  async import(key: Actor, ref: string, history: History): Promise<Submitted> {
    authorize(key, 'import a history');
    const present = new Set((await this.#store.variants.latestVersions(readRef(ref))).map(({ name }) => name));
    const steps = [...history].flatMap(([name, [live]]): Step[] => {
      if (live) return [{ kind: 'publish', name, sdl: live.sdl, url: live.url }];
      return live === null && present.has(name) ? [{ kind: 'remove', name }] : [];
    });
    return this.submit({ key, ref, steps, imported: history });
  }

  async #authorize({ key, ref, steps, dryRun, force }: Submission): Promise<void> {
    if (steps.length === 0) throw new PublicError('BAD_USER_INPUT', 'Name at least one subgraph.');
    if (dryRun) authorize(key, 'read or check schemas');
    else
      authorizePublishing(
        key,
        steps.map(({ name }) => name),
      );
    if (force) authorize(key, 'force a rollback');
    if (!(await graphsIn(this.#store.variants)).includes(graphOf(ref))) authorize(key, 'start a graph');
  }

  /** No lock is held while a check runs. If another replica publishes meanwhile, the check runs again on its result. */
  async #persist(submission: Submission): Promise<Submitted> {
    for (let attempt = 0; attempt < MOST_ATTEMPTS; attempt += 1) {
      const submitted = await this.#attempt(submission);
      if (submitted) return submitted;
    }
    throw new PublicError(
      'OVERLOADED',
      `Others kept publishing to ${submission.ref} first. Nothing was changed; try again.`,
    );
  }

  async #historyOf({ latest }: Snapshot, { steps }: Submission): Promise<History> {
    const history = new Map(latest.map((version) => [version.name, [toVersion(version)]]));
    for (const { name, kind, ifLive } of steps) {
      const live = latest.find((version) => version.name === name);
      if (ifLive && ifLive !== String(live?.id)) {
        throw new PublicError('BAD_USER_INPUT', `${name} has changed since you looked. Look again before you go on.`);
      }
      if (kind !== 'rollback' || !live) continue;
      history.get(name)?.push(...(await this.#store.variants.versions(live.earlierIds.slice(0, 1))).map(toVersion));
    }
    return history;
  }

  async #attempt(submission: Submission): Promise<Submitted | undefined> {
    const { key, ref, steps, git, dryRun = false, force, operations = [], imported } = submission;
    const { variants, checks } = this.#store;
    const names = steps.map(({ name }) => name);
    const base = await variants.snapshot(ref);
    const history = await this.#historyOf(base, submission);
    const ownApprovals = (key.role === 'ADMIN' && submission.approvals) || [];
    const approvals = new Map([...ownApprovals, ...(await checks.reasonsFor(ref, names))]);
    const traffic = await trafficOf(this.#store, ref, dryRun ? submission.period : {});
    const { result, report, next, changed } = await this.#thread.run(
      'review',
      { steps, known: { operations, problems: [] }, approvals, force, dryRun },
      { name: ref, supergraph: base.supergraph, history, traffic, team: teamOf(key, names) },
    );

    const versionOf = (name: string): Version => next.history.get(name)?.[0] ?? null;
    const check: NewCheck = {
      ref,
      author: key.name,
      git: withoutCredentials(git ?? {}),
      isDryRun: dryRun,
      steps: steps.map(({ name, kind }) => ({
        subgraph: name,
        action: ACTIONS[kind],
        sdl: versionOf(name)?.sdl ?? null,
        baseId: base.latest.find((version) => version.name === name)?.id ?? null,
      })),
      report,
      changesSupergraph: next.supergraph !== base.supergraph,
    };
    const taken = steps.filter(({ name }) => changed.includes(name));
    const [first] = taken;
    const content: Omit<NewPublication, 'supergraph' | 'check'> | undefined = imported
      ? await this.#importOf(ref, imported)
      : first && {
          action: taken.every(({ kind }) => kind === first.kind) ? ACTIONS[first.kind] : 'PUBLISH',
          versions: taken.map(({ name, kind }) => ({
            name,
            version: versionOf(name),
            isRollback: kind === 'rollback',
          })),
        };
    if (dryRun || !report.passed || !next.supergraph || !content) return { result, check: await checks.add(check) };
    const stored = await variants.publish(base, { ...content, supergraph: next.supergraph, check });
    return stored && { result: 'replaced', check: stored };
  }

  /** Undefined if this very history has been imported before. */
  async #importOf(ref: string, history: History): Promise<Omit<NewPublication, 'supergraph' | 'check'> | undefined> {
    const importHash = hash('sha256', JSON.stringify([...history]));
    if (await this.#store.variants.publication({ ref, importHash })) return undefined;
    const versions = [...history].flatMap(([name, own]) => own.toReversed().map((version) => ({ name, version })));
    return { action: 'IMPORT', versions, importHash };
  }
}
