import type { Value } from '../../reflect/members';
import { LocaleContextHolder } from '../context/messages/locale-context';
import { call } from '../io/jdk';
import { RequestContextHolder, ServletRequestAttributes } from './request-attributes';

const LISTENER = 'org.springframework.web.context.request.RequestContextListener';
const ATTRIBUTE = `${LISTENER}.REQUEST_ATTRIBUTES`;

export class ServletRequestEvent {
  static readonly javaName: string = 'jakarta.servlet.ServletRequestEvent';

  constructor(
    readonly servletContext: Value,
    readonly servletRequest: Value,
  ) {}
}

/** Binds each request to its thread, as a servlet container tells it of them. */
export class RequestContextListener {
  static readonly javaName: string = LISTENER;

  requestInitialized({ servletRequest: request }: ServletRequestEvent): void {
    const attributes = new ServletRequestAttributes(request);
    call(request, 'setAttribute(String,Object)', ATTRIBUTE, attributes);
    LocaleContextHolder.setLocale(call(request, 'getLocale()'));
    RequestContextHolder.setRequestAttributes(attributes);
  }

  requestDestroyed({ servletRequest: request }: ServletRequestEvent): void {
    const own = call(request, 'getAttribute(String)', ATTRIBUTE);
    const bound = RequestContextHolder.getRequestAttributes();
    if (bound) {
      LocaleContextHolder.resetLocaleContext();
      RequestContextHolder.resetRequestAttributes();
    }
    [own, bound].find((each) => each instanceof ServletRequestAttributes)?.requestCompleted();
  }
}
