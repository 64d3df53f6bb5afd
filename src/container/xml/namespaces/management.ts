import { Role } from '../../definition/bean-definition';
import { RuntimeBeanReference } from '../../definition/values';
import { assumeElement } from './assumed';
import { SingleBean, type ElementParser } from './handler';

// The elements of `context:` for JMX and for weaving. They define Spring's real beans, whose code is not run.

const JMX = 'org.springframework.jmx.';
const POLICIES = new Map([
  ['ignoreExisting', 'IGNORE_EXISTING'],
  ['replaceExisting', 'REPLACE_EXISTING'],
]);

export const parseMBeanExport: ElementParser = (node, context) => {
  const bean = new SingleBean(`${JMX}export.annotation.AnnotationMBeanExporter`, node, context);
  Object.assign(bean.definition, { role: Role.INFRASTRUCTURE, lazyInit: null });
  bean.copy('default-domain', 'defaultDomain');
  if (node.get('server') !== '') {
    bean.set(
      'server',
      new RuntimeBeanReference(node.get('server')).locatedAt(node.positionOf('server')),
      'server',
    );
  }
  bean.set(
    'registrationPolicy',
    POLICIES.get(node.get('registration')) ?? 'FAIL_ON_EXISTING',
    'registration',
  );
  assumeElement(node, 'Its exporter is defined, but no bean is exported to JMX.');
  return bean.finish('mbeanExporter');
};

export const parseMBeanServer: ElementParser = (node, context) => {
  const bean = new SingleBean(`${JMX}support.MBeanServerFactoryBean`, node, context);
  bean.definition.role = Role.INFRASTRUCTURE;
  if (node.get('agent-id') === '') bean.set('locateExistingServerIfPossible', true);
  else bean.copy('agent-id', 'agentId');
  return bean.finish(node.get('id') || 'mbeanServer');
};

export const parseLoadTimeWeaver: ElementParser = (node, context) => {
  const className =
    node.get('weaver-class') || 'org.springframework.context.weaving.DefaultContextLoadTimeWeaver';
  const bean = new SingleBean(className, node, context);
  bean.definition.role = Role.INFRASTRUCTURE;
  assumeElement(
    node,
    'The JVM is taken to have the agent that it needs. The beans are shown without woven aspects.',
  );
  return bean.finish('loadTimeWeaver');
};
