/** As the JVM words a failed cast between the classes of these names. */
export function castMessage(source: string, target: string): string {
  const home = (name: string) =>
    /^\[*(L?java\.|[ZBCSIJFD]$)/.test(name) && name.length > 1
      ? "module java.base of loader 'bootstrap'"
      : "unnamed module of loader 'app'";
  const where =
    home(source) === home(target)
      ? `${source} and ${target} are in ${home(source)}`
      : `${source} is in ${home(source)}; ${target} is in ${home(target)}`;
  return `class ${source} cannot be cast to class ${target} (${where})`;
}
