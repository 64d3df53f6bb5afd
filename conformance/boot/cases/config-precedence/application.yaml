a: yaml
b: yaml
c: yaml
d: yaml
e: yaml
f: yaml
g: yaml
h: yaml
