import './course.css';
import { List } from 'lucide-react';
import { useEffect, useMemo, useRef } from 'react';
import { programOf, variantsOf } from '../../lessons/programs';
import { useWorkspace } from '../state/workspace';
import { localized } from '../text/language';
import { t } from '../text/text';
import { showLessons, type Sitting } from './entry';
import { ExercisePage } from './ExercisePage';
import { focusGuide } from './focus';
import { numberOf, VARIANT_NAMES } from './lesson-tour';
import { startOver, undoRewrite, useRewrite } from './rewrite';
import { areAlike, leaveLesson, showPart, switchVariant } from './sitting';
import { useTour } from './tour';
import { GuideCard, TourPage } from './TourCard';

export function LessonCard({ sitting }: { sitting: Sitting }) {
  const { lesson, variant } = sitting;
  const tour = useTour((state) => state.tour);
  const part = tour ? 'tour' : 'exercise';
  const shown = useRef({ part, variant });
  useEffect(() => {
    // The tour's last button goes away with its page.
    const hasTurned = shown.current.part !== part && shown.current.variant === variant;
    if (hasTurned && document.activeElement === document.body) focusGuide();
    shown.current = { part, variant };
  }, [part, variant]);
  return (
    <GuideCard
      title={`${numberOf(lesson)}. ${localized(lesson.title)}`}
      onClose={leaveLesson}
      tools={
        <button
          className="button small icon bare"
          title={t.course.allLessons}
          onClick={showLessons}
        >
          <List />
        </button>
      }
    >
      <div className="lesson-switches">
        <fieldset aria-label={t.course.part}>
          {(['tour', 'exercise'] as const).map((each) => (
            <button key={each} aria-pressed={each === part} onClick={() => showPart(each)}>
              {t.course[each]}
            </button>
          ))}
        </fieldset>
        <fieldset aria-label={t.course.variant}>
          {variantsOf(lesson.id).map((each) => (
            <button
              key={each}
              aria-pressed={each === variant}
              onClick={() => each !== variant && switchVariant(sitting, each, part)}
            >
              {VARIANT_NAMES[each]}
            </button>
          ))}
        </fieldset>
      </div>
      <OwnCopy sitting={sitting} />
      {tour ? (
        <TourPage key={`${lesson.id} ${variant}`} tour={tour} />
      ) : (
        <ExercisePage key={`${lesson.id} ${variant}`} sitting={sitting} />
      )}
    </GuideCard>
  );
}

/** Says that the program is not the lesson's own, and offers the way back. */
function OwnCopy({ sitting }: { sitting: Sitting }) {
  const given = useMemo(() => programOf(sitting.lesson.id, sitting.variant), [sitting]);
  const isEdited = useWorkspace(
    ({ current: { files, settings, console = [] } }) =>
      !areAlike(files, given) || console.length > 0 || Object.values(settings).some(Boolean),
  );
  const last = useRewrite((state) => state.last);
  if (!last && !isEdited) return null;
  return (
    <p className="own-copy">
      <output>{last ? t.course[last.kind] : t.course.edited}</output>
      <button className="link" onClick={() => (last ? undoRewrite(last) : startOver(sitting))}>
        {last ? t.course.undo : t.course.startOver}
      </button>
    </p>
  );
}
