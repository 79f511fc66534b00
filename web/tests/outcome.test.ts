import { CombinedGraphQLErrors, ServerError } from '@apollo/client';
import { expect, test } from 'vitest';
import { classifyResponse, errorsOf } from '../src/api/outcome.ts';

const classify = (value, error, field?) => classifyResponse(value, errorsOf(error), field);
const failure = (code: string, path?: (string | number)[]) =>
  new CombinedGraphQLErrors({ errors: [{ message: code, path, extensions: { code } }] });
const httpFailure = (status: number, bodyText: string) =>
  new ServerError('Refused', { response: new Response(null, { status }), bodyText });

test.for([0, false, '', [], { id: '1' }].map((value) => ({ value })))(
  '$value with no error is a success',
  ({ value }) => {
    expect(classify(value, undefined)).toEqual({ kind: 'success', value });
  },
);

test('null with no error is not found', () => {
  expect(classify(null, undefined).kind).toBe('not-found');
});

test.for([
  ['UNAUTHENTICATED', 'signed-out'],
  ['FORBIDDEN', 'forbidden'],
  ['NOT_FOUND', 'not-found'],
  ['UPSTREAM_UNAVAILABLE', 'retry-later'],
  ['UPSTREAM_RATE_LIMITED', 'retry-later'],
  ['SUBGRAPH_UNAVAILABLE', 'retry-later'],
  ['STORAGE_UNAVAILABLE', 'retry-later'],
  ['RATE_LIMITED', 'retry-later'],
  ['OVERLOADED', 'retry-later'],
  ['UPSTREAM_NOT_CONFIGURED', 'failed'],
  ['BAD_USER_INPUT', 'failed'],
  ['A_CODE_FROM_THE_FUTURE', 'failed'],
])('null with %s is %s', ([code, kind]) => {
  expect(classify(null, failure(code))).toMatchObject({ kind, code, message: code });
});

test('an error counts at, above and below the field, and not beside it', () => {
  const error = failure('UPSTREAM_UNAVAILABLE', ['artist', 'events', 1, 'weather']);
  expect(classify([{}], error, ['artist', 'events'])).toMatchObject({ kind: 'partial', value: [{}] });
  expect(classify(null, error, ['artist', 'events', 1, 'weather']).kind).toBe('retry-later');
  expect(classify(null, error, ['artist', 'events', 1, 'weather', 'sky']).kind).toBe('retry-later');
  expect(classify(null, error, ['artist', 'events', 0, 'weather']).kind).toBe('not-found');
  expect(classify([], error, ['artist', 'songs']).kind).toBe('success');
});

test('a 429 gives its wait', () => {
  const body = { errors: [{ message: 'Slow down.', extensions: { code: 'RATE_LIMITED', retryAfterSeconds: 7 } }] };
  expect(classify(undefined, httpFailure(429, JSON.stringify(body)))).toMatchObject({
    kind: 'retry-later',
    retryAfterSeconds: 7,
  });
});

test.for([
  new TypeError('Failed to fetch'),
  httpFailure(502, '<h1>Bad gateway</h1>'),
  httpFailure(502, 'null'),
  httpFailure(502, '{"errors":"from a proxy"}'),
])('a failure on the way is worth retrying: %#', (error) => {
  expect(classify(undefined, error)).toMatchObject({ kind: 'retry-later', message: 'Backline could not be reached.' });
});
