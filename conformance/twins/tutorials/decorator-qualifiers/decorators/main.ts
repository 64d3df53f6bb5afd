import {
  annotation,
  AnnotationConfigApplicationContext,
  Component,
  Inject,
  Named,
  Primary,
  type Provider,
  Qualifier,
} from 'beanscope/spring';

const Origin = annotation(Qualifier);

interface Squares {
  of(n: number): number;
}

@Component
@Origin
export class SlowSquares implements Squares {
  of(n: number) {
    console.log(`computing ${n}`);
    return n * n;
  }
}

@Component
@Primary
export class RememberingSquares implements Squares {
  private readonly memo = new Map<number, number>();

  constructor(@Origin private readonly delegate: Squares) {}

  of(n: number) {
    const square = this.memo.get(n) ?? this.delegate.of(n);
    this.memo.set(n, square);
    return square;
  }
}

@Named
class Homework {
  @Inject squares!: Provider<Squares>;

  sum(...numbers: number[]) {
    return numbers.reduce((sum, n) => sum + this.squares.get().of(n), 0);
  }
}

const context = new AnnotationConfigApplicationContext('decorators');
console.log(context.getBean(Homework).sum(3, 4, 3, 4, 5));
