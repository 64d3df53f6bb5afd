import {
  type MessageSource,
  NoSuchMessageException,
} from '../../../container/context/messages/resolvable';
import { defaultStartup } from '../../../container/context/startup';
import { UnsupportedOperationException } from '../../../reflect/exceptions';
import type { Locale } from '../../jdk/text/locale';
import { ResourceBundle } from '../../jdk/util/resource-bundles';
import type { Adapters } from '../../values/bind';
import { CONTEXT, CORE, hostStatics } from '../tables';

/** A message source, for code that wants a ResourceBundle. */
export class MessageSourceResourceBundle extends ResourceBundle {
  static override readonly javaName: string = `${CONTEXT}support.MessageSourceResourceBundle`;

  constructor(
    private readonly source: MessageSource,
    locale: Locale,
    parent: ResourceBundle | null = null,
  ) {
    super();
    this.locale = locale;
    this.parent = parent;
  }

  handleGetObject(key: string): string | null {
    try {
      return this.source.getMessage(key, null, this.locale);
    } catch (error) {
      if (error instanceof NoSuchMessageException) return null;
      throw error;
    }
  }

  getKeys(): never {
    throw new UnsupportedOperationException(
      'MessageSourceResourceBundle does not support enumerating its keys',
    );
  }
}

export const adapters: Adapters = {
  [`${CORE}metrics.ApplicationStartup`]: hostStatics({ '#DEFAULT': defaultStartup }),
};
