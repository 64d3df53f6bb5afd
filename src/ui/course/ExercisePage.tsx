import { ArrowRight, Circle, CircleCheck, Wrench } from 'lucide-react';
import { useEffect, useMemo } from 'react';
import { LESSONS } from '../../lessons/course';
import { goalsMet } from '../../lessons/exercise';
import { ChangedFile } from '../console/Fixes';
import { useSession } from '../state/session';
import { useWorkspace } from '../state/workspace';
import { localized } from '../text/language';
import { t } from '../text/text';
import { showLessons, type Sitting } from './entry';
import { focusGuide } from './focus';
import { numberOf, textFor } from './lesson-tour';
import { reach } from './progress';
import { Prose } from './Prose';
import { answerDiff, answerOf, applyAnswer } from './rewrite';
import { areAlike, openLesson } from './sitting';

export function ExercisePage({ sitting }: { sitting: Sitting }) {
  const { lesson, variant } = sitting;
  const { exercise } = lesson;
  // An experiment's run is not the learner's.
  const report = useSession(({ aside, latest, stale }) =>
    stale ? undefined : aside ? aside.normal.latest : latest,
  );
  const isStale = useSession(({ stale }) => stale !== undefined);
  const met = useMemo(
    () => (report ? goalsMet(exercise, variant, report) : exercise.goals.map(() => false)),
    [exercise, variant, report],
  );
  const isSolved = met.every(Boolean);
  useEffect(() => {
    if (isSolved) reach(lesson.id, 'solved');
  }, [isSolved, lesson]);

  const words = t.course;
  const next = LESSONS[numberOf(lesson)];
  return (
    <>
      {/* oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- long text scrolls */}
      <div className="guide-body" tabIndex={0}>
        <p>
          <Prose text={textFor(exercise.task, variant)} />
        </p>
        <ul className="goals" aria-label={words.goals}>
          {exercise.goals.map(({ text }, index) => (
            <li key={index} data-met={met[index]}>
              {met[index] ? (
                <CircleCheck aria-label={words.met} />
              ) : (
                <Circle aria-label={words.unmet} />
              )}
              <span>
                <Prose text={localized(text)} />
              </span>
            </li>
          ))}
        </ul>
        {isStale && <p className="muted">{words.cannotRun}</p>}
        <details>
          <summary>{words.hint}</summary>
          <p>
            <Prose text={textFor(exercise.hint, variant)} />
          </p>
        </details>
        <ModelAnswer sitting={sitting} />
      </div>
      <div className="guide-foot">
        <output className="score spacer" data-solved={isSolved}>
          {isSolved ? words.solved : words.score(met.filter(Boolean).length, met.length)}
        </output>
        <button
          className={isSolved ? 'button guiding' : 'button'}
          title={next && localized(next.title)}
          onClick={() => (next ? void openLesson(next.id).then(() => focusGuide()) : showLessons())}
        >
          {next ? words.nextLesson : words.allLessons}
          <ArrowRight />
        </button>
      </div>
    </>
  );
}

function ModelAnswer({ sitting }: { sitting: Sitting }) {
  const diffs = useMemo(() => answerDiff(sitting), [sitting]);
  const answer = useMemo(() => answerOf(sitting), [sitting]);
  const isApplied = useWorkspace(({ current }) => areAlike(current.files, answer));
  return (
    <details
      className="model-answer"
      onToggle={({ currentTarget }) => currentTarget.scrollIntoView({ block: 'nearest' })}
    >
      <summary>{t.course.answer}</summary>
      <figure className="diff" aria-label={t.problems.change}>
        {diffs.map((diff) => (
          <ChangedFile key={diff.file} diff={diff} isNamed={answer.length > 1} />
        ))}
      </figure>
      <button
        className="button small"
        title={t.course.replaces}
        aria-disabled={isApplied}
        onClick={() => isApplied || applyAnswer(sitting)}
      >
        <Wrench />
        {t.course.apply}
      </button>
    </details>
  );
}
