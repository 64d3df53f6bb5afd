import org.springframework.context.*;
import org.springframework.context.event.*;
import org.springframework.context.support.*;

class News extends ApplicationEvent {
  News(String text) { super(text); }
}

class Mailer {
  @EventListener
  void on(News news) {
    System.out.println("mail: " + news.getSource());
  }
}

class Shop {
  final ApplicationEventPublisher events;

  Shop(ApplicationEventPublisher events) {
    this.events = events;
  }

  void open() { events.publishEvent(new News("open")); }

  void sell() {
    events.publishEvent(new News("sold"));
    System.out.println("sell() goes on");
  }
}

class Board implements ApplicationListener<News> {
  public void onApplicationEvent(News news) {
    System.out.println("board: " + news.getSource());
  }
}

public class Main {
  public static void main(String[] args) {
    var context =
        new ClassPathXmlApplicationContext("beans.xml");
    context.getBean(Shop.class).sell();
    context.close();
  }
}
