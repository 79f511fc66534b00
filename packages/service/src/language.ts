import { PublicError } from './errors.ts';
import { requestHeader } from './request-scope.ts';

/** The language that the request names in `Backline-Language`, if it names one. */
export function requestLanguage(): Intl.Locale | undefined {
  const tag = requestHeader('backline-language')?.trim();
  if (!tag) return undefined;
  try {
    return new Intl.Locale(tag.replaceAll('_', '-'));
  } catch {
    throw new PublicError(
      'BAD_USER_INPUT',
      'The header Backline-Language must be one language tag, such as ja or pt-BR.',
    );
  }
}
