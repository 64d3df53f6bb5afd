// A failed depends-on is reported with the type that the injection point asked for.
import org.springframework.context.annotation.*;

class Report {
  Report(Index index) {}
}

@DependsOn("schema")
class Index {}

class Schema {
  Schema() { throw new IllegalStateException("no database"); }
}

public class Main {
  public static void main(String[] args) {
    new AnnotationConfigApplicationContext(Report.class, Index.class, Schema.class).close();
  }
}
