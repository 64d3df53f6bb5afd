import jakarta.servlet.http.*;
import java.util.*;
import org.springframework.beans.factory.xml.*;
import org.springframework.web.context.support.*;

class Notes {
  final List<String> lines = new ArrayList<>();

  List<String> add(String line) {
    lines.add(line);
    return lines;
  }
}

class Clerk {
  final HttpServletRequest request;
  final Notes notes;

  Clerk(HttpServletRequest request, Notes notes) {
    this.request = request;
    this.notes = notes;
  }

  void serve() {
    String uri = request.getRequestURI();
    System.out.println("serving " + uri);
    System.out.println("notes: " + notes.add(uri));
  }
}

public class Main {
  public static void main(String[] args) {
    var context = new GenericWebApplicationContext();
    new XmlBeanDefinitionReader(context)
        .loadBeanDefinitions("classpath:beans.xml");
    context.refresh();

    Clerk clerk = context.getBean(Clerk.class);
    Server.handle("/tea", clerk::serve);
    Server.handle("/cake", clerk::serve);
    try {
      clerk.serve();
    } catch (IllegalStateException e) {
      System.out.println("no request on this thread");
    }
  }
}
