// Makes a fresh clone ready: installs the packages and, with --browser, a Chromium for the tests.
import { spawnSync } from 'node:child_process';
import { existsSync, statSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { findChromium, findOnPath } from './chromium.mjs';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

function run(command, ...args) {
  console.log(`> ${command} ${args.join(' ')}`);
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  const shell = process.platform === 'win32';
  return spawnSync(command, args, { stdio: 'inherit', env, shell }).status === 0;
}

function installPackages() {
  // npm writes this file last, so it also tells a finished install from an interrupted one.
  const installed = statSync('node_modules/.package-lock.json', { throwIfNoEntry: false });
  if (installed && installed.mtimeMs >= statSync('package-lock.json').mtimeMs) return;
  if (!run('npm', 'ci', '--include=dev', '--no-audit', '--no-fund'))
    throw new Error('npm ci failed.');
}

async function installBrowser() {
  if (findChromium()) return;
  const { chromium } = await import('@playwright/test');
  if (existsSync(chromium.executablePath())) return;
  if (process.getuid?.() === 0 && findOnPath('apt-get')) {
    run('apt-get', 'update');
    run('apt-get', 'install', '-y', '--no-install-recommends', 'chromium', 'fonts-dejavu-core');
    if (findChromium()) return;
  }
  if (!run('npx', 'playwright', 'install', 'chromium')) {
    throw new Error(
      'Could not install Chromium. Install one, and put it on PATH or set BEANSCOPE_CHROMIUM to it.',
    );
  }
}

try {
  installPackages();
  if (process.argv.includes('--browser')) await installBrowser();
} catch (error) {
  console.error(error.message);
  process.exit(1);
}
