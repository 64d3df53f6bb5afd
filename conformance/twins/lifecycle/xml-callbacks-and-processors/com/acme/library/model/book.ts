import {
  type BeanNameAware,
  type DisposableBean,
  type InitializingBean,
  PostConstruct,
} from 'beanscope/spring';

export class Book implements BeanNameAware, InitializingBean, DisposableBean {
  private title = '';
  private pages = 0;

  constructor() {
    console.log('Book()');
  }

  getTitle() {
    return this.title;
  }

  setTitle(title: string) {
    console.log(`setTitle(${title})`);
    this.title = title;
  }

  setPages(pages: number) {
    console.log(`setPages(${pages})`);
    this.pages = pages;
  }

  setBeanName(name: string) {
    console.log(`setBeanName(${name})`);
  }

  @PostConstruct annotated() {
    console.log('@PostConstruct');
  }

  afterPropertiesSet() {
    console.log('afterPropertiesSet()');
  }

  shelve() {
    console.log('shelve()');
  }

  destroy() {
    console.log('destroy()');
  }

  archive() {
    console.log('archive()');
  }

  toString() {
    return `Book{title='${this.title}', pages=${this.pages}}`;
  }
}
