import { createRequire } from 'node:module';
import type { CompatData, Identifier } from '@mdn/browser-compat-data';
import type { Plugin } from 'vite';

/** The oldest browsers that the app supports. Safari's is also the version of iOS. */
const OLDEST = { chrome: 111, firefox: 121, safari: 16.4, safari_ios: 16.4 };

/** For Vite, which rewrites syntax and styles for them. */
export const TARGETS = Object.entries(OLDEST).map(([name, version]) => `${name.replace('safari_', '')}${version}`);

/** The interfaces whose methods and properties are checked by name. The language's own are held by `lib` in tsconfig. */
const INSTANCES = [
  'Blob',
  'Document',
  'Element',
  'HTMLDialogElement',
  'HTMLElement',
  'Navigator',
  'Response',
  'URLSearchParams',
];

/** Each browser that lacks the feature in its oldest version, by MDN's data. */
function lackedBy({ __compat: compat }: Identifier): string[] {
  const has = ([browser, oldest]: [string, number]): boolean =>
    [compat?.support[browser as keyof typeof OLDEST] ?? []]
      .flat()
      .some(
        ({ version_added: added, flags, prefix }) =>
          !flags && !prefix && Number.parseFloat(String(added).replace('≤', '')) <= oldest,
      );
  return Object.entries(OLDEST)
    .filter((browser) => compat && !has(browser))
    .map((browser) => browser.join(' '));
}

/** What some supported browser lacks, as it is written: `Temporal`, `URL.parse` or, for an instance's, `.showPopover`. */
export function tooNewApis(): Map<string, string[]> {
  const { api, javascript }: CompatData = createRequire(import.meta.url)('@mdn/browser-compat-data');
  const tooNew = new Map<string, string[]>();
  const supported = new Set<string>();
  const check = (name: string, feature: Identifier): unknown => {
    const browsers = lackedBy(feature);
    return browsers.length > 0 ? tooNew.set(name, browsers) : supported.add(name);
  };
  for (const [owner, feature] of Object.entries({ ...api, ...javascript.builtins } as Record<string, Identifier>)) {
    check(owner, feature);
    for (const [key, member] of Object.entries(feature as Record<string, Identifier>)) {
      const name = key.replace(/_static$/, '');
      check(`${owner}.${name}`, member);
      if (owner === 'Window' && !(name in api)) check(`window.${name}`, member);
      if (INSTANCES.includes(owner)) check(`.${name}`, member);
      else if (lackedBy(member).length === 0) supported.add(`.${name}`);
    }
  }
  for (const name of supported) tooNew.delete(name);
  return tooNew;
}

interface SyntaxNode {
  type?: string;
  name?: string;
  computed?: boolean;
  object?: SyntaxNode;
  property?: SyntaxNode;
  callee?: SyntaxNode;
}

/** The names that one node of a syntax tree may be using. */
function namesAt({ type, computed, object, property, callee }: SyntaxNode): unknown[] {
  if (type === 'MemberExpression' && !computed) return [object?.name, `${object?.name}.${property?.name}`];
  if (type === 'NewExpression' || type === 'CallExpression')
    return [callee?.name, `window.${callee?.name}`, `.${callee?.property?.name}`];
  return [];
}

/** Fails the build where the app uses something that one of them lacks, since no build can rewrite that. */
export function refuseTooNewApis(): Plugin {
  let tooNew: Map<string, string[]> | undefined;
  return {
    name: 'oldest-browsers',
    apply: 'build',
    enforce: 'post',
    transform: {
      filter: { id: { include: /\/src\/.*\.tsx?$/, exclude: /\/(node_modules|src\/generated)\// } },
      handler(code): void {
        const apis = tooNew ?? tooNewApis();
        tooNew = apis;
        const walk = (node: object): void => {
          for (const name of namesAt(node)) {
            const browsers = apis.get(String(name));
            if (browsers) this.error(`${name} is missing from ${browsers.join(', ')}. See web/oldest-browsers.ts.`);
          }
          for (const child of Object.values(node)) if (child && typeof child === 'object') walk(child);
        };
        walk(this.parse(code));
      },
    },
  };
}
