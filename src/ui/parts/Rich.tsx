import { splitNames } from '../text/markup';

/** A message with its names in bold. */
export function Rich({ text }: { text: string }) {
  return splitNames(text).map((part, index) =>
    index % 2 === 1 ? <b key={index}>{part}</b> : part,
  );
}
