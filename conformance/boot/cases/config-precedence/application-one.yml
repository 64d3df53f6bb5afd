e: one
f: one
g: one
h: one
