import { needsApproval, type Report } from '@backline/checks/report';
import { readEnvironment } from '@backline/service';
import { askRegistry, registryIn } from './client.ts';

const APPROVE = 'mutation ($id: ID!, $reason: String!) { check: approveCheck(id: $id, reason: $reason) { report } }';

/** `backline approve`. It takes a check's link as well as its id. */
export async function approve(idOrLink: string, { reason }: { reason: string }): Promise<void> {
  const id = idOrLink.trim().replace(/^.*\/checks\//, '');
  const { check } = await askRegistry<{ check: { report: Report } }>(registryIn(readEnvironment()), APPROVE, {
    id,
    reason,
  });
  const { changes, passed } = check.report;
  for (const change of changes) {
    if (change.approval !== undefined) console.log(`Approved ${change.id}`);
    else if (needsApproval(change)) console.log(`Still open: ${change.id}`);
  }
  console.log(passed ? 'The check has passed, and its changes can be published.' : 'An admin must approve the rest.');
}
