import { DomElement, type DomNode } from './nodes';

export class DomUtils {
  static readonly javaName: string = 'org.springframework.util.xml.DomUtils';

  static getChildElements({ element }: DomElement): DomElement[] {
    return element.children.map((child) => DomElement.of(child));
  }

  static getChildElementsByTagName(
    parent: DomElement,
    names: string | readonly string[],
  ): DomElement[] {
    return DomUtils.getChildElements(parent).filter((child) =>
      [names].flat().some((name) => DomUtils.nodeNameEquals(child, name)),
    );
  }

  static getChildElementByTagName(parent: DomElement, name: string): DomElement | null {
    return DomUtils.getChildElementsByTagName(parent, name)[0] ?? null;
  }

  static getChildElementValueByTagName(parent: DomElement, name: string): string | null {
    return DomUtils.getChildElementByTagName(parent, name)?.element.text ?? null;
  }

  static getTextValue({ element }: DomElement): string {
    return element.text;
  }

  static nodeNameEquals(node: DomNode, name: string): boolean {
    return node.nodeName === name || node.localName === name;
  }
}
