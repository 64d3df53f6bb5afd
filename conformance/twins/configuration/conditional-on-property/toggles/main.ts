import {
  type AnnotatedTypeMetadata,
  annotation,
  AnnotationConfigApplicationContext,
  type AnnotationMetadata,
  Bean,
  ClassUtils,
  type Condition,
  Conditional,
  type ConditionContext,
  Configuration,
  Import,
  MapPropertySource,
  MethodMetadata,
  Order,
} from 'beanscope/spring';

@Order(1)
class PropertyCondition implements Condition {
  matches(context: ConditionContext, metadata: AnnotatedTypeMetadata): boolean {
    const wanted = metadata.getAnnotationAttributes('toggles.WhenProperty')!;
    const match =
      wanted.get('is') === context.getEnvironment().getProperty(wanted.get('name') as string);
    const element =
      metadata instanceof MethodMetadata
        ? `${metadata.getMethodName()}()`
        : (metadata as AnnotationMetadata).getClassName();
    console.log(`${element}: ${match}`);
    return match;
  }
}

const WhenProperty = annotation({ name: '', is: 'on' }, Conditional(PropertyCondition));

@Order(2)
class SpreadsheetLibraryPresent implements Condition {
  matches(context: ConditionContext): boolean {
    console.log('looking for the spreadsheet library');
    return ClassUtils.isPresent('org.sheets.Workbook', context.getClassLoader());
  }
}

class ChatHistory {}

@Configuration
@WhenProperty({ name: 'chat' })
@Import(ChatHistory)
class ChatConfig {
  @Bean chatRoom() {
    return 'chat';
  }
}

@Configuration
@WhenProperty({ name: 'search' })
class SearchConfig {
  @Bean searchBox() {
    return 'search';
  }
}

@Configuration
@Import([ChatConfig, SearchConfig])
class AppConfig {
  @Bean
  @WhenProperty({ name: 'export', is: 'pdf' })
  pdfExport(): string {
    return 'pdf';
  }

  @Bean
  @Conditional(SpreadsheetLibraryPresent)
  @WhenProperty({ name: 'export', is: 'xls' })
  sheetExport(): string {
    return 'xls';
  }

  @Bean
  @Conditional(SpreadsheetLibraryPresent)
  @WhenProperty({ name: 'search' })
  sheetSearch(): string {
    return 'cells';
  }
}

const context = new AnnotationConfigApplicationContext();
const settings = new Map([
  ['search', 'on'],
  ['export', 'pdf'],
]);
context.getEnvironment().getPropertySources().addLast(new MapPropertySource('app', settings));
context.register(AppConfig);
context.refresh();
console.log(`[${[...context.getBeansOfType<string>().keys()].join(', ')}]`);
console.log(`chat history: ${context.getBeanNamesForType(ChatHistory).length}`);
context.close();
