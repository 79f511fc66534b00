import { execFile, execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';
import { readSupergraphConfig } from '../../src/graph/config.ts';
import { HOME } from '../../src/home.ts';

/** A temporary folder that lasts for the running test. */
export function openFolder() {
  const root = mkdtempSync(join(tmpdir(), 'backline-project-'));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  const path = (file) => join(root, file);
  const read = (file) => readFileSync(path(file), 'utf8');
  const write = (file, content) => {
    mkdirSync(dirname(path(file)), { recursive: true });
    writeFileSync(path(file), content);
  };
  const git = (...args) =>
    execFileSync('git', ['-c', 'user.name=Test', '-c', 'user.email=test@example.com', ...args], {
      cwd: root,
      env: { PATH: process.env.PATH },
      stdio: 'pipe',
    });
  return {
    root,
    path,
    read,
    write,
    git,
    config: (environment = {}) => readSupergraphConfig(path('supergraph.yaml'), environment),
    edit(file, from, to) {
      const edited = read(file).replace(from, to);
      if (edited === read(file)) throw new Error(`${file} does not hold ${from}`);
      write(file, edited);
    },
    append: (file, text) => write(file, `${read(file)}\n${text}\n`),
    lineOf: (file, text) => read(file).split(text)[0].split('\n').length,
    commit() {
      git('add', '--all');
      git('commit', '--allow-empty', '--message', 'Save');
    },
    /** Runs the real command here. */
    backline: (...args) =>
      new Promise((resolve) => {
        const options = { cwd: root, env: { PATH: process.env.PATH } };
        execFile(
          process.execPath,
          [join(HOME, 'packages/cli/src/main.ts'), ...args],
          options,
          (error, stdout, stderr) => resolve({ code: error?.code ?? 0, stdout, stderr }),
        );
      }),
  };
}

export const schemaOf = (service) => `services/${service}/schema.graphql`;

/** Backline's own schemas, examples and supergraph, committed to a new repository. */
export function copyProject() {
  const project = openFolder();
  const { subgraphs } = readSupergraphConfig(join(HOME, 'supergraph.yaml'), {});
  const files = ['supergraph.yaml', 'supergraph.graphql', 'examples', ...subgraphs.map(({ name }) => schemaOf(name))];
  for (const file of files) cpSync(join(HOME, file), project.path(file), { recursive: true });
  project.git('init', '--initial-branch=main');
  project.commit();
  return project;
}

export const LINK = `extend schema @link(url: "https://specs.apollo.dev/federation/v2.9",
  import: ["@key", "@external", "@requires", "@override", "@inaccessible", "@tag"])`;

export const [SHELF, REVIEWS] = [schemaOf('shelf'), schemaOf('reviews')];

/** A graph of two small subgraphs, not yet composed. */
export function smallProject() {
  const project = openFolder();
  const entry = (name) =>
    `  ${name}:\n    routing_url: http://${name}/graphql\n    schema: { file: ${schemaOf(name)} }\n`;
  project.write('supergraph.yaml', `subgraphs:\n${entry('shelf')}${entry('reviews')}`);
  project.write(
    SHELF,
    `${LINK}
"Reads." type Query {
  "Records." records("How many." limit: Int! = 5, "Which." where: Filter): [Record!]
}
"A filter." input Filter {
  "Its speed." speed: Speed
}
"A speed." enum Speed {
  "33." LP
  "45." SINGLE
}
"A record." type Record @key(fields: "id") {
  "Its id." id: ID!
  "Its title." title: String!
  "Its label." label: String @deprecated(reason: "Labels merge.") @tag(name: "old")
  cost: Int @inaccessible
}
`,
  );
  project.write(
    REVIEWS,
    `${LINK}
type Record @key(fields: "id") {
  id: ID!
  title: String! @external
  "From 1 to 5 | <none>." stars: Int @requires(fields: "title")
}
`,
  );
  return project;
}
