import {
  AnnotationConfigApplicationContext,
  Autowired,
  NoSuchBeanDefinitionException,
  NoUniqueBeanDefinitionException,
  type ObjectFactory,
  type ObjectProvider,
  type Optional,
  Order,
  type Provider,
  Scope,
} from 'beanscope/spring';

interface Watermark {
  text(): string;
}

interface Exporter {
  readonly extension: string;
}

@Order(2)
class Csv implements Exporter {
  readonly extension = 'csv';
}

@Order(1)
class Pdf implements Exporter {
  readonly extension = 'pdf';
}

@Scope('prototype')
class Draft {
  private static created = 0;
  readonly number = ++Draft.created;
}

const extensions = (exporters: Iterable<Exporter>) =>
  `[${[...exporters].map((each) => each.extension).join(', ')}]`;

class Reporter {
  @Autowired private watermarks!: ObjectProvider<Watermark>;
  @Autowired private exporters!: ObjectProvider<Exporter>;
  @Autowired private draftFactory!: ObjectFactory<Draft>;
  @Autowired private draftProvider!: Provider<Draft>;

  constructor(watermark: Optional<Watermark>, draft: Optional<Draft>, nullable: Watermark | null) {
    console.log(
      `watermark: ${watermark.map((each) => each.text()).orElse('none')}, nullable:`,
      nullable,
    );
    draft.ifPresent((each) => console.log(`draft ${each.number}`));
  }

  run() {
    const drafts = [
      this.draftFactory.getObject(),
      this.draftProvider.get(),
      this.draftProvider.get(),
    ];
    console.log(`drafts ${drafts.map((each) => each.number).join(', ')}`);
    console.log('ifAvailable:', this.watermarks.getIfAvailable());
    console.log(
      'with default:',
      this.watermarks.getIfAvailable(() => ({ text: () => 'DRAFT' })).text(),
    );
    console.log('ifUnique:', this.exporters.getIfUnique());
    console.log('stream:', extensions(this.exporters.stream()));
    console.log('orderedStream:', extensions(this.exporters.orderedStream()));
    for (const exporter of this.exporters) console.log(`iterating ${exporter.extension}`);
    try {
      this.exporters.getIfAvailable();
    } catch (error) {
      if (!(error instanceof NoUniqueBeanDefinitionException)) throw error;
      console.log(`ambiguous: [${error.getBeanNamesFound()!.join(', ')}]`);
    }
    try {
      this.watermarks.getObject();
    } catch (error) {
      if (!(error instanceof NoSuchBeanDefinitionException)) throw error;
      console.log(error.message);
    }
  }
}

const context = new AnnotationConfigApplicationContext(Reporter, Draft, Csv, Pdf);
console.log('context ready');
context.getBean(Reporter).run();
context.close();
