import {
  AnnotationConfigApplicationContext,
  Bean,
  Configuration,
  Order,
  Value,
} from 'beanscope/spring';

interface Rule {
  check(input: string): string | undefined;
}

class Checker {
  constructor(private readonly rules: Rule[]) {}

  verdict(input: string) {
    return this.rules.map((rule) => rule.check(input)).find(Boolean) ?? 'accepted';
  }
}

function rule(isFine: (input: string) => boolean, complaint: string): Rule {
  return { check: (input) => (isFine(input) ? undefined : complaint) };
}

@Configuration({ proxyBeanMethods: false })
class Rules {
  @Bean
  @Order(30)
  digit(): Rule {
    return rule((input) => /\d/.test(input), 'needs a digit');
  }

  @Bean
  @Order(10)
  blank(): Rule {
    return rule((input) => input.trim() !== '', 'is blank');
  }

  @Bean
  @Order(20)
  length(@Value('${min:8}') min: number): Rule {
    return rule((input) => input.length >= min, `shorter than ${min}`);
  }

  @Bean checker(rules: Rule[]) {
    return new Checker(rules);
  }
}

const checker = new AnnotationConfigApplicationContext(Rules).getBean(Checker);
for (const input of [' ', 'abc', 'longenough', 'longenough1']) {
  console.log(`'${input}' ${checker.verdict(input)}`);
}
