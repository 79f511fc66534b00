import { createRuntime, type Runtime } from '../runtime.ts';
import type { Environment, SettingsOf, SettingsShape } from '../settings.ts';

export interface TestRuntime<Settings> extends Runtime<Settings> {
  /** Every line logged so far. */
  logs: Record<string, unknown>[];
}

/** A runtime that keeps its log in memory. */
export async function openRuntime<Shape extends SettingsShape>(
  shape: Shape,
  environment: Environment = {},
  name = 'test',
): Promise<TestRuntime<SettingsOf<Shape>>> {
  const logs: Record<string, unknown>[] = [];
  const runtime = await createRuntime(name, shape, environment, { write: (line) => logs.push(JSON.parse(line)) });
  return { ...runtime, logs };
}
