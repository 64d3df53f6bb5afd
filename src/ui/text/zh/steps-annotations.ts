import type { annotationSteps as english } from '../en/steps-annotations';
import { name } from '../markup';

export const annotationSteps: typeof english = {
  scan: ({ basePackage }, run, index) => {
    const found = [...run.children(index)].filter(({ kind }) => kind === 'registerDefinition');
    const where = basePackage === '' ? '默认包' : ` ${name(basePackage)}`;
    return {
      label: `扫描${where}`,
      note: `${found.length} 个定义`,
      what: `Spring 扫描${where}，${found.length > 0 ? `找到 ${found.length} 个新组件` : '没有找到新组件'}。`,
      why: '它检查该包及其子包中的每个类。通过过滤器的类（默认是带有 @Component 的类，经由 @Service 等间接带有也算）会成为 Bean 定义。',
    };
  },

  import: ({ type, by }) => ({
    label: `导入 ${name(type)}`,
    note: `来自 ${by}`,
    what: `${name(by)} 导入 ${name(type)}。`,
    why: 'ImportSelector 给出更多类名，Registrar 用代码添加定义，其他类则按配置类读取。它们的定义在解析结束后才注册。',
  }),

  condition: ({ subject, condition, matched, undecided, failed }) => ({
    label: `${name(subject)} 上的 ${condition}`,
    note: undecided ? '无法判断' : matched ? '匹配' : '跳过',
    what: failed
      ? `Spring 检查 ${name(subject)} 上的 ${condition}。`
      : undecided
        ? `仅凭这些文件无法判断 ${condition}，因此保留 ${name(subject)}，但它实际上可能不存在。`
        : `${condition} ${matched ? '匹配，因此保留' : '不匹配，因此跳过'} ${name(subject)}。`,
    why: `${condition === '@Profile' ? '@Profile 是针对已激活 Profile 的条件。' : '条件只能看到目前已注册的定义。'}被跳过的不会有 Bean 定义，也就无法注入到任何地方。`,
  }),
};
