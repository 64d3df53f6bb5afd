// Decorator pattern with @Primary and a custom qualifier.
package decorators;

import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.inject.Provider;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.annotation.Primary;
import org.springframework.stereotype.Component;

@Qualifier
@Retention(RetentionPolicy.RUNTIME)
@interface Origin {}

interface Squares { long of(int n); }

@Component
@Origin
class SlowSquares implements Squares {

    public long of(int n) {
        System.out.println("computing " + n);
        return (long) n * n;
    }
}

@Component
@Primary
class RememberingSquares implements Squares {
    private final Map<Integer, Long> memo = new HashMap<>();
    private final Squares delegate;

    RememberingSquares(@Origin Squares delegate) {
        this.delegate = delegate;
    }

    public long of(int n) {
        return memo.computeIfAbsent(n, delegate::of);
    }
}

@Named
class Homework {
    @Inject Provider<Squares> squares;

    long sum(int... ns) {
        return Arrays.stream(ns).mapToLong(n -> squares.get().of(n)).sum();
    }
}

public class DecoratorDemo {

    public static void main(String[] args) {
        var ctx = new AnnotationConfigApplicationContext("decorators");
        System.out.println(ctx.getBean(Homework.class).sum(3, 4, 3, 4, 5));
    }
}
