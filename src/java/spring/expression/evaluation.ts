import type { EvaluationContext, TypedValue } from '../../../container/expression/api';
import { EXPRESSION } from '../../../container/expression/errors';
import { TemplateParserContext } from '../../../container/expression/parser';
import type { Value } from '../../../reflect/members';
import { perRun } from '../../../reflect/runtime';
import { arrayListOf } from '../../jdk/collections/array-list';
import type { Adapters } from '../../values/bind';
import { defaults, hostMethods, hostStatics } from '../tables';

const template = perRun(() => new TemplateParserContext());

export const adapters: Adapters = {
  [`${EXPRESSION}ParserContext`]: hostStatics({ '#TEMPLATE_EXPRESSION': template }),
  [`${EXPRESSION}EvaluationContext`]: defaults<EvaluationContext>({
    getPropertyAccessors: () => [],
    getIndexAccessors: () => [],
    getConstructorResolvers: () => [],
    getMethodResolvers: () => [],
    isAssignmentEnabled: () => true,
    assignVariable(self, name: string, supplier: { get(): TypedValue }) {
      const result = supplier.get();
      self.setVariable(name, result.value);
      return result;
    },
  }),
  // Programs add to these lists, so each is a view of the context's own array.
  [`${EXPRESSION}spel.support.StandardEvaluationContext`]: hostMethods<Record<string, Value[]>>({
    getPropertyAccessors: (self) => arrayListOf(self.propertyAccessors!),
    getIndexAccessors: (self) => arrayListOf(self.indexAccessors!),
    getConstructorResolvers: (self) => arrayListOf(self.constructorResolvers!),
    getMethodResolvers: (self) => arrayListOf(self.methodResolvers!),
  }),
};
