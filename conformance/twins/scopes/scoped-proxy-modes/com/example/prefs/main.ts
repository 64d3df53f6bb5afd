import {
  AnnotationConfigApplicationContext,
  AopUtils,
  PreDestroy,
  Scope,
  type ScopedObject,
  ScopedProxyMode,
  SimpleThreadScope,
} from 'beanscope/spring';

@Scope({ scopeName: 'thread', proxyMode: ScopedProxyMode.TARGET_CLASS })
class Theme {
  private current = 'light';

  constructor() {
    console.log('new Theme');
  }

  get colour() {
    return this.current;
  }

  set colour(colour: string) {
    this.current = colour;
  }

  @PreDestroy forget() {
    console.log(`forgetting ${this.current}`);
  }
}

interface Language {
  code(): string;
}

@Scope({ scopeName: 'thread', proxyMode: 'INTERFACES' })
class UserLanguage implements Language {
  constructor() {
    console.log('new UserLanguage');
  }

  code() {
    return 'fi';
  }
}

const context = new AnnotationConfigApplicationContext();
context.getBeanFactory().registerScope('thread', new SimpleThreadScope());
context.register(Theme, UserLanguage);
context.refresh();
console.log('-- started');
for (const name of context.getBeanDefinitionNames()) {
  if (name.startsWith('org.')) continue;
  const definition = context.getBeanDefinition(name);
  console.log(
    `${name} scope='${definition.getScope()}' candidate=${definition.isAutowireCandidate()}`,
  );
}

const theme = context.getBean(Theme);
const language = context.getBean<Language>();
console.log(`theme: cglib=${AopUtils.isCglibProxy(theme)}`);
console.log(
  `language: jdk=${AopUtils.isJdkDynamicProxy(language)} class=${language instanceof UserLanguage}`,
);
theme.colour = 'dark';
console.log(theme.colour, language.code());

const scoped = theme as Theme & ScopedObject;
console.log(`target: ${scoped.getTargetObject() === context.getBean('scopedTarget.theme')}`);
scoped.removeFromScope();
console.log(`after removal: ${theme.colour}`);
