import { describe, expect, it } from 'vitest';
import { runFiles } from '../../../run/run.test-util';
import {
  failurePlace,
  java,
  neededKeys,
  pom,
  printed,
  printing,
  rootCause,
  runProgram,
  runProject,
} from './config.test-util';

describe('the files that Boot reads', () => {
  it("takes the project's config folder over the class path", async () => {
    const files = { 'application.yml': 'a: packed', '/config/application.properties': 'a=outside' };
    expect(printed(await runProject(printing('${a}'), files))).toEqual(['outside']);
  });

  it('lets the settings win over values and profiles', async () => {
    const files = {
      'application.properties': 'spring.profiles.active=dev\nmy.firstName=file',
      'application-dev.properties': 'a=dev',
      'application-prod.properties': 'a=prod',
    };
    const settings = { profiles: ['prod'], properties: { 'my.first_name': 'set' } };
    const report = await runProject(printing('${a} ${my.first-name}'), files, settings);
    expect(printed(report)).toEqual(['prod set']);
  });

  it('records the line of a value, and of the one that it hides', async () => {
    const files = {
      'application.yml': 'x: 1\na:\n  b: yml',
      'application.properties': 'a.b=props',
    };
    const { trace } = await runProgram(printing('${a.b}'), files);
    expect(trace.steps.find(({ key }) => key === 'a.b').sources).toMatchObject([
      { value: 'props', at: { file: 'application.properties', line: 1 } },
      { value: 'yml', at: { file: 'application.yml', line: 3 } },
    ]);
  });

  it('offers the profiles that the files name', async () => {
    const yaml =
      'spring:\n  profiles:\n    active: one\n    group:\n      all: [one]\n---\nspring.config.activate.on-profile: "!two"';
    const { profiles } = await runProgram('', {
      'application.yml': yaml,
      'application-three.yml': 'a: 1',
    });
    expect(profiles.toSorted()).toEqual(['all', 'one', 'three', 'two']);
  });

  it('reads bootstrap.yml only with Spring Cloud', async () => {
    const files = { 'bootstrap.yml': 'a: bootstrap' };
    const cloud = { ...files, '/pom.xml': pom('2.7.0', 'spring-cloud-starter-bootstrap') };
    expect(printed(await runProject(printing('${a:none}'), cloud))).toEqual(['bootstrap']);
    expect(printed(await runProject(printing('${a:none}'), files))).toEqual(['none']);
  });

  it("follows the project's version for spring.profiles and for late profiles", async () => {
    const files = {
      'application.yml':
        'spring.profiles.active: dev\n---\nspring:\n  profiles: dev\n  profiles.include: db',
      'application-db.yml': 'a: db',
    };
    const on = (version) => runProject(printing('${a}'), { ...files, '/pom.xml': pom(version) });
    expect(printed(await on('2.1.4.RELEASE'))).toEqual(['db']);
    expect(rootCause(await on('3.2.0'))).toContain('should be replaced with');
  });

  it('takes a build token that nothing filled in for an unknown value', async () => {
    const yaml = 'spring.profiles.active: @stage@\nport: @server.port@';
    const report = await runProject(printing('${port}', 'int'), { 'application.yml': yaml });
    expect(report.verdict).toBe('starts');
    expect(neededKeys(report)).toEqual(['spring.profiles.active', 'port']);
  });
});

describe('bad YAML', () => {
  it.each([
    ['a: 1\nb:\n\tc: 2', 3, 'tab'],
    ['a: 1\n\t\nb: 2', 2, 'tab'],
    ['a: 1\nb: !secret', 2, 'tag'],
    ['a: 1\nb: 2\na: 3', 3, 'twice'],
    ['a: 1\nb: c: d', 2, 'not valid YAML'],
    ['a:\n    b: 1\n  c: 2', 3, 'not valid YAML'],
    ['a: 1\nb: *.xml', 2, 'anchor'],
    ['a: 1\nb: @home', 2, 'quotes'],
  ])('fails at its line: %j', async (yaml, line, advice) => {
    const report = await runProgram('', { 'application.yml': yaml });
    expect(failurePlace(report)).toBe(`application.yml:${line}`);
    expect(report.trace.notes.find(({ rule }) => rule === 'yaml').message).toContain(advice);
  });

  it('fails in a whole project too', async () => {
    const report = await runProject('', { 'application.yml': 'a: 1\na: 2' });
    expect(failurePlace(report)).toBe('application.yml:2');
  });

  it('gives up on an anchor that holds itself', async () => {
    const { unknown } = await runProgram('', { 'application.yml': 'a: &a\n  b: *a' });
    expect(unknown.reason).toContain('repeats itself');
  });
});

describe('classes pasted without their application', () => {
  const service =
    java(`@Service class Greeter { Greeter(@Value("\${app.first-name}") String name, Limits limits) {
    System.out.println(name + limits); } }
    @ConfigurationProperties("app") record Limits(int size) {}`);

  it('get the properties beside them, as an assumption', async () => {
    const report = await runFiles({
      'Greeter.java': service,
      'application.yml': 'app: {firstName: Ada, size: 2}',
    });
    expect(printed(report)).toEqual(['AdaLimits[size=2]']);
    expect(report.trace.assumptions.map(({ subject }) => subject)).toEqual([
      'Boot application',
      'app.Limits',
    ]);
  });

  it('fail on a misspelt key', async () => {
    const report = await runFiles({
      'Greeter.java': service,
      'application.yml': 'app.frist-name: Ada',
    });
    expect(rootCause(report)).toContain("Could not resolve placeholder 'app.first-name'");
  });
});
