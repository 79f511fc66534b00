// npm runs this before it packs, and in a clone that it installs from git. pnpm runs it after every install: not then.
if (!process.env.npm_config_user_agent?.startsWith('pnpm/')) {
  const { runToEnd } = await import('./launch.js');
  const build = ['scripts/run.js', 'scripts/build/main.ts'];
  process.exitCode = await runToEnd(process.execPath, build, { stdio: ['ignore', 2, 2] });
}
