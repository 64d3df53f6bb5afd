import { Autowired, Component, Service } from 'beanscope/spring';
import type { Author, Book, Dao, Entity } from './daos';

abstract class CrudService<T extends Entity> {
  @Autowired protected dao!: Dao<T>;

  first(): T {
    console.log(`${this.constructor.name} uses ${this.dao.constructor.name}`);
    return this.dao.load();
  }
}

@Service
export class BookService extends CrudService<Book> {}

@Service
export class AuthorService extends CrudService<Author> {}

@Component
export class Backup<E extends Entity = Entity> {
  @Autowired entityDaos!: Map<string, Dao<E>>;
  @Autowired allDaos!: Dao<unknown>[];
  @Autowired tags!: Dao<string>;
  @Autowired numbers: Dao<number> | null = null;
}
