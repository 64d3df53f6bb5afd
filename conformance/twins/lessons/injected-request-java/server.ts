import {
  type HttpServletRequest,
  RequestContextHolder,
  ServletRequestAttributes,
} from 'beanscope/spring';

// Does what a web server and Spring's servlet would do.
export function handle(uri: string, work: () => void) {
  const current = new ServletRequestAttributes(request(uri));
  RequestContextHolder.setRequestAttributes(current);
  work();
  RequestContextHolder.resetRequestAttributes();
  current.requestCompleted();
}

function request(uri: string) {
  const attributes = new Map<string, unknown>();
  const fake: Partial<HttpServletRequest> = {
    getRequestURI: () => uri,
    getAttribute: (name: string) => attributes.get(name),
    setAttribute(name: string, value: unknown) {
      attributes.set(name, value);
    },
  };
  return fake as HttpServletRequest;
}
