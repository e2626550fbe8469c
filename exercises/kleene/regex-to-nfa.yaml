title: From a regex to an NFA
difficulty: easy
prompt: |
  Build an NFA for the language of this regex. It may have $\varepsilon$ moves.
alphabet: ab
task: convert
given:
  regex: (ab+ba)*b
answer: nfa
