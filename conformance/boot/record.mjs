// Usage: npm run record:boot [FOLDER...]
// Records the cases (all of conformance/boot/cases by default) on real Spring Boot. Needs a JDK and Maven.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

const here = fileURLToPath(new URL('.', import.meta.url));
const pom = join(here, 'pom.xml');
const given = process.argv.slice(2).map((folder) => resolve(folder));
const cases =
  given.length > 0
    ? given
    : readdirSync(join(here, 'cases')).map((name) => join(here, 'cases', name));
const run = (command, args) => execFileSync(command, args, { stdio: 'inherit' });

// Class paths are kept between runs, since Maven takes longer than a case does.
const [, version] = /<version>([^<]+)/.exec(readFileSync(pom, 'utf8'));
const lists = join(tmpdir(), `beanscope-boot-${version}`);
const scratch = join(lists, String(process.pid));
mkdirSync(scratch, { recursive: true });

const dependencies = new Map([['spring-boot-starter', 'org.springframework.boot']]);
for (const file of cases.map((folder) => join(folder, 'pom.xml')).filter(existsSync)) {
  const declared = /<dependency>\s*<groupId>([^<]+)<\/groupId>\s*<artifactId>([^<]+)/g;
  for (const [, group, artifact] of readFileSync(file, 'utf8').matchAll(declared))
    dependencies.set(artifact, group);
}
try {
  for (const [artifact, group] of dependencies) {
    const list = join(lists, `${artifact}.classpath`);
    if (existsSync(list)) continue;
    const options = [`-Dgroup=${group}`, `-Dartifact=${artifact}`, `-Dmdep.outputFile=${list}`];
    run('mvn', ['-q', '-B', '-f', pom, 'dependency:build-classpath', ...options]);
  }
  const boot = readFileSync(join(lists, 'spring-boot-starter.classpath'), 'utf8').trim();
  const recorder = join(scratch, 'recorder');
  run('javac', ['-proc:none', '-d', recorder, '-cp', boot, join(here, 'Recorder.java')]);
  run('java', [
    '-XX:TieredStopAtLevel=1',
    '-cp',
    recorder + delimiter + boot,
    'Recorder',
    scratch,
    ...cases,
  ]);
} finally {
  rmSync(scratch, { recursive: true });
}
