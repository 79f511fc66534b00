import { createServer } from 'node:http';
import { listen, StartupError, toError } from '@backline/service';
import { FAULTS, type Simulator, UPSTREAMS } from '@backline/simulator';

function oneOf<Choice extends string | number>(kind: string, choices: readonly Choice[], given: string): Choice {
  const found = choices.find((choice) => `${choice}` === given);
  if (found !== undefined) return found;
  throw new StartupError(`There is no ${kind} named ${JSON.stringify(given)}; there are ${choices.join(', ')}.`);
}

/** Takes `upstream=fault`, where the fault `none` ends one. */
export async function setFault(simulator: Simulator, assignment: string): Promise<void> {
  const [upstream = '', ...rest] = assignment.trim().split('=');
  const target = oneOf('upstream', UPSTREAMS, upstream);
  const fault = oneOf('fault', [...FAULTS, 'none'], rest.join('='));
  await simulator.setFault(target, fault === 'none' ? undefined : fault);
}

/** Lets a person break and mend upstreams while the stack runs: `curl -X PUT ORIGIN/itunes=429`. */
export async function serveFaultControls(simulator: Simulator): Promise<{ origin: string; close(): void }> {
  const server = createServer(async ({ method, url = '/' }, response) => {
    const answer = (status: number, text: string): void =>
      void response.writeHead(status, { 'content-type': 'text/plain', allow: 'PUT' }).end(`${text}\n`);
    // A page on another site cannot send a PUT.
    if (method !== 'PUT') return answer(405, `PUT /UPSTREAM=FAULT, where FAULT is ${FAULTS.join(', ')} or none.`);
    await setFault(simulator, url.slice(1)).then(
      () => answer(200, 'Done.'),
      (error: unknown) => answer(400, toError(error).message),
    );
  });
  return { origin: await listen(server, 0, '127.0.0.1'), close: () => server.close().closeAllConnections() };
}
