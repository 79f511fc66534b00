import type { GraphQLObjectType, GraphQLSchema } from 'graphql';
import { StartupError } from '../errors.ts';
import type { Runtime } from '../runtime.ts';
import { enforcesProduction, isProduction } from '../settings.ts';
import { declaredTypes, directiveArguments, type Field } from './declared-types.ts';
import type { Mocks } from './definition.ts';

function isExternal(type: GraphQLObjectType, { astNode, name }: Field): boolean {
  const block = [type.astNode, ...type.extensionASTNodes].find((node) =>
    node?.fields?.some((field) => field.name.value === name),
  );
  return directiveArguments('external', [block, astNode]) !== undefined;
}

function findMissing(schema: GraphQLSchema): string[] {
  return declaredTypes(schema).flatMap((type) =>
    Object.values(type.getFields())
      .filter((field) => !(type === schema.getSubscriptionType() ? field.subscribe : field.resolve))
      .filter((field) => !isExternal(type, field))
      .map((field) => `${type.name}.${field.name}`),
  );
}

/** Reports the fields of the SDL that have no resolver or, under `MOCK_MISSING_RESOLVERS`, makes up their values. */
export async function coverMissingResolvers(
  schema: GraphQLSchema,
  overrides: Mocks | undefined,
  { settings, logger }: Runtime,
): Promise<void> {
  if (settings.MOCK_MISSING_RESOLVERS && enforcesProduction(settings)) {
    throw new StartupError('The setting MOCK_MISSING_RESOLVERS is refused in production.');
  }
  const fields = findMissing(schema);
  if (fields.length === 0) return;
  if (!settings.MOCK_MISSING_RESOLVERS || isProduction(settings)) {
    const advice = isProduction(settings) ? '' : ' MOCK_MISSING_RESOLVERS=1 gives them made-up values.';
    logger.warn(
      { event: 'missing-resolvers', fields },
      `These fields have no resolver: ${fields.join(', ')}.${advice}`,
    );
    return;
  }
  const { addMocks } = await import('./mocks.ts');
  addMocks(schema, new Set(fields), overrides ?? {});
  logger.warn({ event: 'mocked-resolvers', fields }, `These fields have made-up values: ${fields.join(', ')}.`);
}
