import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { APPROVALS_FILE } from '@backline/checks/report';
import { z } from 'zod';
import { readYaml } from './yaml.ts';

const text = (error: string): z.ZodString => z.string(error).trim().min(1, error);
const approvalsShape = z
  .array(
    z.strictObject(
      {
        change: text('must name a change as the check prints it, such as FIELD_REMOVED Song.album'),
        reason: text('must say why clients can bear this break'),
      },
      'must hold `change` and `reason`',
    ),
    'must be a list of entries, each with `change` and `reason`',
  )
  .nullable();

/** The reason for each approved break, by the change's id. */
export function readApprovals(root: string): Map<string, string> {
  const file = join(root, APPROVALS_FILE);
  const entries = existsSync(file) ? readYaml(file, approvalsShape) : null;
  return new Map(entries?.map(({ change, reason }) => [change.replace(/\s+/g, ' '), reason]));
}
