import {
  AnnotationTypeFilter,
  ClassPathBeanDefinitionScanner,
  GenericApplicationContext,
} from 'beanscope/spring';
import { Game } from './game';

const context = new GenericApplicationContext();
const scanner = new ClassPathBeanDefinitionScanner(context, false);
scanner.addIncludeFilter(new AnnotationTypeFilter(Game));
scanner.scan('com.games');
context.refresh();
console.log(`scoreboard: ${context.containsBean('scoreboard')}`);
for (const name of [...context.getBeansWithAnnotation(Game).keys()].sort()) {
  console.log(name, '*'.repeat(context.findAnnotationOnBean(name, Game)!.players()));
}
context.close();
