// Registering beans with lambdas on a GenericApplicationContext.
package functional;

import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import org.springframework.context.support.GenericApplicationContext;

record Voucher(String code, LocalDate expires) {}

class VoucherService {
    private final Clock clock;

    public VoucherService(Clock clock) {
        this.clock = clock;
    }

    String status(Voucher v) {
        return v.code() + (v.expires().isBefore(LocalDate.now(clock)) ? " expired" : " valid");
    }
}

public class Functional {

    public static void main(String[] args) {
        GenericApplicationContext ctx = new GenericApplicationContext();
        ctx.registerBean(Clock.class, () -> Clock.fixed(Instant.parse("2024-06-01T10:00:00Z"), ZoneOffset.UTC));
        ctx.registerBean(VoucherService.class);
        ctx.registerBean("may", Voucher.class, () -> new Voucher("MAY", LocalDate.of(2024, 5, 31)));
        ctx.registerBean("june", Voucher.class, () -> new Voucher("JUNE", LocalDate.of(2024, 6, 30)), bd -> bd.setPrimary(true));
        ctx.refresh();
        ctx.getBeanProvider(Voucher.class).stream().map(ctx.getBean(VoucherService.class)::status).forEach(System.out::println);
        System.out.println(ctx.getBean(Voucher.class));
        // The customizer made one voucher primary, so the lookup above is unambiguous.
        String[] names = ctx.getBeanNamesForType(Voucher.class);
        System.out.println(String.join(", ", names));
        ctx.close();
    }
}
