import { badInput } from '@backline/service';
import { type DocumentNode, GraphQLError, parse } from 'graphql';

const LARGEST_PAGE = 200;
const MOST_HOURS = 366 * 24;

export interface Page {
  first: number;
  after?: string | null;
}

export function page<Given extends Page>(given: Given): Given {
  if (given.first < 1 || given.first > LARGEST_PAGE) throw badInput('first', `must be from 1 to ${LARGEST_PAGE}`);
  return given;
}

export function period<Given extends { hours: number }>(given: Given): Given {
  if (given.hours < 1 || given.hours > MOST_HOURS) throw badInput('hours', `must be from 1 to ${MOST_HOURS}`);
  return given;
}

export function parseOperation({ name, body }: { name: string; body: string }): DocumentNode {
  try {
    return parse(body, { noLocation: true });
  } catch (error) {
    const cause = error instanceof GraphQLError ? error.message.replace(/\.$/, '') : 'it is nested too deeply';
    throw badInput('operations', `has ${name.slice(0, 100)}, which is not GraphQL: ${cause.slice(0, 200)}`);
  }
}
