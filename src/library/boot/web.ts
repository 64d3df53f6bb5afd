import { hasLibrary, declares } from './libraries';
import { sourcesUse } from './support';

export type WebType = 'NONE' | 'SERVLET' | 'REACTIVE';

const SERVLET_STARTERS =
  /starter-(web|webmvc|web-services|websocket|jersey|data-rest|hateoas)$|:spring-webmvc$/;
const WEB_CODE =
  /^(org\.springframework\.(web\.(?!client)|stereotype\.Controller)|(jakarta|javax)\.servlet\.)/;

/** By the build, or else by the code. Undefined if neither tells. */
export function deduceWebType(): WebType | undefined {
  const hasServlets = hasLibrary(SERVLET_STARTERS);
  if (hasServlets) return 'SERVLET';
  if (declares(/webflux$|starter-gateway/)) return 'REACTIVE';
  if (hasServlets === false) return 'NONE';
  return sourcesUse(WEB_CODE) ? 'SERVLET' : undefined;
}
