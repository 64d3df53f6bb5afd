import { editor, MarkerSeverity, Range } from 'monaco-editor/editor';
import { useEffect } from 'react';
import type { Finding } from '../../diagnose/finding';
import type { Hop } from '../model/chain';
import { groupBy } from '../model/collections';
import { useChain } from '../state/problems';
import { useLanguage } from '../text/language';
import { t } from '../text/text';
import { phrase, sentenceOf } from '../text/words';

const SEVERITIES = {
  error: MarkerSeverity.Error,
  warning: MarkerSeverity.Warning,
  info: MarkerSeverity.Info,
};

function markerOf(model: editor.ITextModel, problem: Finding): editor.IMarkerData {
  const { at, severity, details = [] } = problem;
  const line = Math.min(Math.max(at?.line ?? 1, 1), model.getLineCount());
  return {
    message: [sentenceOf(problem), ...details.map(phrase)].join('\n'),
    severity: SEVERITIES[severity],
    startLineNumber: line,
    startColumn: model.getLineFirstNonWhitespaceColumn(line) || 1,
    endLineNumber: line,
    endColumn: model.getLineMaxColumn(line),
  };
}

/** The number of the first of a line's links. Its tooltip has them all. */
function numberWidget(line: number, hops: Hop[]): editor.IGlyphMarginWidget {
  const badge = document.createElement('span');
  badge.className = 'hop';
  badge.textContent = `${hops[0]!.number}${hops.length > 1 ? '+' : ''}`;
  badge.dataset.blocks = String(hops.some(({ blocks }) => blocks));
  const node = document.createElement('div');
  node.className = 'hop-margin';
  node.title = hops
    .map(
      ({ number, bean, target, blocks }) =>
        t.problems.link(number, bean, target) + (blocks ? ` (${t.problems.blocks})` : ''),
    )
    .join('\n');
  node.append(badge);
  return {
    getId: () => `hop ${line}`,
    getDomNode: () => node,
    getPosition: () => ({
      lane: editor.GlyphMarginLane.Center,
      zIndex: 1,
      range: new Range(line, 1, line, 1),
    }),
  };
}

/** Underlines the file's problems, and numbers the lines of the marked problem's path in the margin. */
export function useProblemMarks(
  view: editor.IStandaloneCodeEditor | undefined,
  path: string,
  problems: Finding[],
): void {
  const language = useLanguage((state) => state.language);
  useEffect(() => {
    const model = view?.getModel();
    if (model)
      editor.setModelMarkers(
        model,
        'beanscope',
        problems.map((problem) => markerOf(model, problem)),
      );
  }, [view, problems, language]);

  const chain = useChain();
  useEffect(() => {
    const lineCount = view?.getModel()?.getLineCount() ?? 0;
    const here = chain.filter(
      ({ at }) => at?.file === path && at.line >= 1 && at.line <= lineCount,
    );
    if (!view || here.length === 0) return undefined;
    const widgets = [...groupBy(here, ({ at }) => at!.line)].map(([line, hops]) =>
      numberWidget(line, hops),
    );
    for (const widget of widgets) view.addGlyphMarginWidget(widget);
    return () => widgets.forEach((widget) => view.removeGlyphMarginWidget(widget));
  }, [view, path, chain, language]);
}
