import type { JClass } from '../../reflect/class';
import { IllegalArgumentException } from '../../reflect/exceptions';
import { isAssignable } from '../../reflect/primitives';
import { perRun } from '../../reflect/runtime';
import { StandardEnvironment } from '../env/environment';
import { DefaultResourceLoader } from '../io/resource-loader';
import type { ConversionService } from './conversion-service';
import { defaultEditor, editorByConvention } from './default-editors';
import { StringArrayPropertyEditor, type PropertyEditor } from './property-editor';
import { parsePath, withoutKeys } from './property-path';
import { ResourceEditorRegistrar } from './resource-editor-registrar';

const COMMA_LISTS = new Set(['java.lang.String[]', 'short[]', 'int[]', 'long[]']);

const plainResourceEditors = perRun(
  () => new ResourceEditorRegistrar(new DefaultResourceLoader(), new StandardEnvironment()),
);

/** Which editor serves which type or property. One is made for every bean, so it starts empty. */
export class EditorRegistry {
  static readonly javaName: string = 'org.springframework.beans.PropertyEditorRegistrySupport';
  private service: ConversionService | null = null;
  private resourceEditors: ResourceEditorRegistrar | undefined;
  private splitsCommaLists = false;
  private byType: Map<JClass, PropertyEditor> | undefined;
  private byPath: Map<string, { type: JClass | null; editor: PropertyEditor }> | undefined;

  setConversionService(service: ConversionService | null): void {
    this.service = service;
  }

  getConversionService(): ConversionService | null {
    return this.service;
  }

  /** Lets `a, b` fill an array of strings or whole numbers, as it does in a bean factory. */
  useConfigValueEditors(): void {
    this.splitsCommaLists = true;
  }

  overrideDefaultEditors(editors: ResourceEditorRegistrar): void {
    this.resourceEditors = editors;
  }

  /** Takes a type and an editor, with an optional property path between them. */
  registerCustomEditor(
    type: JClass | null,
    second: PropertyEditor | string | null,
    third?: PropertyEditor,
  ): void {
    const editor = third ?? (second as PropertyEditor);
    if (typeof second === 'string') (this.byPath ??= new Map()).set(second, { type, editor });
    else if (type) (this.byType ??= new Map()).set(type, editor);
    else throw new IllegalArgumentException('Either requiredType or propertyPath is required');
  }

  findCustomEditor(type: JClass | null, path: string | null): PropertyEditor | null {
    if (path !== null && this.byPath) {
      for (const candidate of [path, withoutKeys(parsePath(path))]) {
        const found = this.byPath.get(candidate);
        if (found && areRelated(found.type, type)) return found.editor;
      }
    }
    if (!type || !this.byType) return null;
    const inherited = () => [...this.byType!].find(([each]) => each.isAssignableFrom(type))?.[1];
    return this.byType.get(type) ?? inherited() ?? null;
  }

  getDefaultEditor(type: JClass): PropertyEditor | null {
    if (this.splitsCommaLists && COMMA_LISTS.has(type.typeName)) {
      return new StringArrayPropertyEditor();
    }
    return (
      defaultEditor(type) ??
      (this.resourceEditors ?? plainResourceEditors()).editorFor(type) ??
      editorByConvention(type)
    );
  }
}

function areRelated(a: JClass | null, b: JClass | null): boolean {
  return !a || !b || isAssignable(a, b) || isAssignable(b, a);
}
