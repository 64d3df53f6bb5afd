import { Repository } from 'beanscope/spring';

export interface Entity {}

export class Book implements Entity {
  constructor(readonly title: string) {}
}

export class Author implements Entity {
  constructor(readonly name: string) {}
}

export interface Dao<T> {
  load(): T;
}

@Repository
export class BookDao implements Dao<Book> {
  load() {
    return new Book('Field Notes');
  }
}

@Repository
export class AuthorDao implements Dao<Author> {
  load() {
    return new Author('Noor');
  }
}
