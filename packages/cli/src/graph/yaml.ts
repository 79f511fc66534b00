import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { type Environment, StartupError, toError } from '@backline/service';
import { type Document, isMap, isNode, isScalar, isSeq, LineCounter, parseDocument, visit } from 'yaml';
import type { z } from 'zod';
import { displayPath, readSource } from './files.ts';

const VARIABLE = /\$\$|\$\{([^}]*)(\}?)|\$\w+/g;

/** Rover's variables: `${env.NAME}` and `${file.PATH}`, each with an optional `:-default`. `$$` is a dollar sign. */
function expand(text: string, environment: Environment, folder: string): string {
  return text.replace(VARIABLE, (whole, body: string | undefined, brace: string) => {
    if (whole === '$$') return '$';
    const [, kind, name, fallback] = /^(env|file)\.(.+?)(?::-(.*))?$/s.exec(body ?? '') ?? [];
    if (!name || !brace) throw new Error(`${whole} is not a variable; write \${env.NAME} or \${env.NAME:-default}`);
    if (kind === 'file') {
      const file = resolve(folder, name);
      return fallback !== undefined && !existsSync(file) ? fallback : readSource(file);
    }
    // An empty value takes the default, as it does in a shell and in every other setting.
    const value = environment[name] || (fallback ?? environment[name]);
    if (value === undefined) throw new Error(`${name} is not set; set it, or write \${env.${name}:-default}`);
    return value;
  });
}

/** Where the deepest key of `path` that the document has begins. */
function offsetOf(document: Document, path: readonly PropertyKey[]): number {
  let node: unknown = document.contents;
  let offset = 0;
  for (const step of path) {
    const pair = isMap(node) ? node.items.find(({ key }) => isScalar(key) && String(key.value) === step) : undefined;
    const marker = isSeq(node) ? node.items[Number(step)] : pair?.key;
    if (!isNode(marker)) break;
    offset = marker.range?.[0] ?? offset;
    node = pair ? pair.value : marker;
  }
  return offset;
}

/** Reads and validates a YAML file, and expands variables if given an environment. A fault names its line. */
export function readYaml<Value>(file: string, shape: z.ZodType<Value>, environment?: Environment): Value {
  const lineCounter = new LineCounter();
  const source = readSource(file);
  const document = parseDocument(source, { lineCounter, prettyErrors: false });
  const fault = (offset: number, cause: string): StartupError =>
    new StartupError(`${displayPath(file)}:${lineCounter.linePos(offset).line}: ${cause.replace(/\.$/, '')}.`);

  const [syntaxError] = document.errors;
  // A no-break space, pasted from a web page, looks like a space and is not one to YAML.
  const pasted = source.search(/(?<=^ *|:)\u00a0/m);
  if (pasted !== -1) throw fault(pasted, 'this line has a no-break space; type an ordinary one');
  const fence = source.search(/^```/m);
  if (syntaxError && fence !== -1) throw fault(fence, 'this ``` is from a Markdown page; delete its lines');
  if (syntaxError) throw fault(syntaxError.pos[0], syntaxError.message);
  visit(document, {
    Alias(_key, node) {
      if (!node.resolve(document)) throw fault(node.range?.[0] ?? 0, `no anchor is named ${node.source}`);
    },
    Scalar(key, node) {
      if (!environment || key === 'key' || typeof node.value !== 'string') return;
      try {
        node.value = expand(node.value, environment, dirname(file));
      } catch (error) {
        throw fault(node.range?.[0] ?? 0, toError(error).message);
      }
    },
  });

  const result = shape.safeParse(document.toJS());
  if (result.success) return result.data;
  // A misspelt key also leaves a required one missing, and the misspelling is the cause.
  const { issues } = result.error;
  const issue = issues.find(({ code }) => code === 'unrecognized_keys') ?? (issues[0] as z.core.$ZodIssue);
  const isUnknown = issue.code === 'unrecognized_keys';
  const path = isUnknown ? [...issue.path, ...issue.keys.slice(0, 1)] : issue.path;
  const subject = path.length > 0 ? `\`${path.join('.')}\`` : 'the file';
  throw fault(offsetOf(document, path), `${subject} ${isUnknown ? 'is not a known key' : issue.message}`);
}
