import { createContext, Script } from 'node:vm';

// Running a script is the only way in which Node can stop synchronous work at a deadline.
const sandbox = createContext({ work: undefined });
const runWork = new Script('work()');

/** Undefined if `work` is stopped after `timeoutMs`. */
export function within<Result>(timeoutMs: number, work: () => Result): Result | undefined {
  sandbox.work = work;
  try {
    return runWork.runInContext(sandbox, { timeout: timeoutMs });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT') return undefined;
    throw error;
  } finally {
    sandbox.work = undefined;
  }
}
