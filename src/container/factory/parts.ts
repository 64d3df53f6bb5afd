import { ScopeStores } from '../scope/stores';
import type { DefaultListableBeanFactory } from './bean-factory';
import { Creator } from './creation/creator';
import { Getter } from './creation/getter';
import { Initializer } from './creation/initializer';
import { Instantiator } from './creation/instantiator';
import { Populator } from './creation/populator';
import { Products } from './creation/products';
import { DependencyResolver } from './dependency/resolver';
import { hooks } from './hooks';
import type { Journal } from './journal';
import { ProcessorChain } from './processor-chain';
import { Aliases } from './registry/aliases';
import { Definitions } from './registry/definitions';
import { Dependents } from './registry/dependents';
import { Disposal } from './registry/disposal';
import { MergedDefinitions } from './registry/merged';
import { Singletons } from './registry/singletons';
import { FactorySettings } from './settings';
import { TypeFinder } from './types/finder';
import { TypeMatcher } from './types/matcher';
import { TypePredictor } from './types/predictor';

/** The parts that a bean factory is made of. Each reaches the others through this. */
export class Parts {
  parent: Parts | null = null;
  readonly settings: FactorySettings = new FactorySettings(() => this.factory);
  readonly aliases: Aliases = new Aliases(this);
  readonly definitions: Definitions = new Definitions(this);
  readonly merged: MergedDefinitions = new MergedDefinitions(this);
  readonly singletons: Singletons = new Singletons(this);
  readonly dependents: Dependents = new Dependents(this);
  readonly disposal: Disposal = new Disposal(this);
  readonly processors: ProcessorChain = new ProcessorChain(this);
  readonly getter: Getter = new Getter(this);
  readonly creator: Creator = new Creator(this);
  readonly instantiator: Instantiator = new Instantiator(this);
  readonly populator: Populator = new Populator(this);
  readonly initializer: Initializer = new Initializer(this);
  readonly products: Products = new Products(this);
  readonly predictor: TypePredictor = new TypePredictor(this);
  readonly matcher: TypeMatcher = new TypeMatcher(this);
  readonly finder: TypeFinder = new TypeFinder(this);
  readonly dependencies: DependencyResolver = new DependencyResolver(this);
  readonly stores: ScopeStores;

  constructor(
    readonly factory: DefaultListableBeanFactory,
    readonly journal: Journal,
  ) {
    this.stores = new ScopeStores(journal);
    const { containers, factories } = hooks();
    factories.set(journal.context, this);
    if (!containers.has(journal.context)) containers.set(journal.context, factory);
  }

  /** The parent factory, if a lookup of this bean goes there. */
  parentFor(beanName: string): Parts | null {
    return this.definitions.has(beanName) ? null : this.parent;
  }
}
