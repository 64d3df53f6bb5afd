// The ways into the course. A first visit loads only this.
import { notify } from '../state/notice';
import { loadPreference } from '../state/preferences';
import { useWorkspace } from '../state/workspace';
import { t } from '../text/text';
import { lessonOfWorkspace, useCourse } from './course-state';

export { useCourse, type Sitting } from './course-state';

export function showLessons(): void {
  void withCourse(() => useCourse.setState({ isListOpen: true }));
}

async function withCourse(action: (course: typeof import('./sitting')) => unknown): Promise<void> {
  const course = await import('./sitting').catch(() => undefined);
  if (course) await action(course);
  else notify({ message: t.course.notLoaded });
}

const linkedLesson = () => new URLSearchParams(location.hash.slice(1)).get('lesson');

/** An address that names a lesson must not bring the reader back to it after they have moved on. */
function keepAddress(id: string | undefined): void {
  if (linkedLesson() === null) return;
  const parts = location.hash
    .slice(1)
    .split('&')
    .flatMap((part) => (!part.startsWith('lesson=') ? [part] : id ? [`lesson=${id}`] : []));
  const hash = parts.length > 0 ? `#${parts.join('&')}` : '';
  history.replaceState(null, '', location.pathname + location.search + hash);
}

async function openLinked(): Promise<void> {
  const id = linkedLesson();
  if (id !== null) await withCourse(({ openLesson }) => openLesson(id));
}

/** Opens the lesson that the address names or that was open last, and gives each lesson's workspace its card. */
export async function followLessons(): Promise<void> {
  addEventListener('hashchange', () => void openLinked());
  useWorkspace.subscribe(({ current, visit }, before) => {
    if (visit === before.visit) return;
    const found = lessonOfWorkspace(current.id);
    useCourse.setState({ sitting: undefined });
    keepAddress(found?.id);
    if (found) void withCourse(({ sitDown }) => sitDown());
  });
  const last = lessonOfWorkspace(loadPreference('workspace') ?? '');
  if (linkedLesson() !== null) await openLinked();
  else if (last) await withCourse(({ reopenLesson }) => reopenLesson(last.id, last.variant));
}
