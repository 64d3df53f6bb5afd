import './course.css';
import { ArrowRight, CircleCheck, Contrast, X } from 'lucide-react';
import { Dialog } from 'radix-ui';
import { useRef } from 'react';
import { CHAPTERS, LESSONS } from '../../lessons/course';
import type { Lesson } from '../../lessons/lesson';
import { localized } from '../text/language';
import { t } from '../text/text';
import { useCourse } from './entry';
import { focusGuide } from './focus';
import { numberOf } from './lesson-tour';
import { progressOf, useProgress } from './progress';
import { Prose } from './Prose';
import { openLesson } from './sitting';

const starts = CHAPTERS.map(({ first, title }) => ({
  title,
  start: LESSONS.findIndex(({ id }) => id === first),
})).filter(({ start }) => start >= 0);

const chapters = starts.map(({ title, start }, index) => ({
  title,
  lessons: LESSONS.slice(index === 0 ? 0 : start, starts[index + 1]?.start),
}));

const close = () => useCourse.setState({ isListOpen: false });

export function LessonList() {
  const progress = useProgress();
  const current = useCourse(({ sitting }) => sitting?.lesson);
  const opener = useRef(document.activeElement);
  const resume = useRef<HTMLButtonElement>(null);
  const unsolved = LESSONS.filter(({ id }) => progressOf(id, progress) !== 'solved');
  const [next] = unsolved;
  const solved = LESSONS.length - unsolved.length;
  const words = t.course;

  function open({ id }: Lesson) {
    opener.current = null;
    close();
    void openLesson(id).then(() => focusGuide());
  }

  return (
    <Dialog.Root open onOpenChange={close}>
      <Dialog.Portal>
        <Dialog.Overlay className="key-help-overlay" />
        <Dialog.Content
          className="key-help lesson-list"
          onOpenAutoFocus={(event) => {
            if (resume.current) event.preventDefault();
            resume.current?.focus();
          }}
          onCloseAutoFocus={() => opener.current instanceof HTMLElement && opener.current.focus()}
        >
          <header>
            <Dialog.Title>{words.title}</Dialog.Title>
            <Dialog.Close className="button icon bare" title={t.dismiss}>
              <X />
            </Dialog.Close>
          </header>
          <Dialog.Description className="muted">{words.about}</Dialog.Description>
          <div className="standing">
            {next && (
              <button ref={resume} className="button primary" onClick={() => open(next)}>
                {words.resume(localized(next.title).replaceAll('`', ''))}
                <ArrowRight />
              </button>
            )}
            <span className="spacer" />
            <label>
              {words.progress(solved, LESSONS.length)}
              <progress value={solved} max={LESSONS.length} />
            </label>
          </div>
          <div className="chapters">
            {chapters.map(({ title, lessons }) => (
              <div key={title.en}>
                <h3>{localized(title)}</h3>
                <ol>
                  {lessons.map((lesson) => {
                    const state = progressOf(lesson.id, progress);
                    const Icon = state === 'solved' ? CircleCheck : Contrast;
                    return (
                      <li key={lesson.id}>
                        <button
                          data-lesson={lesson.id}
                          data-progress={state}
                          aria-current={lesson === current}
                          title={state && words.states[state]}
                          onClick={() => open(lesson)}
                        >
                          <span className="muted">{numberOf(lesson)}</span>
                          <span>
                            <Prose text={localized(lesson.title)} />
                          </span>
                          {state && <Icon aria-label={words.states[state]} />}
                        </button>
                      </li>
                    );
                  })}
                </ol>
              </div>
            ))}
          </div>
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  );
}
