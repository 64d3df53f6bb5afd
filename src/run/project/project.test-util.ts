const IMPORTS = `import org.springframework.stereotype.*; import org.springframework.context.annotation.*; import org.springframework.beans.factory.annotation.*; import jakarta.annotation.*;`;

/** A class of the package `com.shop`, as a file of a module. Its text starts on line 3. */
export function java(name: string, text: string, module = '', imports = '') {
  const lines = imports
    .split(' ')
    .filter(Boolean)
    .map((each) => `import ${each};`);
  return {
    [`${module}src/main/java/com/shop/${name}.java`]: `package com.shop;\n${[...lines, IMPORTS].join(' ')}\n${text}`,
  };
}

/** A main that scans `com.shop`. */
export function main(name = 'App', module = '', annotations = '') {
  const body = `new AnnotationConfigApplicationContext(${name}.class).close();`;
  return java(
    name,
    `@Configuration @ComponentScan ${annotations} public class ${name} { public static void main(String[] args) { ${body} } }`,
    module,
  );
}

export function pom(artifact: string, body = '') {
  return `<project><groupId>com.shop</groupId><artifactId>${artifact}</artifactId>${body}</project>`;
}

export function dependency(artifact: string, more = '', group = 'com.shop') {
  return `<dependency><groupId>${group}</groupId><artifactId>${artifact}</artifactId>${more}</dependency>`;
}

export function dependencies(...each: string[]) {
  return `<dependencies>${each.join('')}</dependencies>`;
}
