import { expect, test } from 'vitest';
import { beanLabel, callLabel, processorLabel, typeLabel } from './names';

test('generated names are shortened, and written ones left alone', () => {
  expect(typeLabel('a.Main$Config$$SpringCGLIB$$0')).toBe('Main.Config (enhanced)');
  expect(typeLabel('a.Main$1')).toBe('Main$1');
  expect(typeLabel('(unknown)')).toBe('unknown object');
  expect(callLabel('new Config$$SpringCGLIB$$0()')).toEqual(['new Config()', true]);
  expect(beanLabel('(inner bean)#1b6d3586')).toBe('(inner bean)');
  expect(beanLabel('shop.Stock#0')).toBe('shop.Stock#0');
  expect(processorLabel('AutowiredAnnotationBeanPostProcessor')).toBe('Autowired…Processor');
  expect(processorLabel('MyBeanPostProcessor')).toBe('MyBeanPostProcessor');
});
