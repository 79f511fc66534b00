import type { ComponentProps, ReactNode } from 'react';

/** A link that came from a provider or a user. Anything but http and https is left as plain text. */
export function ExternalLink({ href = '', children, ...rest }: ComponentProps<'a'>): ReactNode {
  if (!/^https?:\/\//i.test(href)) return <span className={rest.className}>{children}</span>;
  return (
    <a href={href} target="_blank" rel="noreferrer nofollow" {...rest}>
      {children}
    </a>
  );
}
