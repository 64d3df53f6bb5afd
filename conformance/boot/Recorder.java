import java.io.*;
import java.lang.reflect.InvocationTargetException;
import java.nio.charset.StandardCharsets;
import java.nio.file.*;
import java.util.*;
import java.util.regex.*;
import java.util.stream.*;
import javax.tools.ToolProvider;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.boot.*;
import org.springframework.context.ConfigurableApplicationContext;

/**
 * Records cases on real Spring Boot. With folders as arguments, it compiles each and runs it in a
 * JVM of its own. That JVM runs {@link Run}, which writes the case's expected.txt.
 */
public class Recorder {
  private static final Pattern ARTIFACT = Pattern.compile("<artifactId>([^<]+)</artifactId>");

  public static void main(String[] args) throws Exception {
    Path scratch = Path.of(args[0]);
    Stream.of(args).skip(1).parallel().forEach(folder -> {
      try {
        record(Path.of(folder), scratch);
      } catch (IOException | InterruptedException e) {
        throw new IllegalStateException(folder, e);
      }
    });
  }

  private static void record(Path folder, Path scratch) throws IOException, InterruptedException {
    Path classes = Files.createTempDirectory(scratch, "classes");
    String classPath = classPathOf(folder, scratch);
    List<Path> sources;
    try (Stream<Path> files = Files.walk(folder)) {
      sources = files.filter(file -> file.toString().endsWith(".java")).toList();
    }
    List<String> options = new ArrayList<>(List.of("-parameters", "-proc:none", "-d", classes.toString(), "-cp", classPath));
    sources.forEach(file -> options.add(file.toString()));
    if (ToolProvider.getSystemJavaCompiler().run(null, null, null, options.toArray(String[]::new)) != 0)
      throw new IllegalStateException(folder + " does not compile");

    Path resources = Files.exists(folder.resolve("src/main")) ? folder.resolve("src/main/resources") : folder;
    String whole = String.join(File.pathSeparator, classes.toString(), resources.toString(), scratch.resolve("recorder").toString(), classPath);
    Process run = new ProcessBuilder(Path.of(System.getProperty("java.home"), "bin", "java").toString(),
        "-XX:TieredStopAtLevel=1", "-Dspring.main.banner-mode=off", "-Dlogging.threshold.console=off", "-cp", whole,
        Run.class.getName(), mainClassOf(sources), classes.toString(), folder.resolve("expected.txt").toString())
        .directory(classes.toFile()).inheritIO().start();
    run.waitFor();
    System.out.println(folder.getFileName() + ": " + Files.readAllLines(folder.resolve("expected.txt")).get(0));
  }

  /** The plain starter, and the other starters that the case's own pom.xml names. */
  private static String classPathOf(Path folder, Path scratch) throws IOException {
    Set<String> starters = new LinkedHashSet<>(List.of("spring-boot-starter"));
    Path pom = folder.resolve("pom.xml");
    if (Files.exists(pom)) ARTIFACT.matcher(Files.readString(pom)).results().forEach(match -> starters.add(match.group(1)));
    Set<String> all = new LinkedHashSet<>();
    for (String starter : starters) {
      Path list = scratch.resolveSibling(starter + ".classpath");
      if (Files.exists(list)) all.addAll(List.of(Files.readString(list).trim().split(File.pathSeparator)));
    }
    return String.join(File.pathSeparator, all);
  }

  private static String mainClassOf(List<Path> sources) throws IOException {
    for (Path file : sources) {
      String text = Files.readString(file);
      if (!text.contains("static void main(")) continue;
      Matcher inPackage = Pattern.compile("(?m)^package ([\\w.]+);").matcher(text);
      return (inPackage.find() ? inPackage.group(1) + "." : "") + file.getFileName().toString().replace(".java", "");
    }
    throw new IllegalStateException("No main method in " + sources);
  }

  public static class Run {
    private static final ByteArrayOutputStream output = new ByteArrayOutputStream();
    private static final List<String> wiring = new ArrayList<>();
    private static final List<ConfigurableApplicationContext> contexts = new ArrayList<>();

    public static void main(String[] args) throws Exception {
      Path classes = Path.of(args[1]);
      System.setOut(new PrintStream(output, true, StandardCharsets.UTF_8));
      // Boot would print each failure's stack there.
      System.setErr(new PrintStream(OutputStream.nullOutputStream()));
      // Until Boot has read its files and set up logging, Logback writes to standard output.
      ((ch.qos.logback.classic.Logger) org.slf4j.LoggerFactory.getLogger("ROOT")).detachAndStopAllAppenders();
      SpringApplicationRunListener listener = new SpringApplicationRunListener() {
        @Override
        public void contextLoaded(ConfigurableApplicationContext context) {
          contexts.add(0, context);
          // Closing forgets who needed whom, so that is written down just before.
          context.addApplicationListener(event -> {
            if (event instanceof org.springframework.context.event.ContextClosedEvent closed && closed.getApplicationContext() == context)
              wiring.addAll(wiringOf(context.getBeanFactory(), classes));
          });
        }
      };
      Throwable[] failure = {null};
      SpringApplication.withHook(application -> listener, () -> {
        try {
          var main = Class.forName(args[0]).getMethod("main", String[].class);
          main.setAccessible(true);
          main.invoke(null, (Object) new String[0]);
        } catch (InvocationTargetException e) {
          failure[0] = e.getCause();
        } catch (ReflectiveOperationException e) {
          failure[0] = e;
        }
      });
      // As Boot's shutdown hook would.
      contexts.forEach(ConfigurableApplicationContext::close);

      List<String> lines = new ArrayList<>(List.of(failure[0] == null ? "starts" : "fails"));
      Throwable root = failure[0];
      while (root != null && root.getCause() != null) root = root.getCause();
      if (root != null) lines.add("! " + root.getClass().getName());
      output.toString(StandardCharsets.UTF_8).lines().forEach(line -> lines.add("> " + line));
      if (root == null) wiring.stream().sorted().forEach(lines::add);
      Files.write(Path.of(args[2]), lines);
      Runtime.getRuntime().halt(0);
    }

    private static List<String> wiringOf(ConfigurableListableBeanFactory factory, Path classes) {
      List<String> lines = new ArrayList<>();
      for (String name : factory.getBeanDefinitionNames()) {
        if (!isOwn(factory, name, classes)) continue;
        Stream<String> needs = Stream.of(factory.getDependenciesForBean(name)).filter(each -> isOwn(factory, each, classes));
        lines.add(("bean " + name + ": " + needs.sorted().collect(Collectors.joining(", "))).trim());
      }
      return lines;
    }

    /** Its class, or that of its factory method, is one of the case's. */
    private static boolean isOwn(ConfigurableListableBeanFactory factory, String name, Path classes) {
      if (!factory.containsBeanDefinition(name))
        return factory.getParentBeanFactory() instanceof ConfigurableListableBeanFactory parent && isOwn(parent, name, classes);
      RootBeanDefinition definition = (RootBeanDefinition) factory.getMergedBeanDefinition(name);
      if (definition.getDecoratedDefinition() != null) return isOwn(factory, definition.getDecoratedDefinition().getBeanName(), classes);
      if (definition.getFactoryBeanName() != null) return isOwn(factory, definition.getFactoryBeanName(), classes);
      String type = String.valueOf(definition.getBeanClassName()).replaceAll("\\$\\$.*", "");
      return Files.exists(classes.resolve(type.replace('.', '/') + ".class"));
    }
  }
}
