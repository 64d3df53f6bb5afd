import { expect, test } from 'vitest';
import { withPlainRun } from '../../library/plain-run.test-util';
import { methodsNamed } from '../../reflect/lookup';
import { Throwable } from '../../reflect/throwable';
import { classNamed } from '../../reflect/values';
import { EngineLimit } from '../../trace/limit';
import { evaluateForMethod } from './method-context';
import { SpelExpressionParser } from './parser';

class Root {
  static readonly javaName = 'java.lang.Object';
  readonly methodName = 'concat';
  readonly args = ['x'];
}

test("an annotation's expression sees the arguments, the root and the variables", () => {
  withPlainRun({}, () => {
    const [method] = methodsNamed(classNamed('java.lang.String'), 'concat');
    const call = { root: new Root(), method, args: ['x'], factory: null, variables: { result: 2 } };
    const text = '#p0 + #a0 + #root.methodName + args[0] + #root.args.length + #result';
    expect(evaluateForMethod(text, call)).toBe('xxconcatx12');
    expect(evaluateForMethod("'yes'", { ...call, type: classNamed('java.lang.Boolean') })).toBe(
      true,
    );
    expect(() => evaluateForMethod('__proto__', call)).toThrow(
      expect.objectContaining({ code: 'PROPERTY_OR_FIELD_NOT_READABLE' }),
    );
  });
});

const PIECES =
  `1 0 2L 1.5 2f -1 'a' '' null true {1,2} {a:1} {} {:} #x #this #root T(String) T(int) T(Math).PI
  T(x.Y) new~int[2] new~String('a') new~java.math.BigDecimal('1') + - * / % ^ == < >= and or ! ?: ? : = ++ -- ( ) [0] ['a']
  .?[true] .![#this] .^[#this>1] .size() ?.length .class .constructor matches between instanceof , @b`
    .split(/\s+/)
    .map((piece) => piece.replace('~', ' '));

test("random expressions end in a value or in Spring's exception", () => {
  let seed = 1;
  const pick = (count) => (seed = (seed * 48271) % 2147483647) % count;
  const crashes = [];
  withPlainRun({}, () => {
    for (let i = 0; i < 20_000; i++) {
      const text = Array.from({ length: 1 + pick(4) }, () => PIECES[pick(PIECES.length)]).join(' ');
      try {
        new SpelExpressionParser().parseRaw(text).getValue();
      } catch (error) {
        if (!(error instanceof Throwable || error instanceof EngineLimit))
          crashes.push(`${text}: ${String(error)}`);
      }
    }
  });
  expect(crashes.slice(0, 20)).toEqual([]);
});
