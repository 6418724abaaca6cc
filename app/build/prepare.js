// Builds the package where npm, which knows nothing of the pnpm workspace, packs it or installs it from git.
// Plain JavaScript, since nothing is installed yet when it runs.
import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const { npm_lifecycle_event: event, npm_config_user_agent: agent = '' } = process.env;

// From git, npm runs only `prepare`, and runs it twice. pnpm runs it after every install, and `prepack` when it packs.
const isNeeded = event === 'prepack' || (!agent.startsWith('pnpm/') && !existsSync('dist/cli/main.js'));

if (isNeeded) {
  const { packageManager } = JSON.parse(readFileSync('package.json', 'utf8'));
  // These settings are meant for the npm that called, and would keep pnpm from being fetched or the tools installed.
  const callersOwn = /^(npm_config_(global|location|prefix|dry_run|json|omit|package|call|user_agent)|node_env)$/i;
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !callersOwn.test(name)));
  // With CI set, pnpm replaces npm's node_modules without asking. Standard output is left to `npm pack`'s answer.
  const pnpm = (words) =>
    execSync(`npx --yes ${packageManager} ${words}`, { env: { ...env, CI: 'true' }, stdio: [0, 2, 2] });
  pnpm('install --frozen-lockfile');
  pnpm('build');
}
