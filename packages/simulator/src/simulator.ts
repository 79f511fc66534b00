import { utcDate } from '@backline/service';
import type { ItunesOptions } from './apis/itunes.ts';
import type { SampleData } from './data/model.ts';
import { createSampleData } from './data/sample-data.ts';
import { planHosts, type Target } from './hosts.ts';
import { type Call, CallLog } from './http/call-log.ts';
import type { Fault } from './http/faults.ts';
import { Host } from './http/host.ts';
import { KEYS } from './keys.ts';
import { media } from './media/media.ts';
import { withPhotos } from './media/photos.ts';

export interface SimulatorOptions {
  /** How many artists to add to the written ones, for benchmarks. */
  generatedArtists?: number | undefined;
  /** How long every call takes. */
  delayMs?: number | undefined;
  /** Throttles callers at the real APIs' limits. */
  enforceLimits?: boolean | undefined;
  /** What iTunes does where no recording shows it. */
  itunes?: ItunesOptions | undefined;
  host?: string | undefined;
  /** The media server's port; the APIs take the ones after it. By default each takes a free one. */
  firstPort?: number | undefined;
  /** The media server's port alone. */
  mediaPort?: number | undefined;
  /** Where browsers reach the media server, if not at the address it listens on. */
  mediaOrigin?: string | undefined;
}

/** Where a target may be left out, the default is every upstream. */
export interface Simulator {
  /** The settings that point the services at it. */
  environment: Record<string, string>;
  mediaOrigin: string;
  data: SampleData;
  calls(target?: Target): number;
  /** The calls themselves, oldest first. */
  requests(target?: Target): Call[];
  peakConcurrency(target?: Target): number;
  resetCalls(): void;
  setDelay(milliseconds: number, target?: Target): void;
  /** Keeps responses back until the function that it returns is called. */
  hold(target?: Target): () => void;
  /** Undefined ends the fault. `times` ends it after that many calls to each host. */
  setFault(target: Target, fault: Fault | undefined, options?: { times?: number }): Promise<void>;
  clearFaults(): Promise<void>;
  close(): Promise<void>;
}

export async function startSimulator(options: SimulatorOptions = {}): Promise<Simulator> {
  const { generatedArtists = 0, delayMs = 0, enforceLimits = false, host: address = '127.0.0.1', firstPort } = options;
  const data = createSampleData(generatedArtists, utcDate());
  const opened: Host[] = [];
  const groups = new Map<Target | undefined, { hosts: Host[]; log: CallLog }>();
  const close = async (): Promise<void> => void (await Promise.all(opened.map((host) => host.close())));

  async function open(host: Host, port = 0): Promise<string> {
    await host.open(firstPort ? firstPort + opened.length : port, address).catch(async (error: unknown) => {
      await close();
      throw error;
    });
    opened.push(host);
    return host.origin;
  }

  function group(target: Target | undefined): { hosts: Host[]; log: CallLog } {
    const found = groups.get(target);
    if (!found) throw new Error(`The simulator has no upstream named ${target}.`);
    return found;
  }

  const mediaHost = new Host({ name: 'media', api: withPhotos(media(data)), logs: [], enforceLimits });
  const ownOrigin = await open(mediaHost, options.mediaPort);
  const mediaOrigin = options.mediaOrigin ?? ownOrigin;
  const { BANDSINTOWN_APP_ID, TICKETMASTER_API_KEY } = KEYS;
  const environment: Record<string, string> = { BANDSINTOWN_APP_ID, TICKETMASTER_API_KEY };
  for (const { name, upstream, setting, api } of planHosts(data, mediaOrigin, options.itunes)) {
    const targets = [...new Set([upstream, name, undefined])];
    for (const target of targets) if (!groups.has(target)) groups.set(target, { hosts: [], log: new CallLog() });
    const host = new Host({ name, api, logs: targets.map((target) => group(target).log), enforceLimits });
    host.delayMs = delayMs;
    for (const target of targets) group(target).hosts.push(host);
    environment[setting] = await open(host);
  }

  return {
    environment,
    mediaOrigin,
    data,
    calls: (target) => group(target).log.count,
    requests: (target) => [...group(target).log.recent],
    peakConcurrency: (target) => group(target).log.peakInFlight,
    resetCalls() {
      for (const { log } of groups.values()) log.reset();
    },
    setDelay(milliseconds, target) {
      for (const host of group(target).hosts) host.delayMs = milliseconds;
    },
    hold(target) {
      const { promise, resolve } = Promise.withResolvers<void>();
      for (const host of group(target).hosts) host.gate = promise;
      return resolve;
    },
    async setFault(target, fault, { times = Infinity } = {}) {
      if (fault === 'refused' && times !== Infinity) throw new Error('Refused connections cannot be counted.');
      await Promise.all(group(target).hosts.map((host) => host.setFault(fault, times)));
    },
    async clearFaults() {
      await Promise.all(group(undefined).hosts.map((host) => host.setFault(undefined, 0)));
    },
    close,
  };
}
