import {
  AnnotationConfigApplicationContext,
  Around,
  Aspect,
  Component,
  EnableAspectJAutoProxy,
  ProceedingJoinPoint,
  Service,
} from 'beanscope/spring';

@Service
class Orders {
  place(item: string): string {
    return `ordered ${item}`;
  }
}

@Aspect
@Component
@EnableAspectJAutoProxy
class Audit {
  @Around('execution(* Orders.place(..))')
  log(call: ProceedingJoinPoint): unknown {
    console.log(`before ${call.getSignature().getName()}`);
    return call.proceed();
  }
}

const context = new AnnotationConfigApplicationContext(Orders, Audit);
// This is the proxy, not the Orders itself.
console.log(context.getBean(Orders).place('tea'));
context.close();
