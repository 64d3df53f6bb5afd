import {
  AnnotationConfigApplicationContext,
  Bean,
  ComponentScan,
  Configuration,
  typeOf,
} from 'beanscope/spring';
import { AuthorService, Backup, BookService } from './services';
import type { Book, Dao } from './daos';

@Configuration
@ComponentScan
class Main {
  @Bean tagDao(): Dao<string> {
    return { load: () => 'tag' };
  }
}

const context = new AnnotationConfigApplicationContext(Main);
console.log(context.getBean(BookService).first().title);
console.log(context.getBean(AuthorService).first().name);
const backup = context.getBean(Backup);
console.log(`entities: [${[...backup.entityDaos.keys()].join(', ')}]`);
console.log(`everything: ${backup.allDaos.length}`);
console.log(`tags: ${backup.tags.load()}`);
console.log('numbers:', backup.numbers);
const bookDao = typeOf<Dao<Book>>();
console.log(`${bookDao.toString()} -> [${context.getBeanNamesForType(bookDao).join(', ')}]`);
context.close();
