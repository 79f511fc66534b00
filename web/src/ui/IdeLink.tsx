import { print } from '@apollo/client/utilities';
import type { DocumentNode } from 'graphql';
import { CodeXml } from 'lucide-react';
import type { ReactNode } from 'react';
import { ENDPOINT, site } from '../browser/site.ts';

export interface LinkedOperation {
  query: DocumentNode;
  variables?: object;
}

export function IdeLink({ operation: { query, variables } }: { operation: LinkedOperation }): ReactNode {
  if (!site.hasIde) return null;
  const link = new URLSearchParams({ query: print(query), variables: JSON.stringify(variables, null, 2) ?? '' });
  return (
    <a className="button small quiet page-ide-link" href={`${ENDPOINT}#${link}`}>
      <CodeXml />
      Open this query in the IDE
    </a>
  );
}
