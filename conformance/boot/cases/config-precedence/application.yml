b: yml
c: yml
d: yml
e: yml
f: yml
g: yml
h: yml
