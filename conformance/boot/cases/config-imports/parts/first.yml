spring.config.import: second.properties
a: first
b: first
c: first
