title: Starts with {{u}}, ends with {{v}}
difficulty: medium
prompt: |
  Write a regex for the words over $\{a,b\}$ that start with `{{u}}` and end with `{{v}}`. The two
  may overlap, if they fit together.
alphabet: ab
parameters:
  u: {length: 2}
  v: {length: 2}
target:
  language: starts("{{u}}") and ends("{{v}}")
answer: regex
examples: 3
