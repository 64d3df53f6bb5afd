import {
  annotation,
  AnnotationConfigApplicationContext,
  type AnnotationMetadata,
  Configuration,
  Import,
  type ImportSelector,
} from 'beanscope/spring';

class Lights {}
class Radio {}
class Band {}
class Earplugs {}

class MusicSelector implements ImportSelector {
  selectImports(on: AnnotationMetadata): string[] {
    const values = on.getAnnotationAttributes('EnableMusic')!;
    console.log(`choosing for ${on.getClassName()}`);
    if (values.get('live')) return ['Band'];
    return ['Radio'];
  }
}

const EnableMusic = annotation(
  { live: false },
  Import(MusicSelector),
);

@Configuration
@EnableMusic
@Import(Lights)
class Party {}

const context = new AnnotationConfigApplicationContext(Party);
console.log(context.containsBean('Radio'));
context.close();
