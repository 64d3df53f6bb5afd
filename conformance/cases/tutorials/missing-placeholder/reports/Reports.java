// A placeholder without a value stops the context when a configurer is present.
package reports;

import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.support.PropertySourcesPlaceholderConfigurer;
import org.springframework.core.io.ClassPathResource;

class ReportWriter {
    private final String title;
    private final int width;

    ReportWriter(String title, int width) {
        this.title = title;
        this.width = width;
    }

    String header() {
        return title + "\n" + "=".repeat(width);
    }
}

@Configuration
public class Reports {

    @Bean static PropertySourcesPlaceholderConfigurer configurer() {
        var c = new PropertySourcesPlaceholderConfigurer();
        c.setLocation(new ClassPathResource("report.properties"));
        return c;
    }

    @Bean ReportWriter writer(@Value("${report.title}") String title, @Value("${report.width}") int width) {
        return new ReportWriter(title, width);
    }

    public static void main(String[] args) {
        System.out.println(new AnnotationConfigApplicationContext(Reports.class).getBean(ReportWriter.class).header());
    }
}
