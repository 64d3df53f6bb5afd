// Gets jars through Maven.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';

/** The paths of the jars that a POM depends on. */
export function jarsOfPom(text) {
  const scratch = mkdtempSync(join(tmpdir(), 'beanscope-catalogue-'));
  const [pom, output] = [join(scratch, 'pom.xml'), join(scratch, 'classpath')];
  try {
    writeFileSync(pom, text);
    const goal = ['dependency:build-classpath', `-Dmdep.outputFile=${output}`];
    execFileSync('mvn', ['-q', '-B', '-f', pom, ...goal], { stdio: 'inherit' });
    return readFileSync(output, 'utf8').trim().split(delimiter);
  } finally {
    rmSync(scratch, { recursive: true });
  }
}

function pomOf(coordinates) {
  const dependencies = coordinates.map((each) => {
    const [group, artifact, version] = each.split(':');
    return `<dependency>
      <groupId>${group}</groupId><artifactId>${artifact}</artifactId><version>${version}</version>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>`;
  });
  return `<project xmlns="http://maven.apache.org/POM/4.0.0">
    <modelVersion>4.0.0</modelVersion>
    <groupId>beanscope</groupId><artifactId>catalogue</artifactId><version>1</version>
    <dependencies>${dependencies.join('')}</dependencies>
  </project>`;
}

/** The paths of these jars, in this order, without their dependencies. */
export function jarsOf(coordinates) {
  const seen = new Map();
  // A POM holds one version of an artifact.
  const rounds = [];
  for (const each of coordinates) {
    const artifact = each.slice(0, each.lastIndexOf(':'));
    const round = seen.get(artifact) ?? 0;
    seen.set(artifact, round + 1);
    (rounds[round] ??= []).push(each);
  }
  const paths = rounds.flatMap((round) => jarsOfPom(pomOf(round)));
  return coordinates.map((each) => paths[rounds.flat().indexOf(each)]);
}
