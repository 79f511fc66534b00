export const JSON_TYPE = 'application/json; charset=utf-8';

export function isJsonType(contentType: string | undefined): boolean {
  return contentType !== undefined && /^application\/json\s*(;|$)/i.test(contentType);
}
