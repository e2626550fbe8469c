title: From a regex to a DFA
difficulty: medium
prompt: |
  Build a DFA for the language of this regex.
alphabet: ab
task: convert
given:
  regex: a*b(a+b)
answer: dfa
