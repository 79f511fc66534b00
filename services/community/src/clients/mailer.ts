import { isProduction, PublicError, StartupError, toError } from '@backline/service';
import type { CommunityRuntime } from '../config.ts';
import { LINK_MINUTES, type Link } from '../store/sessions.ts';

/** For each step of the exchange, so that a silent server fails well before the gateway stops waiting. */
const SMTP_TIMEOUT_MS = 5000;

export type SendLink = (link: Link) => Promise<void>;

function addressOf({ token }: Link, appUrl: string): string {
  return `${appUrl}/verify?token=${token}`;
}

function letter(address: string): string {
  return [
    'Open this link to sign in to Backline:',
    address,
    `It works once, for ${LINK_MINUTES} minutes. If you did not ask for it, you can ignore this mail.\n`,
  ].join('\n\n');
}

function defaultSender(appUrl: string): string {
  const { hostname } = new URL(appUrl);
  const isIpAddress = /^[\d.]+$|^\[/.test(hostname);
  return `Backline <no-reply@${isIpAddress ? 'localhost' : hostname}>`;
}

async function sendBySmtp({ settings, logger, tracing }: CommunityRuntime, appUrl: string): Promise<SendLink> {
  const { createTransport } = await import('nodemailer');
  const from = settings.MAIL_FROM ?? defaultSender(appUrl);
  const transport = createTransport({
    url: settings.SMTP_URL,
    dnsTimeout: SMTP_TIMEOUT_MS,
    connectionTimeout: SMTP_TIMEOUT_MS,
    greetingTimeout: SMTP_TIMEOUT_MS,
    socketTimeout: SMTP_TIMEOUT_MS,
  });
  return async (link) => {
    const to = { name: '', address: link.email };
    const mail = { from, to, subject: 'Sign in to Backline', text: letter(addressOf(link, appUrl)) };
    try {
      await tracing.span('smtp', { kind: 'client' }, () => transport.sendMail(mail));
    } catch (error) {
      logger.warn({ upstream: 'smtp', reason: toError(error).message }, 'A sign-in link could not be mailed');
      throw new PublicError('UPSTREAM_UNAVAILABLE', 'The sign-in link could not be mailed.', { upstream: 'smtp' });
    }
  };
}

/** Mails links if it can. Otherwise it logs them, but not in production, where the log's readers could sign in as anyone. */
export async function openMailer(runtime: CommunityRuntime): Promise<SendLink> {
  const { settings, logger } = runtime;
  const { SMTP_URL, APP_URL } = settings;
  if (SMTP_URL) {
    if (!APP_URL) throw new StartupError('The setting APP_URL is required when SMTP_URL is set.');
    return sendBySmtp(runtime, APP_URL);
  }
  if (!isProduction(settings)) {
    // Shown whatever LOG_LEVEL says, as it is the only way in.
    const terminal = logger.child({}, { level: 'info' });
    return async (link) =>
      terminal.info({ event: 'sign-in-link', email: link.email, link: addressOf(link, APP_URL ?? '') }, 'Sign-in link');
  }
  logger.warn('Nobody can sign in until SMTP_URL is set.');
  return async () => {
    throw new PublicError('UPSTREAM_NOT_CONFIGURED', 'Signing in needs the setting SMTP_URL.', {
      upstream: 'smtp',
      setting: 'SMTP_URL',
    });
  };
}
