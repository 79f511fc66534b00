import { print } from '@apollo/client/utilities';
import type { DocumentNode } from 'graphql';
import { CodeXml } from 'lucide-react';
import type { ReactNode } from 'react';
import { ENDPOINT, site } from '../site.ts';

export interface LinkedOperation {
  query: DocumentNode;
  variables?: object;
}

interface IdeLinkProps {
  operation: LinkedOperation;
  className: string;
  label?: string;
  children?: ReactNode;
}

export function IdeLink({ operation: { query, variables }, className, label, children }: IdeLinkProps): ReactNode {
  if (!site.hasIde) return null;
  const link = new URLSearchParams({ query: print(query), variables: JSON.stringify(variables, null, 2) ?? '' });
  return (
    <a className={className} href={`${ENDPOINT}#${link}`} aria-label={label} title={label}>
      <CodeXml />
      {children}
    </a>
  );
}
