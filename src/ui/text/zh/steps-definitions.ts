import type { definitionSteps as english } from '../en/steps-definitions';
import { name } from '../markup';
import { isEnhancing, originOf, type Origin } from '../step-facts';
import { list, number } from './words';

function originText(origin: Origin): [note?: string, how?: string] {
  switch (origin.from) {
    case 'spring':
      return ['Spring', '它是 Spring 内置的。'];
    case 'beanMethod':
      return [`@Bean ${origin.by}()`, `它代表 @Bean 方法 ${origin.by}()，该方法现在不会被调用。`];
    case 'scan':
      return ['扫描', '扫描找到了它的类。'];
    case 'file':
      return [];
    case 'import':
      return ['导入', '它的类由配置类导入，或嵌套在配置类中。'];
    case 'processor':
      return [origin.by, `它是在 ${origin.by} 运行期间注册的。`];
    case 'register':
      return ['register()', '它的类是直接交给上下文的。'];
    case 'code':
      return ['代码', '程序用代码注册了它。'];
  }
}

export const definitionSteps: typeof english = {
  loadFile: ({ file, holds }, run, index) => {
    const label = `读取 ${name(file)}`;
    if (holds)
      return {
        label,
        what: `Boot 读取 ${name(file)} 中的属性。`,
        why:
          holds === 'profileProperties'
            ? '这个文件属于已激活的 Profile，它的值优先于普通文件中的值。'
            : '这些属性在任何 Bean 创建之前加入 Environment。命令行参数和系统属性优先于它们。',
      };
    const importer = run.enclosing(index, 'loadFile');
    return {
      label,
      what: importer
        ? `${name(importer.file)} 导入了 ${name(file)}，所以 Spring 现在读取它。`
        : `Spring 读取 ${name(file)}。`,
      why: importer
        ? '它的定义在 import 所在的位置注册，早于导入方文件的其余部分。'
        : '每个顶层 <bean> 成为一个 Bean 定义，也就是创建 Bean 的配方。读取时不会创建任何 Bean。',
    };
  },

  profile: ({ expression, accepted, active }) => ({
    label: `Profile ${name(expression)}`,
    note: accepted ? '匹配' : '跳过',
    what: `Profile ${name(expression)} ${accepted ? '匹配，因此读取' : '不匹配，因此跳过'}这一块配置。`,
    why: `${active.length > 0 ? `生效的 Profile：${list(active)}。` : '没有激活任何 Profile，因此使用默认的。'}被跳过的配置块中的 Bean 不会有定义。`,
  }),

  registerDefinition: (step, run, index) => {
    const { bean, overrides, failed } = step;
    const [note, how] = originText(originOf(step, run, index));
    return {
      label: `定义 ${name(bean)}`,
      note: overrides ? '覆盖' : note,
      what: failed
        ? `Spring 尝试注册 ${name(bean)} 的定义。`
        : overrides
          ? `${name(bean)} 的新定义取代了先前的定义。`
          : `${name(bean)} 的定义放入 Bean 定义表。`,
      why: overrides
        ? '一个名称只对应一个定义。允许覆盖时，最后注册的生效。'
        : how
          ? `${how}定义只是配方：此时还没有创建对象。`
          : '定义只是配方。注册它不会创建对象，也不会去解析它的任何引用。',
    };
  },

  removeDefinition: ({ bean }) => ({
    label: `移除定义 ${name(bean)}`,
    what: `${name(bean)} 的定义被移除。`,
    why: '它合并后的定义也一并丢弃，已经据此创建的单例会被销毁。',
  }),

  changeDefinition: ({ bean, changed }, run, index) => {
    const by = run.enclosing(index, 'processor');
    if (isEnhancing(by)) {
      return {
        label: `增强 ${name(bean)}`,
        note: '子类',
        what: `${name(bean)} 的类被换成增强后的子类。`,
        why: 'Spring 用 CGLIB 生成这个子类，并重写每个 @Bean 方法。这样调用它们时会向容器获取 Bean，而不会再创建一个对象。',
      };
    }
    const parts = changed.length > 0 ? `：${list(changed)}` : '';
    return {
      label: `修改 ${name(bean)}`,
      note: changed.join(', '),
      what: by
        ? `${by.processor} 修改了 ${name(bean)} 的定义${parts}。`
        : `${name(bean)} 的定义发生变化${parts}。`,
      why: '尚未创建的 Bean 将按修改后的配方创建。“Bean 定义”标签页显示了旧值和新值。',
    };
  },

  alias: ({ bean, alias }) => ({
    label: `别名 ${name(alias)} → ${name(bean)}`,
    what: `${name(alias)} 成为 ${name(bean)} 的别名。`,
    why: '别名没有自己的定义。每次查找都会先把它换成真正的名称。',
  }),

  merge: ({ bean, parents, again }) => {
    const inherits = parents.length > 0;
    const anew = again ? '重新' : '';
    return {
      label: `${anew}合并 ${name(bean)}`,
      note: inherits ? `继承 ${parents.join(', ')}` : undefined,
      what: inherits
        ? `${name(bean)} 的定义与它从 ${list(parents.map(name))} 继承的内容${anew}合并。`
        : `${name(bean)} 的定义被${anew}复制为一份合并后的定义。`,
      why: again
        ? '缓存的副本已被标记为过期，因为原定义在那之后可能有过变化。'
        : inherits
          ? 'Spring 先复制父定义合并后的结果，再用子定义自己的值覆盖。“合并后的定义”标签页显示了每个值的来源。'
          : '即使 Bean 没有父定义，Spring 也总是基于自己的一份 RootBeanDefinition 工作。',
    };
  },

  staleMerged: ({ beans }) => ({
    label:
      beans.length === 1
        ? `${name(beans[0]!)} 合并后的定义过期`
        : `${number(beans.length)} 个合并后的定义过期`,
    what: `这些 Bean 合并后的定义被标记为过期：${list(beans.map(name))}。`,
    why: '原定义在合并之后可能有过变化，所以下次用到时 Spring 会重新合并。',
  }),
};
