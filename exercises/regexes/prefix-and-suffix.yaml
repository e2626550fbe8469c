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
solution:
  explanation: |
    If the two parts do not overlap, anything may stand between them: `{{u}}(a+b)*{{v}}`. That covers every
    word of four or more symbols, so only the shorter ones are left to check.

    A word of three symbols qualifies only if the last symbol of `{{u}}` is also the first of `{{v}}`, so that
    the two can share it. A word of two qualifies only if the two parts are the same. Add each such word with
    a `+`, or look for a shorter regex that covers it too.
