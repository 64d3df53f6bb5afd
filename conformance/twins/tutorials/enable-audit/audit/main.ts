import {
  annotation,
  AnnotationAttributes,
  AnnotationConfigApplicationContext,
  type AnnotationMetadata,
  Bean,
  classOf,
  ClassUtils,
  Configuration,
  Import,
  type ImportSelector,
  StringUtils,
} from 'beanscope/spring';

interface Auditor {
  audit(action: string): void;
}

class AuditSelector implements ImportSelector {
  selectImports(metadata: AnnotationMetadata): string[] {
    const attributes = AnnotationAttributes.fromMap(
      metadata.getAnnotationAttributes('audit.EnableAudit'),
    )!;
    console.log(`selecting for ${ClassUtils.getShortName(metadata.getClassName())}`);
    return [(attributes.getBoolean('verbose') ? classOf<Verbose>() : classOf<Brief>()).getName()];
  }
}

const EnableAudit = annotation({ verbose: false }, Import(AuditSelector));

@Configuration
class Verbose {
  @Bean auditor(): Auditor {
    return {
      audit: (action) => console.log(`AUDIT: ${StringUtils.capitalize(action)} was performed`),
    };
  }
}

@Configuration
class Brief {
  @Bean auditor(): Auditor {
    return { audit: (action) => console.log(action[0]) };
  }
}

@Configuration
@EnableAudit({ verbose: true })
class AuditDemo {}

const context = new AnnotationConfigApplicationContext(AuditDemo);
const auditor = context.getBean<Auditor>();
for (const action of ['login', 'export']) auditor.audit(action);
console.log(context.getBeanNamesForType(Brief).length);
context.close();
