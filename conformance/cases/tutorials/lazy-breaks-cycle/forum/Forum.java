// Breaking a constructor cycle with @Lazy on one parameter.
package forum;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.annotation.Lazy;
import org.springframework.stereotype.Service;

interface Members { int karma(String user); }

@Service
class PostService {
    private final Members members;
    private final Map<String, List<String>> posts = new HashMap<>();

    PostService(@Lazy Members members) {
        this.members = members;
    }

    void post(String user, String text) {
        posts.computeIfAbsent(user, u -> new ArrayList<>()).add(text);
        System.out.println(user + " (" + members.karma(user) + "): " + text);
    }

    int count(String user) {
        return posts.getOrDefault(user, List.of()).size();
    }
}

@Service
class MemberService implements Members {
    private final PostService posts;

    MemberService(PostService posts) {
        this.posts = posts;
    }

    @Override public int karma(String user) {
        return posts.count(user) * 10;
    }
}

public class Forum {

    public static void main(String[] args) {
        var ctx = new AnnotationConfigApplicationContext(PostService.class, MemberService.class);
        PostService s = ctx.getBean(PostService.class);
        s.post("owl", "first");
        s.post("owl", "second");
        s.post("fox", "hello");
        ctx.close();
    }
}
