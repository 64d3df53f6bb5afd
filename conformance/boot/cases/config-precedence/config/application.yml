d: config
e: config
f: config
g: config
h: config
