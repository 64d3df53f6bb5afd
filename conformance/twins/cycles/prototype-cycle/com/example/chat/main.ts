import {
  AnnotationConfigApplicationContext,
  Autowired,
  BeanCreationException,
  BeanCurrentlyInCreationException,
  Component,
  ConfigurableBeanFactory,
  Scope,
} from 'beanscope/spring';

@Component('conversation')
@Scope(ConfigurableBeanFactory.SCOPE_PROTOTYPE)
class Conversation {
  @Autowired participant!: Participant;

  constructor() {
    console.log('new Conversation');
  }
}

@Component('participant')
@Scope(ConfigurableBeanFactory.SCOPE_PROTOTYPE)
class Participant {
  @Autowired conversation!: Conversation;

  constructor() {
    console.log('new Participant');
  }
}

const context = new AnnotationConfigApplicationContext(Conversation, Participant);
console.log('started');
try {
  context.getBean(Participant);
} catch (error) {
  if (!(error instanceof BeanCreationException)) throw error;
  console.log(`currently in creation: ${error.contains(BeanCurrentlyInCreationException)}`);
}
context.getBean(Conversation);
