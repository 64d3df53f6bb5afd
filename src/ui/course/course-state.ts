import { create } from 'zustand';
import type { Lesson, Variant } from '../../lessons/lesson';

export interface Sitting {
  lesson: Lesson;
  variant: Variant;
}

export const useCourse = create<{ isListOpen: boolean; sitting?: Sitting | undefined }>(() => ({
  isListOpen: false,
}));

const WORKSPACE_ID = /^lesson:(.+):(java|xml|typescript)$/;

/** Fixed, so that the learner's copy is found again. It is stored only once it is edited. */
export const workspaceId = ({ lesson, variant }: Sitting) => `lesson:${lesson.id}:${variant}`;

export function lessonOfWorkspace(workspace: string): { id: string; variant: Variant } | undefined {
  const [, id, variant] = WORKSPACE_ID.exec(workspace) ?? [];
  return id === undefined ? undefined : { id, variant: variant as Variant };
}
