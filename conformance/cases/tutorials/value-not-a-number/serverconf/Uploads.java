// A property with a unit suffix cannot be converted to an int.
package serverconf;

import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.annotation.ComponentScan;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.PropertySource;
import org.springframework.stereotype.Component;

@Component
class UploadLimits {
    private int maxSize;
    @Value("${upload.folder}") private String folder;
    @Value("${upload.max-size}")

    public void setMaxSize(int maxSize) {
        this.maxSize = maxSize;
    }

    String check(String file, int size) {
        return size > maxSize ? file + " is too large" : folder + "/" + file;
    }
}

@Configuration
@ComponentScan
@PropertySource({"classpath:defaults.properties", "classpath:site.properties"})
public class Uploads {

    public static void main(String[] args) {
        ApplicationContext ctx = new AnnotationConfigApplicationContext(Uploads.class);
        UploadLimits limits = ctx.getBean(UploadLimits.class);
        System.out.println(limits.check("notes.txt", 12));
        System.out.println(limits.check("film.avi", 9000));
    }
}
