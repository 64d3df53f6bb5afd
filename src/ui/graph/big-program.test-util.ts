const MODULES = ['orders', 'stock', 'billing', 'users', 'reports', 'shipping', 'catalog', 'search'];
const LAYERS = [
  ['web', 'Controller'],
  ['service', 'Service'],
  ['data', 'Repository'],
] as const;
const IMPORTS = `import org.springframework.stereotype.*;
import org.springframework.beans.factory.annotation.*;`;

/**
 * A shop of eight modules with three layers each, and `perLayer` beans in every layer. Every service
 * also needs `auditLog`. With `lacking`, the class of that name is no bean.
 */
export function bigProgram(perLayer: number, lacking?: string): Record<string, string> {
  const nameOf = (module: number, layer: number, number: number) => {
    const word = MODULES[module]!;
    return `${word[0]!.toUpperCase()}${word.slice(1)}${number % perLayer}${LAYERS[layer]![1]}`;
  };
  const packageOf = (module: number, layer: number) =>
    `shop.${MODULES[module]}.${LAYERS[layer]![0]}`;
  const typeOf = (module: number, layer: number, number: number) =>
    `${packageOf(module, layer)}.${nameOf(module, layer, number)}`;

  function needsOf(module: number, layer: number, number: number): string[] {
    if (layer === 0) return [typeOf(module, 1, number), typeOf(module, 1, number + 1)];
    if (layer === 2) return [];
    const foreign = number === 0 && module + 1 < MODULES.length ? [typeOf(module + 1, 1, 0)] : [];
    return [typeOf(module, 2, number), 'shop.AuditLog', ...foreign];
  }

  const files: Record<string, string> = {
    'Main.java': `package shop;
${IMPORTS}
import org.springframework.context.annotation.*;
@Component class AuditLog {}
public class Main {
  public static void main(String[] args) { new AnnotationConfigApplicationContext("shop"); }
}`,
  };
  for (const module of MODULES.keys()) {
    for (const layer of LAYERS.keys()) {
      const classes = Array.from({ length: perLayer }, (_, number) => {
        const name = nameOf(module, layer, number);
        const fields = needsOf(module, layer, number).map(
          (type, at) => `@Autowired ${type} need${at};`,
        );
        return `${name === lacking ? '' : '@Component '}class ${name} { ${fields.join(' ')} }`;
      });
      files[`${MODULES[module]}-${LAYERS[layer]![0]}.java`] =
        `package ${packageOf(module, layer)};\n${IMPORTS}\n${classes.join('\n')}\n`;
    }
  }
  return files;
}
