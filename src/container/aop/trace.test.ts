import { describe, expect, it } from 'vitest';
import { beans, runFiles } from '../../run/run.test-util';

const program = (aspect, main = 'context.getBean(Shop.class).order(2);', more = '') => ({
  'Main.java': `import java.lang.reflect.Proxy;
import org.aspectj.lang.*;
import org.aspectj.lang.annotation.*;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.context.annotation.*;
@Configuration @EnableAspectJAutoProxy @Import({Shop.class, Audit.class})
public class Main {
  public static void main(String[] args) {
    var context = new AnnotationConfigApplicationContext(Main.class);
    ${main}
  }
  ${more}
}
class Shop {
  public void order(int count) { pay(); }
  public void pay() {}
}
@Aspect class Audit {
  ${aspect}
}`,
});

const AUDIT = `@Around("execution(* Shop.order(..))") Object time(ProceedingJoinPoint call) throws Throwable { return call.proceed(); }
  @Before("execution(* Shop.*(..))") void log() {}
  @After("execution(* Shop.order(..))") void done() {}`;

const PROXY_STEPS = new Set(['proxyCall', 'advice', 'targetCall', 'selfCall']);

async function run(files) {
  const report = await runFiles(files);
  const { trace, verdict } = report.result ?? report;
  return { trace, verdict, proxies: trace.objects.filter((object) => object.proxy) };
}

function outline({ steps }) {
  const depth = (step) => (step && PROXY_STEPS.has(step.kind) ? 1 + depth(steps[step.parent]) : 0);
  return steps
    .filter((step) => PROXY_STEPS.has(step.kind))
    .map(
      (step) => `${depth(step)} ${step.kind} ${step.kind === 'advice' ? step.advice : step.method}`,
    );
}

describe('proxies in the trace', () => {
  it('shows a proxy with its target and its advice, outermost first', async () => {
    const { trace, proxies } = await run(program(AUDIT));
    expect(proxies).toHaveLength(1);
    expect(trace.objects[proxies[0].target].type).toBe('Shop');
    expect(proxies[0].proxy).toMatchObject({ kind: 'class', purpose: 'advice', interfaces: [] });
    expect(proxies[0].proxy.advice.map(({ name, role, at }) => [name, role, at.line])).toEqual([
      ['Audit.time', 'around', 19],
      ['Audit.log', 'before', 20],
      ['Audit.done', 'after', 21],
    ]);
    expect(trace.steps.find((step) => step.kind === 'proxy').bean).toBe('Shop');
  });

  it('nests only in around advice, and shows the advice that a self-call skips', async () => {
    const { trace } = await run(program(AUDIT));
    expect(outline(trace)).toEqual([
      '1 proxyCall order(int)',
      '2 advice Audit.time',
      '3 advice Audit.log',
      '3 targetCall order(int)',
      '4 selfCall pay()',
      '3 advice Audit.done',
    ]);
    expect(trace.steps.find((step) => step.kind === 'selfCall')).toMatchObject({
      skipped: ['Audit.log'],
      at: { line: 15 },
    });
  });

  it("has no steps for Object's methods", async () => {
    const main = 'Shop shop = context.getBean(Shop.class); shop.toString(); shop.hashCode();';
    expect(outline((await run(program(AUDIT, main))).trace)).toEqual([]);
  });

  it('stops recording in a long loop, and says so', async () => {
    const main =
      'Shop shop = context.getBean(Shop.class); for (int i = 0; i < 6000; i++) shop.pay();';
    const { trace } = await run(program(AUDIT, main));
    expect(trace.steps.filter((step) => step.kind === 'proxyCall')).toHaveLength(5000);
    expect(trace.notes.map((note) => note.rule)).toEqual(['many-proxy-calls']);
  });

  it('warns at its line of a pointcut that Spring silently drops', async () => {
    const { trace, proxies } = await run(
      program('@Before("execution(* Shpo.*(..))") void log() {}'),
    );
    expect(proxies).toEqual([]);
    expect(trace.notes).toMatchObject([{ rule: 'invalid-pointcut', at: { line: 19 } }]);
    expect(trace.notes[0].message).toContain('no match for this type name: Shpo');
  });

  it('matches a pattern of many wildcards in no time', async () => {
    const name = `${'*a'.repeat(200)}*b`;
    const aspect = `@Before("execution(* ${'*..'.repeat(200)}*.${name}(${'.., '.repeat(200)}long))") void log() {}`;
    const { trace, proxies } = await run(
      program(aspect, '', `public void ${'a'.repeat(500)}() {}`),
    );
    expect([proxies, trace.notes]).toEqual([[], []]);
  });

  it("draws a post-processor's own proxy around the bean", async () => {
    const more = `@Bean Runnable task() { return () -> {}; }
      @Bean static BeanPostProcessor wrapper() { return new Wrapper(); }
      static class Wrapper implements BeanPostProcessor {
        public Object postProcessAfterInitialization(Object bean, String name) {
          if (!name.equals("task")) return bean;
          return Proxy.newProxyInstance(null, new Class<?>[] {Runnable.class}, (p, m, a) -> m.invoke(bean, a));
        }
      }`;
    const { trace, proxies } = await run(program('', '', more));
    expect(proxies.map(({ proxy }) => [proxy.kind, proxy.interfaces])).toEqual([
      ['jdk', ['Runnable']],
    ]);
    expect(trace.objects[proxies[0].target].type).toContain('Lambda');
  });

  it('proxies unseen classes in XML where the pointcut names them, as an assumption', async () => {
    const body = `<bean id="orders" class="com.acme.service.Orders"/>
      <bean id="dao" class="com.acme.dao.OrderDao"/>
      <bean id="log" class="com.acme.Log"/>
      <bean id="timing" class="com.acme.service.Timing"/>
      <bean id="session" class="com.acme.Cart" scope="prototype"><aop:scoped-proxy/></bean>
      <aop:config>
        <aop:pointcut id="services" expression="execution(* com.acme.service..*.*(..))"/>
        <aop:advisor advice-ref="timing" pointcut-ref="services"/>
        <aop:advisor advice-ref="timing" pointcut="com.acme.Pointcuts.all() or @annotation(com.acme.Timed)"/>
        <aop:aspect ref="log">
          <aop:before method="enter" pointcut="within(com.acme.service.*) and args(id, ..)"/>
          <aop:after-returning method="leave" returning="result" pointcut-ref="services"/>
          <aop:declare-parents types-matching="com.acme.web.*+" implement-interface="com.acme.Usage" default-impl="com.acme.Counter"/>
        </aop:aspect>
      </aop:config>`;
    const namespace = 'xmlns:aop="http://www.springframework.org/schema/aop"';
    const { trace, verdict, proxies } = await run({ 'beans.xml': beans(body, namespace) });
    expect(verdict).toBe('starts');
    expect(
      proxies.map(({ proxy }) => [proxy.purpose, proxy.advice.map(({ name }) => name)]),
    ).toEqual([
      ['advice', ['Timing', 'Log.leave', 'Log.enter']],
      ['scoped', []],
    ]);
    expect(trace.assumptions.map(({ subject }) => subject)).toContain(
      'advised com.acme.service.Orders',
    );
  });
});
