import {
  AnnotatedBeanDefinitionReader,
  Component,
  GenericWebApplicationContext,
  type HttpServletRequest,
} from 'beanscope/spring';
import { handle } from './server';

@Component
class Notes {
  private readonly lines: string[] = [];

  add(line: string): string {
    this.lines.push(line);
    return `[${this.lines.join(', ')}]`;
  }
}

@Component
class Clerk {
  constructor(
    readonly request: HttpServletRequest,
    readonly notes: Notes,
  ) {}

  serve() {
    const uri = this.request.getRequestURI();
    console.log(`serving ${uri}`);
    console.log(`notes: ${this.notes.add(uri)}`);
  }
}

const context = new GenericWebApplicationContext();
new AnnotatedBeanDefinitionReader(context).register(
  Notes,
  Clerk,
);
context.refresh();

const clerk = context.getBean(Clerk);
handle('/tea', () => clerk.serve());
handle('/cake', () => clerk.serve());
try {
  clerk.serve();
} catch {
  console.log('no request on this thread');
}
