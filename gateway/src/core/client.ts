export type Credentials = Readonly<{ authorization?: string | undefined; cookie?: string | undefined }>;

/** Who is asking, as far as the gateway can tell without asking a subgraph. */
export interface Client {
  readonly requestId: string;
  readonly address: string;
  readonly credentials: Credentials;
  /** It sent a token, good or bad. */
  readonly isSignedIn: boolean;
  /** Whose limits apply: the account of a valid token, or else the address's network. */
  readonly id: string;
  /** Stands for `id` at subgraphs, which cannot turn it back. */
  readonly tag: string;
  /** What the client calls itself, for metrics. */
  readonly name: string;
  /** Whether it may be given what a viewer subgraph told another signed-out client a moment ago. */
  readonly sharesViewerData: boolean;
  readonly wantsExplanation: boolean;
}

export function hasCredentials({ authorization, cookie }: Credentials): boolean {
  return Boolean(authorization || cookie);
}
