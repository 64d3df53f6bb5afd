import { expect, test } from 'vitest';
import { asProject, start } from './web.test-util';

const IMPORTS = `package shop; import jakarta.servlet.*; import org.springframework.context.annotation.*;
  import org.springframework.beans.factory.annotation.*; import org.springframework.web.*; import org.springframework.web.context.*;
  import org.springframework.web.context.support.*; import org.springframework.web.filter.*; import org.springframework.web.servlet.*;
  import org.springframework.web.servlet.support.*; import org.springframework.web.servlet.config.annotation.*;\n`;

const project = (classes) =>
  asProject(
    Object.fromEntries(
      Object.entries(classes).map(([name, text]) => [`shop/${name}.java`, IMPORTS + text]),
    ),
  );

const CONFIGS = {
  Orders: 'public class Orders {}',
  Root: '@Configuration public class Root { @Bean Orders orders() { return new Orders(); } }',
  Web: `@Configuration @EnableWebMvc public class Web implements WebMvcConfigurer {
    @Autowired Orders orders; @Autowired ServletContext servletContext;
    public void addViewControllers(ViewControllerRegistry registry) { registry.addViewController("/").setViewName("home"); System.out.println("views"); }
    public void addInterceptors(InterceptorRegistry registry) { WebMvcConfigurer.super.addInterceptors(registry); System.out.println("interceptors"); } }`,
};

const initializer = (
  root,
  more = '',
) => `public class Init extends AbstractAnnotationConfigDispatcherServletInitializer {
  protected Class<?>[] getRootConfigClasses() { return ${root}; }
  protected Class<?>[] getServletConfigClasses() { return new Class<?>[] { Web.class }; }
  protected String[] getServletMappings() { return new String[] { "/" }; } ${more} }`;

test('an annotation initializer starts a root context and a child with Spring MVC', async () => {
  const run = await start(
    project({ ...CONFIGS, Init: initializer('new Class<?>[] { Root.class }') }),
  );
  expect(run).toMatchObject({ verdict: 'starts', output: ['interceptors', 'views'] });
  expect(run.names(0)).toContain('orders');
  expect(run.names(1)).toEqual(
    expect.arrayContaining(['web', 'requestMappingHandlerAdapter', 'mvcConversionService']),
  );
  expect(run.needs('web')).toContain('orders');
});

test('without the root context its beans are missing', async () => {
  const run = await start(project({ ...CONFIGS, Init: initializer('null') }));
  expect(run.verdict).toBe('fails');
  expect(run.error).toContain("No qualifying bean of type 'shop.Orders'");
});

test('a filter proxy made in Java needs its bean', async () => {
  const filters =
    'protected Filter[] getServletFilters() { return new Filter[] { new DelegatingFilterProxy("guard") }; }';
  const run = await start(
    project({ ...CONFIGS, Init: initializer('new Class<?>[] { Root.class }', filters) }),
  );
  expect(run).toMatchObject({ verdict: 'fails', error: "No bean named 'guard' available" });
});

test('an initializer may register everything by hand', async () => {
  const Init = `public class Init implements WebApplicationInitializer {
    public void onStartup(ServletContext container) {
      var root = new AnnotationConfigWebApplicationContext(); root.register(Root.class);
      container.addListener(new ContextLoaderListener(root));
      container.getSessionCookieConfig().setHttpOnly(true);
      var web = new AnnotationConfigWebApplicationContext(); web.register(Web.class);
      var servlet = new DispatcherServlet(web); servlet.setDispatchOptionsRequest(true);
      ServletRegistration.Dynamic registration = container.addServlet("shop", servlet);
      registration.setLoadOnStartup(1); registration.addMapping("/");
      container.addFilter("encoding", CharacterEncodingFilter.class).addMappingForUrlPatterns(null, false, "/*");
    } }`;
  const run = await start(project({ ...CONFIGS, Init }));
  expect(run.verdict).toBe('starts');
  expect(run.trace.contexts.map(({ parent, outcome }) => [parent, outcome])).toEqual([
    [null, 'started'],
    [0, 'started'],
  ]);
});

test('a subclass of WebMvcConfigurationSupport has its methods called', async () => {
  const Web = `@Configuration public class Web extends WebMvcConfigurationSupport {
    protected void addResourceHandlers(ResourceHandlerRegistry registry) { super.addResourceHandlers(registry); System.out.println("resources"); }
    @Bean public org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping requestMappingHandlerMapping() {
      var mapping = super.requestMappingHandlerMapping(); mapping.setOrder(1); return mapping; } }`;
  const run = await start(project({ Web, Init: initializer('null') }));
  expect(run).toMatchObject({ verdict: 'starts', output: ['resources'] });
});

test("a request-scoped bean of a library's unseen type is injected as a proxy", async () => {
  const Web = `@Configuration public class Web {
    @Bean @Scope(value = "request", proxyMode = ScopedProxyMode.INTERFACES) lib.social.Feed feed() { return null; }
    @Bean String user(lib.social.Feed feed) { return "user"; } }`;
  const run = await start(project({ Web, Init: initializer('null') }));
  expect([run.verdict, run.needs('user')]).toEqual(['starts', expect.arrayContaining(['feed'])]);
});

test.each([
  ['4.3.30.RELEASE', 'starts'],
  ['6.2.1', 'fails'],
])('on Spring %s, a project with @Autowired on a @Bean method %s', async (version, verdict) => {
  const Web =
    '@Configuration public class Web { @Bean @Autowired String name() { return "shop"; } }';
  const pom = `<project><groupId>shop</groupId><artifactId>shop</artifactId><dependencies><dependency>
    <groupId>org.springframework</groupId><artifactId>spring-webmvc</artifactId><version>${version}</version>
    </dependency></dependencies></project>`;
  const run = await start({ ...project({ Web, Init: initializer('null') }), 'pom.xml': pom });
  expect(run.verdict).toBe(verdict);
});

test("a controller that extends Spring's gets the servlet context", async () => {
  const Home = `public class Home extends org.springframework.web.servlet.mvc.AbstractController {
    public Home() { setCacheSeconds(5); }
    protected void initServletContext(ServletContext context) { System.out.println(context == getServletContext()); }
    protected ModelAndView handleRequestInternal(jakarta.servlet.http.HttpServletRequest a, jakarta.servlet.http.HttpServletResponse b) { return null; } }`;
  const Web = '@Configuration @Import(Home.class) public class Web {}';
  expect(await start(project({ Home, Web, Init: initializer('null') }))).toMatchObject({
    verdict: 'starts',
    output: ['true'],
  });
});

test('a thread that polls for ever is left after start-up', async () => {
  const Web = `@Configuration public class Web { public Web() { new Thread(() -> {
    try { while (true) { System.out.println("poll"); Thread.sleep(1000); } } catch (InterruptedException e) {} }, "watcher").start(); } }`;
  const run = await start(project({ Web, Init: initializer('null') }));
  expect(run.verdict).toBe('starts');
  expect(run.output.length).toBeLessThan(4);
  expect(run.trace.assumptions.map(({ subject }) => subject)).toContain('thread watcher');
});

test.each([
  ['@org.springframework.security.config.annotation.web.configuration.EnableWebSecurity', 'starts'],
  ['', 'fails'],
])("Spring Security's initializer needs its filter chain: %s %s", async (annotation, verdict) => {
  const Guard = `public class Guard extends org.springframework.security.web.context.AbstractSecurityWebApplicationInitializer {
    public Guard() { super(Root.class, Security.class); } }`;
  const Security = `@Configuration ${annotation} public class Security {}`;
  const run = await start(project({ ...CONFIGS, Guard, Security, Init: initializer('null') }));
  expect(run.verdict).toBe(verdict);
  expect(run.names(0)).toContain('orders');
});
