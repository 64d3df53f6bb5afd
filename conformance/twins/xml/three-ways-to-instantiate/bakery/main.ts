import { ClassPathXmlApplicationContext } from 'beanscope/spring';

export class Loaf {
  topping = 'nothing';

  constructor(private readonly kind: string) {
    console.log(`new Loaf(${kind})`);
  }

  slice() {
    console.log(`slicing ${this.toString()}`);
  }

  toString() {
    return `${this.kind} with ${this.topping}`;
  }
}

export class Recipes {
  private constructor() {
    console.log('Recipes is never instantiated');
  }

  static sourdough(hours: number): Loaf {
    console.log(`Recipes.sourdough(${hours})`);
    return new Loaf(`${hours}h sourdough`);
  }
}

export class Oven {
  temperature = 0;
  private batches = 0;

  constructor() {
    console.log('new Oven()');
  }

  bake(kind: string): Loaf {
    console.log(`batch ${++this.batches} at ${this.temperature} degrees`);
    return new Loaf(kind);
  }
}

const context = new ClassPathXmlApplicationContext('bakery.xml');
for (const name of context.getBeanDefinitionNames()) {
  console.log(`${name} is a ${context.getType(name)!.getSimpleName()}`);
}
for (const [name, loaf] of context.getBeansOfType(Loaf))
  console.log(`${name} = ${loaf.toString()}`);
for (const name of ['rye', 'roll']) {
  console.log(`${name} is baked once: ${context.getBean(name) === context.getBean(name)}`);
}
context.close();
