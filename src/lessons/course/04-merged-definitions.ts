import type { Lesson } from '../lesson';

export const lesson: Lesson = {
  id: 'merged-definitions',
  title: { en: 'Merged definitions', zh: '合并后的定义' },
  intro: {
    en: 'A definition can name another as its parent and state only what differs. Here `drink` is a template and `latte` builds on it. This is not class inheritance: there is only one class, `Drink`.',
    zh: '一个定义可以指定另一个定义作为父定义，自己只写不同之处。这里 `drink` 是模板，`latte` 以它为基础。这不是类的继承：这里只有 `Drink` 一个类。',
  },
  tour: [
    {
      at: { step: { kind: 'registerDefinition', bean: 'latte' } },
      panel: 'definitions',
      bean: 'latte',
      text: {
        en: 'As registered, `latte` has a parent’s name and one property. It has no class and no size, so Spring could not build it from this alone.',
        zh: '刚注册时，`latte` 只有父定义的名称和一个属性。它没有类，也没有 `size`，单凭这些 Spring 无法创建它。',
      },
    },
    {
      at: { step: { kind: 'merge', bean: 'latte' } },
      panel: 'merged',
      bean: 'latte',
      predict: {
        ask: {
          en: '`drink` says small and no milk. `latte` says oat milk. What will the latte be?',
          zh: '`drink` 写的是小杯、不加奶，`latte` 写的是燕麦奶。最终的 `latte` 是什么样？',
        },
        choices: [
          { en: 'Small, with oat milk', zh: '小杯，加燕麦奶' },
          { en: 'Small, with no milk', zh: '小杯，不加奶' },
          { en: 'Of no size, with oat milk', zh: '没有杯型，加燕麦奶' },
        ],
        answer: 0,
      },
      text: {
        en: 'Spring copies the parent and lays the child over it. The result is the merged definition, and this panel shows who gave each value. It happens as early as phase 5, whose search for post-processors needs each bean’s class.',
        zh: 'Spring 先复制父定义，再用子定义覆盖，得到合并后的定义。这个面板显示每个值来自谁。合并早在阶段 5 就发生了，因为查找后置处理器需要知道每个 Bean 的类。',
      },
    },
    {
      at: { step: { kind: 'staleMerged' } },
      panel: 'merged',
      bean: 'latte',
      text: {
        en: 'Merged definitions are cached. A factory post-processor could have changed the originals, so at the end of phase 5 these copies are marked stale. They are merged again when next needed.',
        zh: '合并后的定义会被缓存。工厂后置处理器有可能改动了原始定义，所以阶段 5 结束时这些副本被标记为过期，下次用到时再重新合并。',
      },
    },
    {
      at: { step: { kind: 'addSingleton', bean: 'latte' } },
      panel: 'bean',
      bean: 'latte',
      text: {
        en: 'The latte was built from the merged definition, and has both values. Phase 11 passed over `drink`: an abstract definition never becomes an object.',
        zh: '`latte` 是按合并后的定义创建的，两个值都有。阶段 11 跳过了 `drink`：抽象的定义永远不会变成对象。',
      },
    },
    {
      at: { step: { kind: 'output' }, nth: -1 },
      panel: 'output',
      predict: {
        ask: {
          en: 'The program prints the class of the latte’s own definition, then of its merged one. What are they?',
          zh: '程序先打印 `latte` 自身定义的类，再打印合并后的定义的类。分别是什么？',
        },
        choices: [
          {
            en: '`ChildBeanDefinition`, `RootBeanDefinition`',
            zh: '`ChildBeanDefinition`、`RootBeanDefinition`',
          },
          {
            en: '`RootBeanDefinition`, `RootBeanDefinition`',
            zh: '`RootBeanDefinition`、`RootBeanDefinition`',
          },
          {
            en: '`GenericBeanDefinition`, `RootBeanDefinition`',
            zh: '`GenericBeanDefinition`、`RootBeanDefinition`',
          },
        ],
        answer: 2,
      },
      text: {
        en: 'Merging leaves the original as it was. The merged copy is a `RootBeanDefinition`: complete, with no parent left to look up. Spring makes one even for a bean that has no parent.',
        zh: '合并不会改动原始定义。合并出的副本是 `RootBeanDefinition`：内容完整，不再需要查找父定义。即使 Bean 没有父定义，Spring 也会为它生成这样一份。',
      },
    },
  ],
  takeaway: {
    en: 'Spring creates each bean from a merged copy of its definition: the parent’s values first, the child’s on top.',
    zh: 'Spring 总是按合并后的定义来创建 Bean：先取父定义的值，再用子定义的值覆盖。',
  },
  exercise: {
    task: {
      en: 'Add a bean `grande` of size `large`. It must inherit its oat milk, so that it follows any later change to the latte’s.',
      zh: '添加一个 `size` 为 `large` 的 Bean `grande`。它的燕麦奶必须是继承来的，这样以后 `latte` 换了奶，它也会跟着变。',
    },
    hint: {
      en: 'A child can be a parent too, and a parent need not be abstract. Set only `size`.',
      zh: '子定义也可以当父定义，父定义也不一定是抽象的。只设置 `size` 即可。',
    },
    goals: [
      {
        text: { en: '`grande` is merged with `latte`', zh: '`grande` 与 `latte` 合并' },
        check: { happens: { step: { kind: 'merge', bean: 'grande', parents: ['latte'] } } },
      },
      {
        text: { en: 'It is made large, with oat milk', zh: '它被创建为大杯，加燕麦奶' },
        check: {
          all: [
            {
              happens: {
                step: {
                  kind: 'inject',
                  bean: 'grande',
                  point: { name: 'size' },
                  value: { text: { contains: 'large' } },
                },
              },
            },
            {
              happens: {
                step: {
                  kind: 'inject',
                  bean: 'grande',
                  point: { name: 'milk' },
                  value: { text: { contains: 'oat' } },
                },
              },
            },
          ],
        },
      },
    ],
    answer: {
      java: [
        {
          file: 'Main.java',
          from: 'context.refresh();',
          to: `var grande = new GenericBeanDefinition();
    grande.setParentName("latte");
    grande.getPropertyValues().add("size", "large");
    context.registerBeanDefinition("grande", grande);

    context.refresh();`,
        },
      ],
      typescript: [
        {
          file: 'main.ts',
          from: 'context.refresh();',
          to: `const grande = new GenericBeanDefinition();
grande.setParentName('latte');
grande.getPropertyValues().add('size', 'large');
context.registerBeanDefinition('grande', grande);

context.refresh();`,
        },
      ],
      xml: [
        {
          file: 'beans.xml',
          from: '</beans>',
          to: `
  <bean id="grande" parent="latte">
    <property name="size" value="large"/>
  </bean>
</beans>`,
        },
      ],
    },
  },
};
