import { say } from '../../../trace/words';
import { type Finding, finding } from '../../finding';
import type { Remedy } from '../../remedy';
import type { Scene } from '../../scene';
import { configurationOf, CONTEXT, distinct, isXml, lapsesOf, some } from './common';

export function scannedTwice(scene: Scene): Finding[] {
  const findings = lapsesOf(scene, 'scannedTwice').map(
    ({ beans, hasIncludeFilter, narrower, at, step }) => {
      const scan = scene.trace.steps[step!];
      const basePackage = scan?.kind === 'scan' ? scan.basePackage : '';
      const loser = beans.find(({ lost }) => lost !== null);
      const types = some([...new Set([loser ?? [], beans].flat().map(({ type }) => type))]);
      const words = loser
        ? say(
            "The child context scans {types} again, and its own copy hides the parent's: the child's {type} goes without {lost}.",
            { types, type: loser.type, lost: loser.lost! },
          )
        : say(
            "The child context scans {types} again, so each exists twice and the child's copy hides the parent's.",
            { types },
          );
      const details = [
        say(
          "A context looks among its own beans first, and its parent's post-processors do not touch them. Let each context scan classes of its own.",
        ),
      ];
      const remedies: Remedy[] = [];
      if (at && hasIncludeFilter) {
        details.push(
          say(
            'An include filter only adds to the default filters, which take every @Component, unless those are switched off.',
          ),
        );
        remedies.push({
          title: say('Scan only for what the include filter names'),
          changes: [
            isXml(at)
              ? { kind: 'attribute', at, name: 'use-default-filters', value: 'false' }
              : {
                  kind: 'annotate',
                  at,
                  on: 'class',
                  annotation: `${CONTEXT}annotation.ComponentScan`,
                  values: { useDefaultFilters: false },
                },
          ],
        });
      }
      if (at && narrower) {
        remedies.push({
          title: say('Scan only {basePackage} in the child context', { basePackage: narrower }),
          changes: [{ kind: 'replace', at, from: basePackage, to: narrower }],
        });
      }
      return finding('scanned-twice', 'warning', words, {
        at,
        step,
        subject: `${at?.file} ${beans[0]!.type}`,
        details,
        remedies,
      });
    },
  );
  return distinct(findings, ({ subject }) => subject!);
}

export function childPlaceholders(scene: Scene): Finding[] {
  return lapsesOf(scene, 'childPlaceholders').map(
    ({ keys, locations, context, bean, at, step }) => {
      const placeholders = some(keys.map((key) => `\${${key}}`));
      const words = say(
        "The child context has no placeholder configurer, and its parent's does not serve it: its beans do not get the values of {placeholders}.",
        { placeholders },
      );
      const place = configurationOf(scene, context);
      const xml = `<context:property-placeholder location="${locations.join(',')}"/>`;
      const remedies: Remedy[] = [];
      if (place && locations.length > 0) {
        const annotation = `${CONTEXT}annotation.PropertySource`;
        remedies.push({
          title: say('Load {locations} in the child context too', { locations }),
          changes: [
            isXml(place)
              ? { kind: 'addElement', at: place, xml }
              : {
                  kind: 'annotate',
                  at: place,
                  on: 'class',
                  annotation,
                  values: { value: locations },
                },
          ],
        });
      }
      return finding('child-placeholders', 'warning', words, {
        at: place ?? at,
        step,
        subject: keys[0],
        details: [
          say(
            "A configurer is a post-processor, and works only in the context that defines it. A placeholder in '{bean}', for one, stays as plain text or falls back on its default.",
            { bean },
          ),
        ],
        remedies,
      });
    },
  );
}
