import { runFiles } from '../../../run/run.test-util';

const IMPORTS = `package app;
import java.util.*;
import jakarta.validation.Valid;
import jakarta.validation.constraints.*;
import org.springframework.beans.factory.annotation.*;
import org.springframework.boot.*;
import org.springframework.boot.autoconfigure.*;
import org.springframework.boot.context.properties.*;
import org.springframework.context.annotation.*;
import org.springframework.core.env.Environment;
import org.springframework.stereotype.*;
import org.springframework.validation.annotation.Validated;`.replaceAll('\n', ' ');

/** Its body starts on line 2. */
export const java = (body) => `${IMPORTS}\n${body}`;

const application = (members) =>
  java(`@SpringBootApplication @ConfigurationPropertiesScan public class Main { ${members}
  public static void main(String[] args) { SpringApplication.run(Main.class, args); } }`);

export const pom = (version = '3.3.0', ...artifacts) =>
  `<project><parent><groupId>org.springframework.boot</groupId><artifactId>spring-boot-starter-parent</artifactId><version>${version}</version></parent>
<groupId>app</groupId><artifactId>shop</artifactId><dependencies>${[
    'spring-boot-starter',
    ...artifacts,
  ]
    .map(
      (id) =>
        `<dependency><groupId>org.springframework.boot</groupId><artifactId>${id}</artifactId></dependency>`,
    )
    .join('')}</dependencies></project>`;

/** A Boot program with no build file. */
export const runProgram = (members, files = {}, settings = {}) =>
  runFiles({ 'app/Main.java': application(members), ...files }, settings);

/** A Maven project. A name that starts with a slash is in its folder, and any other is a resource. */
export function runProject(members, files = {}, settings = {}) {
  const placed = Object.entries(files).map(([name, text]) => [
    name.startsWith('/') ? name.slice(1) : `src/main/resources/${name}`,
    text,
  ]);
  const own = { 'pom.xml': pom(), 'src/main/java/app/Main.java': application(members) };
  return runFiles({ ...own, ...Object.fromEntries(placed) }, settings);
}

export const printed = ({ trace }) =>
  trace.steps
    .filter((step) => step.kind === 'output' && step.stream === 'out')
    .map(({ text }) => text);

export const neededKeys = ({ trace }) =>
  trace.assumptions.filter(({ kind }) => kind === 'value').map(({ subject }) => subject);

export const rootCause = ({ errors }) => errors.at(-1)?.message;

export const failurePlace = ({ trace, failure }) => {
  const { file, line } = trace.steps[failure.step].at;
  return `${file.replace(/.*\//, '')}:${line}`;
};

/** Members that print a `@Value`. */
export const printing = (text, type = 'String') =>
  `Main(@Value("${text}") ${type} value) { System.out.println(value); }`;
