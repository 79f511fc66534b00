import { readEnvironment } from '@backline/service';
import { askRegistry, refIn, registryIn } from './client.ts';

interface HistoryFlags {
  variant?: string;
  limit: number;
  diff?: boolean;
  format: 'text' | 'json';
}

interface Publication {
  action: string;
  createdAt: string;
  author: string;
  git: Record<'commit' | 'committer' | 'message', string | null>;
  versions: { name: string; diff?: string | null }[];
  check: { url: string; changes: { grade: string; message: string }[] };
}

const PUBLICATIONS = `
  query ($ref: ID!, $subgraph: String, $limit: Int!, $diff: Boolean! = false) {
    variant(ref: $ref) { ... on GraphVariant { publications(subgraph: $subgraph, first: $limit) {
      action createdAt author git { commit committer message }
      versions { name hash url diff @include(if: $diff) }
      check { url changes { id grade message } }
    } } }
  }`;

function asText({ action, createdAt, author, git, versions, check }: Publication): string {
  const names = [...new Set(versions.map(({ name }) => name))].join(', ');
  const lines = [
    `${createdAt.replace(/\.\d+/, '')}  ${action.toLowerCase()} ${names}, by ${author}`,
    [git.commit?.slice(0, 12), git.committer, git.message].filter(Boolean).join('  '),
    ...check.changes.map(({ grade, message }) => `[${grade.toLowerCase()}] ${message}`),
    check.url,
  ];
  const text = [lines.filter(Boolean).join('\n  '), ...versions.flatMap(({ diff }) => diff ?? [])].join('\n');
  // Other teams wrote this, and it goes to a terminal.
  return text.replace(/[^\P{Cc}\n\t]/gu, '\uFFFD');
}

/** `backline history`. */
export async function history(
  subgraph: string | undefined,
  { variant, limit, diff, format }: HistoryFlags,
): Promise<void> {
  const environment = readEnvironment();
  const variables = { ref: refIn(environment, variant), subgraph, limit, diff };
  const data = await askRegistry<{ variant: { publications: Publication[] } }>(
    registryIn(environment),
    PUBLICATIONS,
    variables,
  );
  const { publications } = data.variant;
  if (format === 'json') console.log(JSON.stringify(publications, null, 2));
  else
    console.log(publications.map(asText).join('\n\n') || `${subgraph} has never been published to ${variables.ref}.`);
}
