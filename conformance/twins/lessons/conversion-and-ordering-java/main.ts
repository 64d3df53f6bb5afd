import {
  AnnotationAwareOrderComparator,
  AnnotationConfigApplicationContext,
  Autowired,
  Component,
  type List,
  Order,
  OrderComparator,
  Value,
  type int,
} from 'beanscope/spring';

abstract class Task {}

@Order(2)
class Dry extends Task {}

@Order(1)
class Wash extends Task {}

@Component
class Laundry {
  @Value('40') degrees!: int;
  @Value('wool,silk') fabrics!: List<string>;
  @Autowired tasks!: List<Task>;
}

function show(label: string, list: Task[]) {
  const names = list.map((task) => task.constructor.name);
  console.log(`${label}: [${names.join(', ')}]`);
}

const context = new AnnotationConfigApplicationContext(
  Dry,
  Wash,
  Laundry,
);
const laundry = context.getBean(Laundry);
console.log(`fabrics: ${laundry.fabrics.length}`);
show('injected', laundry.tasks);

const tasks = [new Dry(), new Wash()];
const plain = OrderComparator.INSTANCE;
tasks.sort((a, b) => plain.compare(a, b));
show('plain', tasks);
const aware = AnnotationAwareOrderComparator.INSTANCE;
tasks.sort((a, b) => aware.compare(a, b));
show('annotation-aware', tasks);
