import type { JClass } from '../../reflect/class';
import { classOf } from '../../reflect/values';
import { LOWEST_PRECEDENCE } from '../api/ordered';
import type { EditorRegistry } from './editor-registry';

export interface PropertyEditorRegistrar {
  registerCustomEditors(registry: EditorRegistry): void;
}

interface EditorHost {
  addPropertyEditorRegistrar(registrar: PropertyEditorRegistrar): void;
  registerCustomEditor(type: JClass, editor: JClass): void;
}

/** A factory post-processor that hands its editors to the factory. */
export class CustomEditorConfigurer {
  static readonly javaName: string =
    'org.springframework.beans.factory.config.CustomEditorConfigurer';
  order = LOWEST_PRECEDENCE;
  propertyEditorRegistrars: PropertyEditorRegistrar[] | null = null;
  customEditors: Map<JClass, JClass> | null = null;

  getOrder(): number {
    return this.order;
  }

  postProcessBeanFactory(factory: EditorHost): void {
    // An editor or registrar with no source cannot be run; text then passes to its type as it is.
    for (const registrar of this.propertyEditorRegistrars ?? []) {
      if (!classOf(registrar).isAssumed) factory.addPropertyEditorRegistrar(registrar);
    }
    for (const [type, editor] of this.customEditors ?? []) {
      if (!editor.isAssumed) factory.registerCustomEditor(type, editor);
    }
  }
}
