import { BeanDefinition, BeanDefinitionBuilder, GenericApplicationContext } from 'beanscope/spring';
import { Antenna, Station } from './station';

const context = new GenericApplicationContext();
context.registerBeanDefinition(
  'station',
  BeanDefinitionBuilder.genericBeanDefinition(Station)
    .addConstructorArgValue('Harbour FM')
    .addConstructorArgReference('antenna')
    .addPropertyValue('frequency', '98.4')
    .addDependsOn('licence')
    .setInitMethodName('goLive')
    .setDestroyMethodName('signOff')
    .getBeanDefinition(),
);
context.registerBeanDefinition(
  'antenna',
  BeanDefinitionBuilder.rootBeanDefinition(Antenna, 'ofHeight')
    .addConstructorArgValue(40)
    .getBeanDefinition(),
);
context.registerBeanDefinition(
  'licence',
  BeanDefinitionBuilder.genericBeanDefinition('radio.Licence')
    .setLazyInit(true)
    .getBeanDefinition(),
);
context.registerBeanDefinition(
  'relay',
  BeanDefinitionBuilder.childBeanDefinition('station')
    .addPropertyValue('frequency', 101.1)
    .setLazyInit(true)
    .getBeanDefinition(),
);
context.registerBeanDefinition(
  'jingle',
  BeanDefinitionBuilder.genericBeanDefinition()
    .setFactoryMethodOnBean('jingle', 'station')
    .setScope(BeanDefinition.SCOPE_PROTOTYPE)
    .getBeanDefinition(),
);
context.refresh();
console.log(context.getBean('jingle'));
console.log(context.getBean('jingle'));
context.getBean('relay');
console.log(context.getBeanDefinition('jingle').toString());
context.close();
