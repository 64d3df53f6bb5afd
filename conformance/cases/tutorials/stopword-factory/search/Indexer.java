// An AbstractFactoryBean that loads its product from a class path resource.
package search;

import java.io.IOException;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.beans.factory.config.AbstractFactoryBean;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.io.support.PropertiesLoaderUtils;
import org.springframework.util.StringUtils;

record StopWords(Set<String> words) {}

class StopWordsFactory extends AbstractFactoryBean<StopWords> {
    @Value("classpath:stop.properties") private org.springframework.core.io.Resource source;

    @Override public Class<?> getObjectType() {
        return StopWords.class;
    }

    @Override protected StopWords createInstance() throws IOException {
        Properties p = PropertiesLoaderUtils.loadProperties(source);
        System.out.println("read " + source.getFilename());
        return new StopWords(StringUtils.commaDelimitedListToSet(p.getProperty("english")));
    }

    @Override protected void destroyInstance(StopWords s) {
        System.out.println("dropping " + s.words().size() + " words");
    }
}

@Configuration
public class Indexer {

    @Bean StopWordsFactory stopWords() {
        return new StopWordsFactory();
    }

    @Bean Function<String, List<String>> tokenizer(StopWords stop) {
        return text -> Stream.of(text.toLowerCase().split("\\W+")).filter(Predicate.not(stop.words()::contains)).distinct().sorted().toList();
    }
    @SuppressWarnings("unchecked")

    public static void main(String[] args) {
        var ctx = new AnnotationConfigApplicationContext(Indexer.class);
        Function<String, List<String>> f = ctx.getBean("tokenizer", Function.class);
        System.out.println(f.apply("The cat and the hat, a tale"));
        ctx.close();
    }
}
