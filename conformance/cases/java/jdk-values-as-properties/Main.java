// Spring's editors and converters make the JDK's value types, and the program then uses them.
import java.io.*;
import java.math.*;
import java.net.*;
import java.nio.charset.*;
import java.nio.file.*;
import java.util.*;
import java.util.regex.*;
import org.springframework.context.support.ClassPathXmlApplicationContext;
import org.springframework.core.io.Resource;

public class Main {
    public static class Settings {
        public void setFile(File file) { System.out.println(file + " " + file.getName()); }
        public void setFound(File file) throws IOException { System.out.println(file.getName() + " " + Files.readAllLines(file.toPath())); }
        public void setPath(Path path) { System.out.println(path.getParent()); }
        public void setUrl(URL url) { System.out.println(url.getHost() + " " + url.getPort()); }
        public void setUri(URI uri) { System.out.println(uri + " " + uri.getPath()); }
        public void setLocales(Locale[] locales) { System.out.println(Arrays.toString(locales)); }
        public void setCharset(Charset charset) { System.out.println(charset == StandardCharsets.UTF_8); }
        public void setCurrency(Currency currency) { System.out.println(currency.getSymbol(Locale.UK)); }
        public void setPrice(BigDecimal price) { System.out.println(price.add(BigDecimal.ONE)); }
        public void setCount(BigInteger count) { System.out.println(count.pow(2)); }
        public void setPattern(Pattern pattern) { System.out.println(pattern.matcher("ab12").replaceAll("#")); }
        public void setStream(InputStream stream) throws IOException { System.out.println(stream.readAllBytes().length); }
        public void setReader(Reader reader) throws IOException { System.out.println(new BufferedReader(reader).readLine()); }

        public void setResource(Resource resource) throws IOException {
            System.out.print(resource.getContentAsString(StandardCharsets.UTF_8));
            System.out.println(resource.getFile().length() + " " + resource.getURL().getProtocol() + " " + Paths.get(resource.getURI()).getFileName());
            System.out.println(new Scanner(resource.getURL().openStream()).next());
        }
    }

    public static void main(String[] args) {
        new ClassPathXmlApplicationContext("beans.xml").close();
    }
}
