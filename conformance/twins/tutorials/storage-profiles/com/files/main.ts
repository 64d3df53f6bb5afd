import { AnnotationConfigApplicationContext } from 'beanscope/spring';
import type { Storage } from './storage';

function run(...profiles: string[]) {
  const context = new AnnotationConfigApplicationContext();
  context.getEnvironment().setActiveProfiles(...profiles);
  context.scan('com.files');
  context.refresh();
  const storage = context
    .getBeanProvider<Storage>()
    .getIfAvailable(() => ({ locate: () => 'nowhere' }));
  console.log(`[${profiles.join(', ')}] -> ${storage.locate('docs/../img/logo.png')}`);
  context.close();
}

run();
run('prod');
run('prod', 'archive');
