import { isIP } from 'node:net';
import { hostname } from 'node:os';
import { currentScope, isProduction, PublicError, type Runtime, StartupError, toError } from '@backline/service';

/** For each step of the exchange. Real servers pause before they greet, and scan a mail before they accept it. */
const SMTP_TIMEOUT_MS = 30_000;
/** For a request that did not say how long it will wait. */
const DEFAULT_WAIT_MS = 10_000;
const THIS_MACHINE = ['localhost', '127.0.0.1', '[::1]'];

type MailRuntime = Runtime<Partial<Record<'SMTP_URL' | 'APP_URL' | 'MAIL_FROM', string | undefined>>>;

export interface SignInLink {
  email: string;
  url: string;
  /** How long it works. */
  minutes: number;
}

export interface Mailer {
  sendsMail: boolean;
  /** Calls `onUndelivered` only if the link cannot have reached anyone, which may be after `send` has rejected. */
  send(link: SignInLink, onUndelivered: () => Promise<void>): Promise<void>;
}

function letter({ url, minutes }: SignInLink): string {
  return [
    'Open this link to sign in to Backline:',
    url,
    `It works once, for ${minutes} minutes. If you did not ask for it, you can ignore this mail.\n`,
  ].join('\n\n');
}

function isIpAddress(host: string): boolean {
  return host.startsWith('[') || isIP(host) !== 0;
}

/** Relays may refuse a greeting that is not a full domain name, or that is a loopback address. */
function greetingName(appHost: string, sender: string): string {
  const names = [appHost, /@([^\s>]+)>?\s*$/.exec(sender)?.[1] ?? '', hostname()];
  return names.find((name) => /^[\w-]+(\.[\w-]+)+$/.test(name) && !isIpAddress(name)) ?? 'backline.localdomain';
}

/** A password goes to another machine only over TLS, unless the URL says `requireTLS=false` or `ignoreTLS=true`. */
function protectPassword(url: URL, { logger }: MailRuntime): void {
  const { password, protocol, hostname, searchParams } = url;
  if (!password || protocol === 'smtps:' || THIS_MACHINE.includes(hostname.toLowerCase())) return;
  if (searchParams.get('requireTLS') === 'false' || searchParams.get('ignoreTLS') === 'true') {
    logger.warn({ event: 'smtp-without-tls' }, 'SMTP_URL allows its password to be sent unencrypted.');
  } else {
    searchParams.set('requireTLS', 'true');
  }
}

/** A connection that broke or went silent after the greeting may have carried the whole mail. */
function mayHaveArrived(error: Error): boolean {
  const { responseCode, code = '', syscall } = error as NodeJS.ErrnoException & { responseCode?: number };
  const neverBegan =
    syscall === 'connect' || /^Connection timeout|^Greeting never received|certificate/.test(error.message);
  return !(responseCode || neverBegan || ['EDNS', 'ETLS', 'EAUTH', 'EENVELOPE'].includes(code));
}

function notMailed(message: string): PublicError {
  return new PublicError('UPSTREAM_UNAVAILABLE', message, { upstream: 'smtp' });
}

/** Stops waiting when the request must answer, and leaves the mail on its way. */
function withinDeadline(sending: Promise<void>): Promise<void> {
  const waitMs = (currentScope()?.deadline ?? Date.now() + DEFAULT_WAIT_MS) - Date.now();
  const { promise: tooLate, reject } = Promise.withResolvers<void>();
  const timer = setTimeout(
    () => reject(notMailed('The mail server is slow. If the sign-in link arrives, it will work.')),
    Math.max(waitMs, 0),
  );
  return Promise.race([sending, tooLate]).finally(() => clearTimeout(timer));
}

async function smtpMailer(runtime: MailRuntime, smtpUrl: string, appUrl: string): Promise<Mailer> {
  const { settings, logger, tracing } = runtime;
  const { createTransport } = await import('nodemailer');
  const appHost = new URL(appUrl).hostname;
  const from = settings.MAIL_FROM ?? `Backline <no-reply@${isIpAddress(appHost) ? 'localhost' : appHost}>`;
  const url = new URL(smtpUrl);
  protectPassword(url, runtime);
  if (!url.searchParams.has('name')) url.searchParams.set('name', greetingName(appHost, from));
  const transport = createTransport({
    url: url.href,
    dnsTimeout: SMTP_TIMEOUT_MS,
    connectionTimeout: SMTP_TIMEOUT_MS,
    greetingTimeout: SMTP_TIMEOUT_MS,
    socketTimeout: SMTP_TIMEOUT_MS,
  });

  const deliver: Mailer['send'] = async (link, onUndelivered) => {
    const mail = { from, to: { name: '', address: link.email }, subject: 'Sign in to Backline', text: letter(link) };
    try {
      await tracing.span('smtp', { kind: 'client' }, () => transport.sendMail(mail));
    } catch (thrown) {
      const error = toError(thrown);
      const lacksTls = (error as NodeJS.ErrnoException).code === 'ETLS';
      const advice = lacksTls ? '. Use a server with TLS, or add ?requireTLS=false to SMTP_URL' : '';
      logger.warn({ upstream: 'smtp', reason: error.message }, `A sign-in link could not be mailed${advice}`);
      if (!mayHaveArrived(error)) await onUndelivered();
      throw notMailed('The sign-in link could not be mailed.');
    }
  };
  return { sendsMail: true, send: (link, onUndelivered) => withinDeadline(deliver(link, onUndelivered)) };
}

/** Mails links if it can. Otherwise it logs them, but not in production, where the log's readers could sign in as anyone. */
export async function openMailer(runtime: MailRuntime): Promise<Mailer> {
  const { settings, logger } = runtime;
  const { SMTP_URL, APP_URL } = settings;
  if (SMTP_URL) {
    if (!APP_URL) throw new StartupError('The setting APP_URL is required when SMTP_URL is set.');
    return smtpMailer(runtime, SMTP_URL, APP_URL);
  }
  if (!isProduction(settings)) {
    // Shown whatever LOG_LEVEL says, as it is the only way in.
    const terminal = logger.child({}, { level: 'info' });
    return {
      sendsMail: false,
      send: async ({ email, url }) => terminal.info({ event: 'sign-in-link', email, link: url }, 'Sign-in link'),
    };
  }
  logger.warn('Nobody can sign in until SMTP_URL is set.');
  return {
    sendsMail: false,
    async send(_link, onUndelivered) {
      await onUndelivered();
      throw new PublicError('UPSTREAM_NOT_CONFIGURED', 'Signing in needs the setting SMTP_URL.', {
        upstream: 'smtp',
        setting: 'SMTP_URL',
      });
    },
  };
}
