export const labels = {
  unknownObject: 'unknown object',
  unknownValue: 'unknown value',
  enhanced: (type: string) => `${type} (enhanced)`,
  argument: (name: string) => `arg ${name}`,
  proxy: { advice: 'proxy', scoped: 'scoped proxy', lazy: 'lazy proxy' },
};
