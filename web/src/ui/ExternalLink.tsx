import type { ComponentProps, ReactNode } from 'react';
import { webAddress } from '../browser/web-address.ts';

/** A link that came from a provider or a user. Anything but http and https is left as plain text. */
export function ExternalLink({ href, children, ...rest }: ComponentProps<'a'>): ReactNode {
  const url = webAddress(href);
  if (!url) return <span className={rest.className}>{children}</span>;
  return (
    <a href={url.href} target="_blank" rel="noreferrer nofollow" {...rest}>
      {children}
    </a>
  );
}
