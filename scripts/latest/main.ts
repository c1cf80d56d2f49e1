// `npm run test:latest`: do the lessons still hold on other releases? See docs/upgrading.md.
import { globSync, mkdtempSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { installedVersion } from '../installed.ts';
import { packagesOf, storiesFiles } from '../lessons/packages-of.ts';
import { readStories } from '../search/read-stories.ts';
import { chooseVersions } from './choose-versions.ts';
import { view } from './registry.ts';
import { failuresIn, hasBehaviourChanged, section, type Failure } from './report.ts';
import { installCopy, runSuite } from './trial-copy.ts';

const read = (file: string): string => readFileSync(file, 'utf8');
const lessonOf = (file: string): string => readStories(read(file), file).title;

function versionsToTry(): Map<string, string> {
  const libraries = storiesFiles().flatMap(packagesOf).toSorted();
  const versions = chooseVersions(libraries, process.argv.slice(2), view);
  // Demos and React DOM must share one scheduler.
  const range = view('react-dom', versions.get('react-dom') ?? '', 'dependencies.scheduler');
  const scheduler = range && view('scheduler', range);
  return scheduler ? versions.set('scheduler', scheduler) : versions;
}

function tryIn(folder: string): boolean {
  const versions = versionsToTry();
  for (const [name, version] of versions) {
    const locked = installedVersion(name);
    console.log(`${name.padEnd(28)}${version}${version === locked ? '' : `, not ${locked}`}`);
  }
  console.log('\nInstalling them in a temporary copy…');
  installCopy(folder, versions);

  function run(script: string): { failures: Failure[]; passed: number } {
    console.log(`Running ${script}…`);
    const results = runSuite(folder, script);
    return { failures: failuresIn(results, folder), passed: results.numPassedTests };
  }
  const harness = run('test:harness');
  // Recorded afresh, so that the Next.js lessons' proofs judge what this version does.
  const next = run('test:next:update');
  const proofs = run('test:stories');
  const changed = globSync('mocks/recordings/**/*.json')
    .filter((file) => hasBehaviourChanged(read(file), read(join(folder, file))))
    .toSorted();

  const broken = proofs.failures.filter(({ name }) => name).length;
  const unloaded = proofs.failures.length - broken;
  console.log(
    [
      ...section('The harness, on which the proofs rely', harness.failures),
      ...section('The Next.js suite. A scenario that fails keeps its old recording', next.failures),
      ...(changed.length > 0 ? ['\n== Recordings in which Next.js did something else ==\n'] : []),
      ...changed,
      ...section('Claims that no longer hold', proofs.failures, lessonOf),
      `\nClaims that hold: ${proofs.passed}. That do not: ${broken}. Lessons that did not load: ${unloaded}.`,
    ].join('\n'),
  );
  return [harness, next, proofs].every(({ failures }) => failures.length === 0);
}

const folder = realpathSync(mkdtempSync(join(tmpdir(), 'proven-react-latest-')));
// Ctrl-C ends the suite that is running. This process must outlive it, to remove the copy.
process.on('SIGINT', () => {});
try {
  process.exitCode = tryIn(folder) ? 0 : 1;
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
} finally {
  rmSync(folder, { recursive: true, force: true });
}
