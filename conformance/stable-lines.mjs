/** Takes out what differs from run to run, as the recorder does. */
export function stableLines(text) {
  return text
    .trimEnd()
    .split('\n')
    .map((line) =>
      line
        .replace(/((?:\b[A-Z][\w$]*|\w:[\w-]+|[;)])[@#])[0-9a-f]{4,8}\b/g, '$1_')
        .replace(/(jdk\.proxy\d+\.)?\$Proxy\d+/g, () => '$Proxy_')
        .trimEnd(),
    );
}
