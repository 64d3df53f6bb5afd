import {
  After,
  AfterReturning,
  AfterThrowing,
  Around,
  Aspect,
  Before,
  Component,
  type JoinPoint,
  Pointcut,
  type ProceedingJoinPoint,
} from 'beanscope/spring';

@Aspect
@Component
export class LoggingAspect {
  @Pointcut('execution(* com.example.transfer.service..*.*(..))')
  serviceLayer() {}

  @After('serviceLayer()')
  after() {
    console.log('@After');
  }

  @AfterReturning({ pointcut: 'serviceLayer()', returning: 'result' })
  returned(_joinPoint: JoinPoint, result: unknown) {
    console.log('@AfterReturning', result);
  }

  @AfterThrowing({ pointcut: 'serviceLayer()', throwing: 'error' })
  failed(error: Error) {
    console.log(`@AfterThrowing ${error.message}`);
  }

  @Before('serviceLayer()')
  before(joinPoint: JoinPoint) {
    console.log(`@Before ${joinPoint.getSignature().getName()}[${joinPoint.getArgs().join(', ')}]`);
  }

  @Around('serviceLayer()')
  around(joinPoint: ProceedingJoinPoint) {
    console.log('@Around in');
    try {
      return joinPoint.proceed();
    } finally {
      console.log('@Around out');
    }
  }
}
