import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { inflate } from '@sparticuz/chromium';

const MODULES = join(import.meta.dirname, '../../node_modules');
const PACKAGE = join(MODULES, '@sparticuz/chromium');
// The browser, its software renderer, one fallback font, and the libraries a bare Linux lacks.
const ARCHIVES = ['chromium.br', 'swiftshader.tar.br', 'fonts.tar.br', 'al2023.tar.br'];

// No system folder is listed, so the machine's own fonts cannot reach a screenshot.
const FONT_CONFIG = `<?xml version="1.0"?>
<fontconfig>
  <dir prefix="relative">fonts</dir>
  <cachedir prefix="xdg">proven-react-fontconfig</cachedir>
</fontconfig>
`;

async function unpack(folder: string): Promise<void> {
  mkdirSync(join(folder, '..'), { recursive: true });
  const staging = mkdtempSync(`${folder}-`);
  // `inflate` always writes to the temporary folder, where it would trust another version's files.
  const { TMPDIR } = process.env;
  process.env.TMPDIR = staging;
  try {
    await Promise.all(ARCHIVES.map((archive) => inflate(join(PACKAGE, 'bin', archive))));
    writeFileSync(join(staging, 'fonts.conf'), FONT_CONFIG);
    // Another process may have finished first.
    if (!existsSync(folder)) renameSync(staging, folder);
  } finally {
    if (TMPDIR === undefined) delete process.env.TMPDIR;
    else process.env.TMPDIR = TMPDIR;
    rmSync(staging, { recursive: true, force: true });
  }
}

/** The Linux x64 Chromium that the lock file pins, unpacked on first use. */
export async function pinnedChromium(): Promise<{
  executablePath: string;
  env: Record<string, string | undefined>;
}> {
  const { version } = JSON.parse(readFileSync(join(PACKAGE, 'package.json'), 'utf8'));
  const folder = join(MODULES, '.cache', `chromium-${version}`);
  if (!existsSync(folder)) await unpack(folder);
  return {
    executablePath: join(folder, 'chromium'),
    env: {
      ...process.env,
      FONTCONFIG_FILE: join(folder, 'fonts.conf'),
      LD_LIBRARY_PATH: join(folder, 'al2023', 'lib'),
    },
  };
}
