import { accessSync, constants, statSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'];

/** The Chromium named by BEANSCOPE_CHROMIUM, else the first on PATH, else undefined. */
export function findChromium() {
  const setting = process.env.BEANSCOPE_CHROMIUM;
  if (setting) {
    if (isProgram(setting)) return setting;
    throw new Error(`BEANSCOPE_CHROMIUM is set to ${setting}, which is not a program.`);
  }
  return NAMES.map(findOnPath).find(Boolean);
}

export function findOnPath(name) {
  const file = process.platform === 'win32' ? `${name}.exe` : name;
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  return folders.map((folder) => join(folder, file)).find(isProgram);
}

function isProgram(path) {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
