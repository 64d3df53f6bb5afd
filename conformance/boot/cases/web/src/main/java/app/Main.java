// A web application has the request scope and the servlet objects.
package app;

import jakarta.servlet.ServletContext;
import jakarta.servlet.http.HttpServletRequest;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.autoconfigure.condition.ConditionalOnNotWebApplication;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.stereotype.Component;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.context.WebApplicationContext;
import org.springframework.web.context.annotation.RequestScope;

@SpringBootApplication
public class Main {
  public static void main(String[] args) throws Exception {
    System.out.println(SpringApplication.run(Main.class, args) instanceof WebApplicationContext);
  }
}

@Component @RequestScope class Basket {}
@RestController class Shop { Shop(Basket basket, HttpServletRequest request, ServletContext servletContext) {} }
@Component @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET) class OnServlets {}
@Component @ConditionalOnNotWebApplication class OffWeb {}
