import jakarta.annotation.*;
import org.springframework.context.*;
import org.springframework.context.annotation.*;
import org.springframework.context.event.*;
import org.springframework.stereotype.*;

class News extends ApplicationEvent {
  News(String text) { super(text); }
}

@Component
class Mailer {
  @EventListener
  void on(News news) {
    System.out.println("mail: " + news.getSource());
  }
}

@Component
class Shop {
  final ApplicationEventPublisher events;

  Shop(ApplicationEventPublisher events) {
    this.events = events;
  }

  @PostConstruct
  void open() { events.publishEvent(new News("open")); }

  void sell() {
    events.publishEvent(new News("sold"));
    System.out.println("sell() goes on");
  }
}

@Component
class Board implements ApplicationListener<News> {
  public void onApplicationEvent(News news) {
    System.out.println("board: " + news.getSource());
  }
}

public class Main {
  public static void main(String[] args) {
    var context = new AnnotationConfigApplicationContext(
        Mailer.class, Shop.class, Board.class);
    context.getBean(Shop.class).sell();
    context.close();
  }
}
