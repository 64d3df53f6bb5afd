import { ComponentScan, Configuration } from 'beanscope/spring';

@Configuration
@ComponentScan
export class PortalConfig {}
