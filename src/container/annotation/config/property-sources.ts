import { FileNotFoundException, IllegalArgumentException } from '../../../reflect/exceptions';
import { thrownAt } from '../../../trace/tracer';
import type { Resource } from '../../api/resource';
import { PlaceholderResolutionException } from '../../env/placeholders';
import {
  CompositePropertySource,
  type PropertySource,
  ResourcePropertySource,
} from '../../env/property-sources';
import { patternResolverFor } from '../../io/resource-loader';
import { EncodedResource } from '../../io/resources';
import { assumePropertiesFile } from '../../io/unseen-values';
import type { MergedAnnotation } from '../../metadata/merged-annotation';
import type { MergedAnnotations } from '../../metadata/merged-annotations';
import { PROPERTY_SOURCE } from '../names';
import { instantiate, type Surroundings } from '../surroundings';

interface PropertySourceFactory {
  createPropertySource(name: string | null, resource: EncodedResource): PropertySource;
}

export class DefaultPropertySourceFactory implements PropertySourceFactory {
  static readonly javaName: string =
    'org.springframework.core.io.support.DefaultPropertySourceFactory';

  createPropertySource(name: string | null, resource: EncodedResource): PropertySource {
    return name === null
      ? new ResourcePropertySource(resource)
      : new ResourcePropertySource(name, resource);
  }
}

/** `@PropertySource`: its files rank below the system's sources, and a later file above an earlier one. */
export class PropertySources {
  private readonly added: string[] = [];

  constructor(private readonly around: Surroundings) {}

  process(annotations: MergedAnnotations): void {
    // Meta-annotations come first, so that the class's own win.
    for (const annotation of annotations
      .all(PROPERTY_SOURCE)
      .toSorted((a, b) => b.distance - a.distance)) {
      const locations = annotation.getStringArray('value');
      if (locations.length === 0)
        throw new IllegalArgumentException(
          'At least one @PropertySource(value) location is required',
        );
      for (const location of locations) this.load(location, annotation);
    }
  }

  private load(location: string, annotation: MergedAnnotation): void {
    const { environment, resourceLoader } = this.around;
    const type = annotation.getClass('factory');
    const factory =
      type.isInterface || type.isAssumed
        ? new DefaultPropertySourceFactory()
        : instantiate<PropertySourceFactory>(type);
    let current: Resource | undefined;
    try {
      for (current of patternResolverFor(resourceLoader).getResources(
        environment.resolveRequiredPlaceholders(location),
      )) {
        this.add(
          factory.createPropertySource(
            annotation.getString('name') || null,
            new EncodedResource(current),
          ),
        );
      }
    } catch (error) {
      const missing = error instanceof FileNotFoundException;
      if (
        (missing || error instanceof PlaceholderResolutionException) &&
        annotation.getBoolean('ignoreResourceNotFound')
      )
        return;
      if (!(missing && assumePropertiesFile(current?.getDescription() ?? location, annotation.at)))
        throw thrownAt(error, annotation.at);
    }
  }

  private add(source: PropertySource): void {
    const sources = this.around.environment.getPropertySources();
    const existing = this.added.includes(source.name) ? sources.get(source.name) : null;
    if (existing) {
      const unnamed = (each: PropertySource) =>
        each instanceof ResourcePropertySource ? each.withResourceName() : each;
      const composite =
        existing instanceof CompositePropertySource
          ? existing
          : new CompositePropertySource(source.name);
      if (composite !== existing) composite.addPropertySource(unnamed(existing));
      composite.addFirstPropertySource(unnamed(source));
      sources.replace(source.name, composite);
      return;
    }
    const latest = this.added.at(-1);
    if (latest === undefined) sources.addLast(source);
    else sources.addBefore(latest, source);
    this.added.push(source.name);
  }
}
