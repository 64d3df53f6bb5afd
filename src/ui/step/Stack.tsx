import type { Step } from '../../trace/steps';
import type { Run } from '../model/run';
import { Menu, MenuItem } from '../parts/Menu';
import { Rich } from '../parts/Rich';
import { goTo } from '../state/session';
import { name } from '../text/markup';
import { describeStep } from '../text/step-text';
import { t } from '../text/text';

/** A deeper stack names only its beans. */
const ROOMY_FRAMES = 4;
/** A deeper one may not fit its line, and gets a menu of all its frames. */
const FITTING_FRAMES = 5;
const MOST_FRAMES = 12;
const FRAME_KINDS = new Set<Step['kind']>([
  'refresh',
  'phase',
  'close',
  'loadFile',
  'scan',
  'import',
  'createBean',
  'resolve',
  'destroy',
  'console',
  'proxyCall',
  'advice',
  'targetCall',
  'event',
  'listener',
]);

export function Stack({ run, cursor }: { run: Run; cursor: number }) {
  const kindOf = (index: number) => run.step(index).kind;
  const path = run.replay.path(cursor).filter((index) => FRAME_KINDS.has(kindOf(index)));
  // Inside a creation, the beans are what one loses track of. The rail shows the phase.
  const firstBean = path.findIndex(
    (index) => kindOf(index) === 'createBean' || kindOf(index) === 'resolve',
  );
  const all = path.slice(Math.max(firstBean, 0));
  const deep = all.length > ROOMY_FRAMES;
  const frames = deep
    ? all.filter((index) => kindOf(index) !== 'resolve' || index === all.at(-1))
    : all;

  function textOf(index: number): string {
    const step = run.step(index);
    if (step.kind === 'createBean')
      return deep && index !== frames[0] ? name(step.bean) : t.step.creating(step.bean);
    return step.kind === 'resolve'
      ? t.step.point(step.point)
      : describeStep(t.steps, run, index).label;
  }

  return (
    <>
      {frames.length > FITTING_FRAMES && (
        <Menu className="small bare depth" label={t.explore.stack(frames.length)}>
          <AllFrames frames={frames} textOf={textOf} />
        </Menu>
      )}
      <ol className="stack of-run" aria-label={t.step.stack}>
        {frames.length === 0 && <li>{t.step.outside(run.step(cursor).context >= 0)}</li>}
        {frames.slice(-MOST_FRAMES).map((index) => (
          <li key={index}>
            <button onClick={() => goTo(index)}>
              <Rich text={textOf(index)} />
            </button>
          </li>
        ))}
      </ol>
    </>
  );
}

/** Innermost first. A component, so that it costs nothing until the menu opens. */
function AllFrames({ frames, textOf }: { frames: number[]; textOf: (index: number) => string }) {
  return frames
    .map((index, depth) => (
      <MenuItem key={index} onSelect={() => goTo(index)}>
        <span className="muted">{depth + 1}</span> <Rich text={textOf(index)} />
      </MenuItem>
    ))
    .reverse();
}
