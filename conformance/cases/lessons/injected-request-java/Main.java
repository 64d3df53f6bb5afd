import jakarta.servlet.http.*;
import java.util.*;
import org.springframework.context.annotation.*;
import org.springframework.stereotype.*;
import org.springframework.web.context.annotation.*;
import org.springframework.web.context.support.*;

@Component
class Notes {
  final List<String> lines = new ArrayList<>();

  List<String> add(String line) {
    lines.add(line);
    return lines;
  }
}

@Component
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
    new AnnotatedBeanDefinitionReader(context)
        .register(Notes.class, Clerk.class);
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
