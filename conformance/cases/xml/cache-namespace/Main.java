// cache:annotation-driven beside cache:advice.
import org.springframework.cache.annotation.*;
import org.springframework.context.support.*;

public class Main {
    public static class Users {
        @Cacheable("users") public String name(int id) { System.out.println("name " + id); return "u" + id; }
        public String mail(int id) { System.out.println("mail " + id); return "m" + id; }
        public void reset() {}
    }

    public static void main(String[] args) throws Exception {
        try (var context = new ClassPathXmlApplicationContext("beans.xml")) {
            Users users = context.getBean(Users.class);
            System.out.println(users.name(1) + users.name(1) + users.mail(1) + users.mail(1));
            users.reset();
            System.out.println(users.mail(1));
        }
        System.out.println("closed");
    }
}
