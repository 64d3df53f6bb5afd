export interface StringValueResolver {
  resolveStringValue(value: string): string | null;
}
