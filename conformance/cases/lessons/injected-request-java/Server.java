import jakarta.servlet.http.*;
import java.lang.reflect.*;
import java.util.*;
import org.springframework.web.context.request.*;

// Does what a web server and Spring's servlet would do.
class Server {
  static void handle(String uri, Runnable work) {
    var current = new ServletRequestAttributes(request(uri));
    RequestContextHolder.setRequestAttributes(current);
    work.run();
    RequestContextHolder.resetRequestAttributes();
    current.requestCompleted();
  }

  static HttpServletRequest request(String uri) {
    var attributes = new HashMap<Object, Object>();
    return (HttpServletRequest) Proxy.newProxyInstance(
        Server.class.getClassLoader(),
        new Class<?>[] {HttpServletRequest.class},
        (proxy, method, args) -> switch (method.getName()) {
          case "getRequestURI" -> uri;
          case "getAttribute" -> attributes.get(args[0]);
          case "setAttribute" ->
              attributes.put(args[0], args[1]);
          default -> null;
        });
  }
}
