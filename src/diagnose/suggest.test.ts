import { expect, test } from 'vitest';
import { render } from '../trace/words';
import { didYouMean, suggestClasses, suggestNames } from './suggest';

test('suggests names with a slip, another case or another ending', () => {
  expect(suggestNames('userSevrice', ['orders', 'userService'])).toEqual(['userService']);
  expect(suggestNames('UserDao', ['userDao'])).toEqual(['userDao']);
  expect(suggestNames('userService', ['userServiceImpl'])).toEqual(['userServiceImpl']);
});

test('suggests nothing for a different word', () => {
  expect(suggestNames('b1', ['b2', 'b1'])).toEqual([]);
  expect(suggestNames('mailer', ['orders', 'stock'])).toEqual([]);
  expect(didYouMean([])).toEqual([]);
});

test('prefers the same class in another package to another spelling', () => {
  expect(suggestClasses('a.Car', ['a.Cart', 'b.Car'])).toEqual(['b.Car']);
  expect(suggestClasses('a.Outer.Inner', ['a.Outer$Inner'])).toEqual(['a.Outer$Inner']);
  expect(didYouMean(suggestClasses('a.Egnine', ['a.Engine'])).map((w) => render(w))).toEqual([
    "Did you mean 'a.Engine'?",
  ]);
});
