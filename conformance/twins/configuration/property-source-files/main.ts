import {
  AnnotationConfigApplicationContext,
  Configuration,
  Import,
  PropertySource,
} from 'beanscope/spring';

@Configuration
@PropertySource('config/module.properties')
class ModuleConfig {}

@Configuration
@PropertySource('classpath:config/base.properties')
@PropertySource({
  name: 'stage',
  value: 'classpath:config/${app.stage:dev}.properties',
  encoding: 'UTF-8',
})
@PropertySource({ value: 'classpath:config/local.properties', ignoreResourceNotFound: true })
@Import(ModuleConfig)
class AppConfig {}

@Configuration
@PropertySource('classpath:base.properties')
class WrongFolderConfig {}

const context = new AnnotationConfigApplicationContext(AppConfig);
const environment = context.getEnvironment();
for (const source of environment.getPropertySources()) console.log(`source: ${source.getName()}`);
for (const key of ['app.title', 'app.city', 'app.threads', 'app.motd']) {
  console.log(`${key} = ${environment.getProperty(key)}`);
}
context.close();

new AnnotationConfigApplicationContext(WrongFolderConfig);
