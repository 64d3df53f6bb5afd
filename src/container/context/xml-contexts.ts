import { JClass } from '../../reflect/class';
import type { Resource } from '../api/resource';
import { DefaultListableBeanFactory } from '../factory/bean-factory';
import { FileSystemResourceLoader } from '../io/resource-loader';
import { XmlBeanDefinitionReader } from '../xml/reader';
import { ApplicationContext } from './application-context';
import { relativeLocations } from './generic-context';
import { RefreshableContext } from './refreshable-context';
import { arranged } from '../factory/experiment';
import { fileNameOf } from '../io/paths';

const SUPPORT = 'org.springframework.context.support.';

export abstract class XmlApplicationContext extends RefreshableContext {
  static override readonly javaName: string = `${SUPPORT}AbstractXmlApplicationContext`;
  validating = true;

  /** Takes Java's forms: locations, then optionally whether to refresh now, and a parent. */
  constructor(
    ...args: (string | readonly string[] | JClass | boolean | ApplicationContext | null)[]
  ) {
    super(args.find((arg) => arg instanceof ApplicationContext));
    const given = args.filter((arg) => typeof arg === 'string' || Array.isArray(arg)) as (
      string | string[]
    )[];
    if (given.length === 0) return;
    const relativeTo = args.filter((arg) => arg instanceof JClass);
    this.setConfigLocations(relativeLocations<string>([...relativeTo, ...given.flat()]));
    if (!args.includes(false)) this.refresh();
  }

  /** Given the factory it makes a reader, and given that it reads. A subclass may override either. */
  protected loadBeanDefinitions(into: DefaultListableBeanFactory | XmlBeanDefinitionReader): void {
    if (into instanceof DefaultListableBeanFactory) {
      const reader = new XmlBeanDefinitionReader(into);
      reader.setEnvironment(this.getEnvironment());
      reader.setResourceLoader(this);
      this.initBeanDefinitionReader(reader);
      this.loadBeanDefinitions(reader);
    } else {
      const resources = this.getConfigResources() ?? [];
      const locations = arranged('declared', this.getConfigLocations() ?? [], (location) =>
        fileNameOf(location.replace(/^.*:/, '')),
      );
      into.loadBeanDefinitions(resources, locations);
    }
  }

  protected initBeanDefinitionReader(reader: XmlBeanDefinitionReader): void {
    reader.setValidating(this.validating);
  }

  protected getConfigResources(): Resource[] | null {
    return null;
  }
}

export class ClassPathXmlApplicationContext extends XmlApplicationContext {
  static override readonly javaName: string = `${SUPPORT}ClassPathXmlApplicationContext`;
}

export class FileSystemXmlApplicationContext extends XmlApplicationContext {
  static override readonly javaName: string = `${SUPPORT}FileSystemXmlApplicationContext`;

  override getResourceByPath(path: string): Resource {
    return new FileSystemResourceLoader().getResourceByPath(path);
  }
}
