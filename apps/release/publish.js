// Publishes each package whose version the registry lacks, then tags them all. A run that was cut short can be repeated.
// It is npm that publishes, and not pnpm, since trusted publishing is npm's.
import { join } from 'node:path';
import { main, ROOT, run, UsageError } from './commands.js';
import { pack } from './pack.js';
import { withDependencies } from './workspace.js';

/**
 * @param {import('./workspace.js').Package} candidate
 * @returns {boolean}
 */
function isPublished({ name, manifest }) {
  try {
    return run(['npm', 'view', '--prefer-online', `${name}@${manifest.version}`, 'version'], { capture: true }) !== '';
  } catch (error) {
    if (String(error).includes('E404')) return false;
    throw error;
  }
}

await main(async () => {
  // Provenance requires that `repository` be the one whose workflow publishes.
  const { GITHUB_SERVER_URL: server = 'https://github.com', GITHUB_REPOSITORY: repository = '' } = process.env;
  if (!/^[\w.-]+\/[\w.-]+$/.test(repository)) {
    throw new UsageError(
      'set GITHUB_REPOSITORY to OWNER/NAME, as a workflow does, so that the packages can link to it.',
    );
  }
  const origin = {
    url: `${server}/${repository}`,
    commit: run(['git', 'rev-parse', 'HEAD'], { capture: true }).trim(),
  };
  const all = withDependencies([]);
  const due = all.map((each) => !isPublished(each));
  const tarballs = due.includes(true) ? await pack(all, join(ROOT, 'tarballs'), origin) : [];
  for (const tarball of tarballs.filter((_, index) => due[index])) {
    run(['npm', 'publish', tarball, '--access', 'public', '--loglevel', 'warn']);
  }
});
