// Readers, writers, Scanner, resources, file names, URIs and URLs.
import java.io.*;
import java.net.*;
import java.nio.charset.*;
import java.nio.file.*;
import java.util.*;
import java.util.stream.*;

public class Main {
    interface Step { Object run() throws Exception; }

    static void show(Object... values) {
        StringBuilder line = new StringBuilder();
        for (Object value : values) line.append(value instanceof Object[] array ? java.util.Arrays.toString(array) : value).append(" | ");
        System.out.println(line);
    }

    static void attempt(Step... steps) {
        for (Step step : steps) {
            try {
                show(step.run());
            } catch (Exception e) {
                System.out.println(e);
            }
        }
    }

    public static void main(String[] args) throws Exception {
        try (BufferedReader reader = new BufferedReader(new InputStreamReader(Main.class.getResourceAsStream("/notes.txt"), StandardCharsets.UTF_8))) {
            show(reader.readLine(), (char) reader.read(), reader.lines().collect(Collectors.joining("/")), reader.readLine());
        }
        InputStream in = new ByteArrayInputStream("hello".getBytes());
        byte[] buffer = new byte[3];
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        show(in.read(), in.read(buffer), new String(buffer), in.available(), in.transferTo(bytes), in.read(), in.read(buffer), bytes.size(), bytes);
        StringWriter text = new StringWriter();
        try (PrintWriter writer = new PrintWriter(text)) {
            writer.print(1.5);
            writer.printf("%3d", 2).append('c').write("def", 1, 2);
        }
        PrintWriter unflushed = new PrintWriter(System.out);
        unflushed.println("held back");
        show(text, text.getBuffer().length());
        unflushed.flush();
        PrintStream original = System.out;
        System.setOut(new PrintStream(bytes, true, "UTF-8"));
        System.out.print("captured é");
        System.setOut(original);
        show(bytes.toString(StandardCharsets.UTF_8));
        OutputStream upper = new OutputStream() {
            @Override public void write(int b) { System.out.print(Character.toUpperCase((char) b)); }
        };
        new PrintStream(upper).println("shout");
        Reader closed = new StringReader("x");
        closed.close();
        attempt(closed::read, () -> new FileReader("missing.txt"), () -> Files.readString(Path.of("missing.txt")), () -> new File("missing.txt").exists());

        Scanner scanner = new Scanner("12 3.5 true word\nnext line\n1,000");
        show(scanner.nextInt(), scanner.hasNextInt(), scanner.nextDouble(), scanner.nextBoolean(), scanner.next(), scanner.nextLine(), scanner.nextLine(), scanner.nextLong(), scanner.hasNext());
        show(new Scanner("a,b,,c").useDelimiter(",").tokens().collect(Collectors.toList()), new Scanner(new ByteArrayInputStream("all of it".getBytes())).useDelimiter("\\A").next());
        attempt(scanner::next, scanner::nextLine, () -> new Scanner("x").nextInt());

        File file = new File("/var//data/", "report.txt");
        show(file, file.getName(), file.getParent(), file.getParentFile().getParentFile().getParent(), file.isAbsolute(), file.toURI(), file.hashCode(), new File("a").getParent(), File.separator);
        Path path = Paths.get("/srv", "app", "../conf/./x.yml");
        show(path, path.normalize(), path.getFileName(), path.getParent(), path.getNameCount(), path.subpath(0, 2), path.startsWith("/srv"), path.endsWith("x.yml"), path.getRoot(), path.normalize().toUri());
        show(Path.of("a/b").resolve("c"), Path.of("a/b").resolveSibling("c"), Path.of("a/b").relativize(Path.of("a/c/d")), Path.of("a").resolve("/b"), Path.of("a/b").toFile().toPath().equals(Path.of("a", "b")));
        for (Path name : Path.of("x/y")) show(name);

        URI uri = URI.create("https://me@example.org:8443/a%20b/c?q=1&r=%C3%A9#top");
        show(uri.getScheme(), uri.getHost(), uri.getPort(), uri.getUserInfo(), uri.getAuthority(), uri.getPath(), uri.getRawPath(), uri.getQuery(), uri.getFragment(), uri.resolve("../d?x"), uri.resolve("/e"));
        show(new URI("jdbc:h2:mem:db").getSchemeSpecificPart(), new URI("mailto:a@b").getPath(), new URI("http://my_host/").getHost(), new URI("http", null, "h", 80, "/a b", "q=1", null), new URI("a/./b/../c").normalize());
        URL url = new URL("http://example.org/docs/index.html?x=1#s");
        show(url, url.getProtocol(), url.getHost(), url.getPort(), url.getDefaultPort(), url.getPath(), url.getFile(), url.getQuery(), url.getRef(), new URL(url, "../img/a.png"), url.toURI().toURL());
        show(URLEncoder.encode("a b&c=é", StandardCharsets.UTF_8), URLDecoder.decode("a+b%26%C3%A9", "UTF-8"));
        attempt(() -> new URI("http://x/a b"), () -> new URI("http://a b/"), () -> URI.create(":x"), () -> new URI("http:"), () -> new URI("a%2"), () -> new URI("${url}"), () -> new URL("example.org"), () -> new URL("foo://x"), () -> new URL("http://x:port/"), () -> new URI("a").toURL());
    }
}
