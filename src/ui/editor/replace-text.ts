import { Range, type editor } from 'monaco-editor/editor';

/** Puts in a text that changed elsewhere, on disk or in another tab, leaving the caret and the view where they are. */
export function replaceText(
  view: editor.ICodeEditor,
  model: editor.ITextModel,
  wanted: string,
): void {
  const old = model.getValue();
  const text = wanted.replace(/\r\n?|\n/g, model.getEOL());
  const most = Math.min(old.length, text.length);
  let start = 0;
  while (start < most && old[start] === text[start]) start++;
  // From the start of a line, so that neither a line end nor a surrogate pair is split.
  start = start === 0 ? 0 : old.lastIndexOf('\n', start - 1) + 1;
  let end = 0;
  while (start + end < most && old.at(-1 - end) === text.at(-1 - end)) end++;
  while (end > 0 && old[old.length - end - 1] !== '\n' && old.length - end > start) end--;

  const range = Range.fromPositions(
    model.getPositionAt(start),
    model.getPositionAt(old.length - end),
  );
  const caret = view.getPosition();
  const line = caret && model.getLineContent(caret.lineNumber);
  model.pushStackElement();
  model.pushEditOperations([], [{ range, text: text.slice(start, text.length - end) }], () => null);
  model.pushStackElement();
  if (!caret || !range.containsPosition(caret)) return;
  const distance = (number: number) => Math.abs(number - caret.lineNumber);
  const alike = model
    .getLinesContent()
    .flatMap((each, index) => (each === line ? [index + 1] : []));
  const [lineNumber = caret.lineNumber] = alike.sort((a, b) => distance(a) - distance(b));
  view.setPosition({ lineNumber, column: caret.column });
}
